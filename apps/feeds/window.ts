import {
  _,
  add_actions,
  add_css,
  add_icons,
  context_menu,
  Dialogs,
  type Gio,
  Gtk,
  load_ui,
  primary_menu,
  show_shortcuts,
  sigc,
} from 'xfc-gjs';
import { Adw, show_about, show_toast } from 'xfc-gjs/adw';
import { version } from '../../package.json';
import { FeedsApplication } from './application.js';
import feed_icon from './icons/feed-symbolic.svg';
import app_icon from './icons/org.example.Feeds.svg';
import { web_url } from './model/address.js';
import { is_read } from './model/feed.js';
import { message_of } from './model/problem.js';
import { ID, settings } from './settings.js';
import style from './style.css';
import { AddPopover } from './views/add-popover.js';
import { Banner } from './views/banner.js';
import { EntryPane } from './views/entry-pane.js';
import { ask_to_export, ask_to_import, import_file } from './views/opml-files.js';
import { ReadingPane } from './views/reading-pane.js';
import { Sidebar } from './views/sidebar.js';
import window_ui from './window.ui';

add_css(style);
add_icons({ 'feed-symbolic': feed_icon, [ID]: app_icon });

const [FEEDS, ENTRIES] = [_('Feeds'), _('Entries')];

export class FeedsWindow extends Adw.ApplicationWindow {
  readonly #ui = load_ui(this, window_ui, { AddPopover, Banner });
  readonly reader = FeedsApplication.get().reader;
  readonly toasts = this.#ui.toasts;
  readonly sidebar = new Sidebar(this.reader, this.toasts);
  readonly entries = new EntryPane(this.reader);
  readonly #reading = new ReadingPane(this.reader.archive);

