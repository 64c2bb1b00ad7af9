// A twin of the feed reader's window, from the reader's own UI files, style and icons, whose folder is its argument.
// It shows the stored feeds and their entries. The actions do nothing.
import Adw from 'gi://Adw?version=1';
import Gdk from 'gi://Gdk?version=4.0';
import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';

const ID = 'org.example.Feeds';
const [SOURCE] = System.programArgs;
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const VERTICAL = { orientation: Gtk.Orientation.VERTICAL };

const KEYS = {
  add: 'n',
  'new-folder': '<shift>n',
  import: 'o',
  export: '',
  refresh: 'r',
  cancel: 'period',
  search: 'f',
  next: 'j',
  'toggle-read': 'm',
  'mark-all': '<shift>m',
  'open-link': 'b',
  'unread-only': 'u',
  'auto-refresh': '',
  notify: '',
  close: 'w',
  quit: 'q',
  shortcuts: 'question',
  about: '',
};
const MENU = [
  ['new-folder', 'import', 'export'],
  ['mark-all', 'unread-only'],
  ['auto-refresh', 'notify'],
  ['shortcuts', 'about'],
];

Gio._promisify(Gio.File.prototype, 'load_contents_async');

async function load(name) {
  const file = Gio.File.new_for_path(`${GLib.get_user_data_dir()}/${ID}/${name}.json`);
  return JSON.parse(new TextDecoder().decode((await file.load_contents_async(null))[0]));
}

function template(GTypeName, Base, file, Children) {
  return GObject.registerClass(
    { GTypeName, Template: GLib.filename_to_uri(`${SOURCE}/${file}`, null), Children },
    class extends Base {
      submit() {}
      try_again() {}
    },
  );
}

const Banner = GObject.registerClass(
  { GTypeName: 'Banner' },
  class extends Gtk.Box {
    constructor() {
      super({ ...VERTICAL, visible: false, css_classes: ['problem'] });
      this.append(new Gtk.Label({ wrap: true, css_classes: ['heading'] }));
      this.append(new Gtk.Label({ wrap: true }));
    }
  },
);

const Item = GObject.registerClass(class Item extends GObject.Object {});
const items_of = (values) => values.map((value) => Object.assign(new Item(), { value }));

function store_of(values) {
  const store = new Gio.ListStore({ item_type: Item });
  store.splice(0, 0, items_of(values));
  return store;
}

function list_of(model, make_row, show) {
  const factory = new Gtk.SignalListItemFactory();
  factory.connect('setup', (_factory, cell) => cell.set_child(make_row()));
  factory.connect('bind', (_factory, cell) => show(cell.get_child(), cell.get_item()));
  const child = new Gtk.ListView({ model: new Gtk.SingleSelection({ model }), factory });
  child.add_css_class('navigation-sidebar');
  return new Gtk.ScrolledWindow({ child, vexpand: true });
}

function box_of(properties, ...children) {
  const box = new Gtk.Box(properties);
  for (const child of children) box.append(child);
  return box;
}

function feed_tree(roots) {
  const children_of = ({ value }) => (value.children ? store_of(value.children) : null);
  const make_row = () => {
    const label = new Gtk.Label({ hexpand: true, xalign: 0 });
    return new Gtk.TreeExpander({ child: box_of({ spacing: 6 }, new Gtk.Image(), label, new Gtk.Label()) });
  };
  return list_of(Gtk.TreeListModel.new(roots, false, true, children_of), make_row, (expander, row) => {
    const { name, title, children } = row.get_item().value;
    const [icon, label] = expander.get_child();
    expander.set_list_row(row);
    icon.set_from_icon_name(children ? 'folder-symbolic' : 'feed-symbolic');
    label.set_text(name || title);
  });
}

function entry_list(entries) {
  const line = (...css_classes) =>
    new Gtk.Inscription({ text_overflow: Gtk.InscriptionOverflow.ELLIPSIZE_END, css_classes });
  const style = { ...VERTICAL, spacing: 3, css_classes: ['entry', 'unread'] };
  const make_row = () => box_of(style, line('entry-title'), line('caption', 'dim-label'));
  return list_of(entries, make_row, ([title, origin], { value }) => {
    title.set_text(value.title);
    origin.set_text(`${DAY.format(value.date)} · ${value.origin}`);
  });
}

function add_actions(window) {
  for (const [name, key] of Object.entries(KEYS)) {
    const action = new Gio.SimpleAction({ name });
    action.connect('activate', () => print(name));
    window.add_action(action);
    if (key) application.set_accels_for_action(`win.${name}`, [`<control>${key}`]);
  }
  const menu_model = new Gio.Menu();
  for (const names of MENU) {
    const section = new Gio.Menu();
    for (const name of names) section.append(name, `win.${name}`);
    menu_model.append_section(null, section);
  }
  window.header.pack_end(new Gtk.MenuButton({ icon_name: 'open-menu-symbolic', primary: true, menu_model }));
}

function make_window(roots, entries) {
  const [style, display] = [new Gtk.CssProvider(), Gdk.Display.get_default()];
  style.load_from_path(`${SOURCE}/style.css`);
  Gtk.StyleContext.add_provider_for_display(display, style, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
  Gtk.IconTheme.get_for_display(display).add_search_path(`${SOURCE}/icons`);

  template('AddPopover', Gtk.Popover, 'views/add-popover.ui', []);
  const Sidebar = template('Sidebar', Gtk.Box, 'views/sidebar.ui', ['progress']);
  const ReadingPane = template('ReadingPane', Gtk.Box, 'views/reading-pane.ui', []);
  const parts = ['header', 'pages', 'outer', 'inner'];
  const Window = template('FeedsWindow', Adw.ApplicationWindow, 'window.ui', parts);

  const [window, sidebar] = [new Window({ application }), new Sidebar()];
  sidebar.progress.set_visible(false);
  sidebar.prepend(feed_tree(roots));
  const search = new Gtk.SearchEntry({ placeholder_text: 'Search', css_classes: ['search', 'entry-search'] });
  window.outer.set_start_child(sidebar);
  window.inner.set_start_child(box_of(VERTICAL, search, new Banner(), entry_list(entries)));
  window.inner.set_end_child(new ReadingPane());
  add_actions(window);
  const settings = new Gio.Settings({ schema_id: ID });
  for (const key of ['width', 'height'])
    settings.bind(key, window, `default-${key}`, Gio.SettingsBindFlags.DEFAULT);
  return window;
}

/** As the reader does, it shows the entries of one feed before it reads those of the next. */
async function fill(window, roots, entries) {
  const { sources } = await load('subscriptions');
  roots.splice(0, 0, items_of([{ name: 'All Feeds', children: sources }]));
  window.pages.set_visible_child(window.outer);
  for (const { id, title: origin } of sources.flatMap(({ children }) => children)) {
    const stored = (await load(`entries/${id}`)).entries.reverse();
    entries.splice(entries.get_n_items(), 0, items_of(stored.map((entry) => ({ ...entry, origin }))));
    await new Promise((resolve) => GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => void resolve()));
  }
}

const application = new Adw.Application({ application_id: ID });

application.connect('activate', () => {
  const [roots, entries, marks] = [store_of([]), store_of([]), []];
  const window = make_window(roots, entries);
  const mark = () => {
    const reached = [true, roots.get_n_items() > 0, entries.get_n_items() > 0];
    while (reached[marks.length])
      if (marks.push(GLib.get_monotonic_time()) === reached.length) print(marks.join(' '));
  };
  window.connect('map', () => window.get_frame_clock().connect('after-paint', mark));
  window.present();
  fill(window, roots, entries).catch(logError);
});

application.run([]);
