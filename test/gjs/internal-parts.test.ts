// The framework leaves the internal parts of GTK's widgets as GTK built them.
import System from 'system';
import { Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import {
  assert_freed,
  click,
  close,
  equal,
  find_all,
  ok,
  show,
  test,
  until,
  widget_tree,
} from 'xfc-gjs/testing';
import { tap } from '../support/helpers.js';

const strings = () => Gtk.StringList.new(['a', 'b']);

test('a slot on an internal part ends with the owner of that', () => {
  const entry = new Gtk.Entry();
  const connection = entry
    .get_delegate()
    .signal_backspace()
    .connect(() => {});
  entry.dispose();
  equal(connection.connected(), false);
});

const combo = () => tap(new Gtk.ComboBoxText(), (box) => (box.append_text('a'), box.set_active(0)));

/** Their parts write to freed memory, or log criticals, if they outlive them. */
function delicate() {
  const [box, list, view] = [new Gtk.VBox(), new Gtk.ListBox(), new Adw.TabView()];
  view.append(new Gtk.Label('a'));
  list.append(new Adw.ComboRow({ model: strings() }));
  for (const child of [
    combo(),
    combo(),
    list,
    new Gtk.DropDown({ model: strings() }),
    new Adw.TabBar({ view }),
    view,
  ])
    box.add(child);
  return Adw.TabOverview ? new Adw.TabOverview({ view, child: box }) : box;
}

test("closing a window makes no wrapper for a part of GTK's widgets", async () => {
  const window = new Adw.Window({ content: delicate() });
  await show(window);
  const { prototype } = Gtk.Widget;
  const names = ['get_first_child', 'get_last_child', 'observe_children', 'observe_controllers'];
  const [originals, entered] = [names.map((name) => prototype[name]), new Set()];
  names.forEach((name, index) => {
    prototype[name] = function () {
      entered.add(this.constructor.$gtype.name);
      return originals[index].call(this);
    };
  });
  window.close();
  names.forEach((name, index) => (prototype[name] = originals[index]));
  equal([...entered].sort(), ['GtkListBox', 'XfcVBox']);
});

const ENDINGS = {
  closed: (window) => window.close(),
  'taken out and dropped': (window) => window.set_content(null),
};

for (const [name, end] of Object.entries(ENDINGS))
  test(`delicate widgets that a query has walked are freed silently when ${name}`, async () => {
    for (let round = 0; round < 5; round++)
      await assert_freed(async () => {
        const window = await show(new Adw.Window({ content: delicate() }));
        const { content } = window;
        ok(find_all({ role: 'combo_box' }).length > 0 && widget_tree(window));
        end(window);
        return content;
      });
  });

for (const View of [Gtk.ListView, Gtk.ColumnView])
  test(`each row of a ${View.name} that a query has walked is unbound, and not during a collection`, async () => {
    let bound = 0;
    await assert_freed(async () => {
      const [names, factory] = [strings(), new Gtk.SignalListItemFactory()];
      factory.signal_setup().connect((item) => item.set_child(new Gtk.Button()));
      factory.signal_bind().connect((item) => (bound++, item.child.set_label(item.item.string)));
      factory.signal_unbind().connect(() => bound--);
      const view = new View({ model: new Gtk.SingleSelection({ model: names }) });
      if (View === Gtk.ListView) view.set_factory(factory);
      else view.append_column(new Gtk.ColumnViewColumn({ factory }));
      const window = await show(view);
      await click({ role: 'button', name: 'b' });
      names.remove(1);
      await close(window);
      return [window, view];
    });
    await until(() => (System.gc(), bound === 0));
  });

test("show_all() leaves the framework's and libadwaita's own parts alone", async () => {
  const [group, bar, box] = [new Gtk.ActionGroup('Main'), new Gtk.Toolbar(), new Gtk.VBox()];
  const [secret, own] = [
    group.add('Secret', null, Gtk.StockId.DELETE),
    new Gtk.Label({ label: 'own', visible: false }),
  ];
  bar.append_action(group.add('Open', null, Gtk.StockId.OPEN));
  bar.append_action(secret);
  bar.append(own);
  secret.set_visible(false);
  const list = tap(new Gtk.ListBox(), (rows) => rows.append(new Adw.ActionRow()));
  for (const child of [
    bar,
    new Adw.HeaderBar(),
    new Gtk.HeaderBar(),
    new Gtk.Statusbar(),
    list,
    new Adw.PreferencesGroup(),
  ])
    box.add(child);
  const window = await show(box);
  const before = find_all({});
  window.show_all();
  equal(
    find_all({}).filter((widget) => !before.includes(widget)),
    [own],
  );
});