  readonly #actions = add_actions(this, {
    add: { label: _('Add Feed'), accel: '<Control>n', section: FEEDS, activate: () => this.#ui.add.popup() },
    'new-folder': {
      label: _('New _Folder'),
      accel: '<Control><Shift>n',
      section: FEEDS,
      activate: () => this.sidebar.add_folder(),
    },
    import: {
      label: _('_Import…'),
      accel: '<Control>o',
      section: FEEDS,
      activate: () => ask_to_import(this),
    },
    export: { label: _('_Export…'), activate: () => ask_to_export(this) },
    refresh: {
      label: _('Refresh All'),
      accel: ['<Control>r', 'F5'],
      section: FEEDS,
      activate: () => this.reader.fetch(),
    },
    cancel: {
      label: _('Cancel the Refresh'),
      accel: '<Control>period',
      section: FEEDS,
      activate: () => this.reader.refresh?.end(),
    },
    search: {
      label: _('Search'),
      accel: '<Control>f',
      section: ENTRIES,
      activate: () => this.entries.search.grab_focus(),
    },
    next: {
      label: _('Next Unread'),
      accel: '<Control>j',
      section: ENTRIES,
      activate: () => this.entries.list.select_unread(),
    },
    'toggle-read': {
      label: _('_Mark as Read or Unread'),
      accel: '<Control>m',
      section: ENTRIES,
      activate: () => this.#toggle_read(),
    },
    'mark-all': {
      label: _('_Mark All as Read'),
      accel: '<Control><Shift>m',
      section: ENTRIES,
      activate: () => this.sidebar.mark_all_read(),
    },
    'open-link': {
      label: _('Open in _Browser'),
      accel: '<Control>b',
      section: ENTRIES,
      activate: () => this.#open_link(),
    },
    'unread-only': { label: _('Only _Unread Entries'), accel: '<Control>u', section: ENTRIES, state: false },
    close: { label: _('Close Window'), accel: '<Control>w', activate: () => this.close() },
    shortcuts: {
      label: _('_Keyboard Shortcuts'),
      accel: '<Control>question',
      activate: () => show_shortcuts(this),
    },
    about: {
      label: _('A_bout Feeds'),
      activate: () => show_about(this, { version, license_type: Gtk.License.MIT_X11 }),
    },
  });

  constructor() {
    super();
    const { reader, sidebar, entries } = this;
    const { outer, inner, popover, unsaved } = this.#ui;
    outer.set_start_child(sidebar);
    inner.set_start_child(entries);
    inner.set_end_child(this.#reading);
    this.#add_menus();
    settings.bind('width', this, 'default_width');
    settings.bind('height', this, 'default_height');

    popover.entered_signal.connect((address) => this.#add_feed(address));
    sidebar.tree.signal_selection_changed().connect(() => this.#show_library());
    entries.list.signal_selection_changed().connect(() => this.#read_entry());
    entries.list.signal_activate().connect(() => this.#open_link());
    this.signal_files_dropped().connect((files) => Promise.all(files.map((file) => this.#take_drop(file))));
    this.set_close_check(() => this.#may_close());

    reader.changed_signal.connect(sigc.mem_fun(this, this.#show_state));
    reader.library.arranged_signal.connect(sigc.mem_fun(this, this.#show_library));
    reader.store.saved_signal.connect(sigc.track_obj(() => unsaved.tell(reader.store.problem), this));
    this.start_task(() => this.#show_library());
  }

  protected async try_again(): Promise<void> {
    await this.reader.open();
  }

  #add_menus(): void {
    const actions = this.#actions;
    const { auto_refresh, notify } = FeedsApplication.get().actions;
    actions['unread-only'].bind_setting(settings, 'unread_only');
    actions['unread-only'].watch((is_on) => this.entries.list.set_unread_only(is_on));
    context_menu(this.entries.list, [actions['open-link'], actions['toggle-read']]);
    this.#ui.header.pack_end(
      primary_menu(
        [actions['new-folder'], actions.import, actions.export],
        [actions['mark-all'], actions['unread-only']],
        [auto_refresh, notify],
        [actions.shortcuts, actions.about],
      ),
    );
  }

  #show_state(): void {
    const { is_open, problem, refresh, library } = this.reader;
    const { pages, blank, unreadable, reason, welcome, outer, add } = this.#ui;
    const is_filled = library.root.children.length > 0;
    if (is_open) pages.set_visible_child(is_filled ? outer : welcome);
    else pages.set_visible_child(problem ? unreadable : blank);
    reason.set_text(problem ?? '');
    add.set_sensitive(is_open);
    for (const name of ['add', 'new-folder', 'import'] as const) this.#actions[name].enabled = is_open;
    for (const name of ['export', 'refresh', 'search', 'mark-all'] as const)
      this.#actions[name].enabled = is_filled;
    this.#actions.cancel.enabled = refresh !== null;
  }

  async #show_library(): Promise<void> {
    this.#show_state();
    await this.entries.show_source(this.sidebar.tree.source);
  }

  async #read_entry(): Promise<void> {
    this.reader.library.mark(this.entries.list.get_selected(), true);
    await this.#reading.show_entry(this.entries.list.entry);
  }

  #toggle_read(): void {
    const { entry } = this.entries.list;
    if (entry) this.reader.library.mark([entry], !is_read(entry));
  }

  async #open_link(): Promise<void> {
    await this.#reading.open_link().catch((error: unknown) => show_toast(this.toasts, message_of(error)));
  }

  async #add_feed(address: string): Promise<void> {
    const { tree } = this.sidebar;
    const { feed, is_new } = await this.reader.add_feed(address, tree.source);
    tree.set_selected([feed]);
    if (!is_new) await show_toast(this.toasts, _('“{name}” is there already', { name: feed.label }));
  }

  /** A link from a browser is taken for a feed. */
  async #take_drop(file: Gio.File): Promise<void> {
    if (!this.reader.is_open) return;
    await (web_url(file.get_uri()) ? this.#add_feed(file.get_uri()) : import_file(this, file));
  }

  async #may_close(): Promise<boolean> {
    const { store } = this.reader;
    await store.flush();
    if (!store.problem) return true;
    const answer = await Dialogs.message(this, {
      text: _('Close Without Saving?'),
      detail: store.problem,
      buttons: { stay: Gtk.StockId.CANCEL, close: _('Close _Anyway') },
      destructive: 'close',
    });
    return answer === 'close';
  }
}
