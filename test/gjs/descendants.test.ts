// dispose() finds the program's widgets wherever they are.
import { Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { assert_freed, close, equal, ok, show, test, throws } from 'xfc-gjs/testing';
import { make_log, tap } from '../support/helpers.js';

/** Containers that dispose() does not know, or places of which it does not know. */
const HIDING = {
  'a tab view': (child) => tap(new Adw.TabView(), (view) => view.append(child)),
  'an expander row': (child) =>
    tap(new Gtk.ListBox(), (list) => list.append(tap(new Adw.ExpanderRow(), (row) => row.add_row(child)))),
  'an entry row': (child) =>
    tap(new Gtk.ListBox(), (list) => list.append(tap(new Adw.EntryRow(), (row) => row.add_suffix(child)))),
  'the title of a header bar': (child) => new Adw.HeaderBar({ title_widget: child }),
  "a group's suffix": (child) => new Adw.PreferencesGroup({ header_suffix: child }),
  'a split button': (child) => new Adw.SplitButton({ child }),
  'a split button in a collapsed expander': (child) =>
    new Gtk.Expander({ child: HIDING['a split button'](child) }),
  ...(Adw.ToolbarView && {
    'a top bar': (child) => tap(new Adw.ToolbarView(), (view) => view.add_top_bar(child)),
    'a navigation view': (child) =>
      tap(new Adw.NavigationView(), (view) => view.add(new Adw.NavigationPage({ child, title: 'a' }))),
  }),
};

class Holder extends Gtk.Button {}

for (const [name, hide] of Object.entries(HIDING)) {
  test(`a widget in ${name} ends with that, however it was made`, async () => {
    const from_file = () =>
      Gtk.Builder.new_from_string('<interface><object class="GtkButton" id="b"/></interface>', -1).get_object(
        'b',
      );
    for (const make of [() => new Gtk.Button('a'), () => Gtk.Button.new(), () => new Holder(), from_file]) {
      const [child, box] = [make(), new Gtk.VBox()];
      const container = hide(child);
      box.add(container);
      const window = await show(box);
      container.dispose();
      throws(() => new Gtk.VBox().add(child), /is disposed/);
      window.dispose();
    }
  });

  test(`a window is freed, though a field of a widget in ${name} holds it`, () =>
    assert_freed(async () => {
      const window = new Gtk.Window();
      window.container = hide(Object.assign(new Holder(), { window }));
      window.add(window.container);
      await close(await show(window));
      return window;
    }));
}

test('destroy reaches parents first through unknown containers, and a widget that has moved', async () => {
  const log = make_log();
  const named = (name, widget) => tap(widget, () => widget.signal_destroy().connect(log.slot(name)));
  const [leaf, inner, box, outer] = Object.entries({
    leaf: new Gtk.Label(),
    inner: new Adw.SplitButton(),
    box: new Gtk.VBox(),
    outer: new Adw.SplitButton(),
  }).map((entry) => named(...entry));
  const elsewhere = new Gtk.Frame({ child: leaf });
  await show(elsewhere);
  new Adw.SplitButton().dispose();
  elsewhere.set_child(null);
  inner.set_child(leaf);
  box.add(inner);
  outer.set_child(box);
  outer.dispose();
  equal(log, ['outer', 'box', 'inner', 'leaf']);
});

test("disposing a tab's child closes the tab without asking, and a group's suffix is none of its rows", () => {
  const [view, tab, suffix] = [new Adw.TabView(), new Gtk.Label(), new Adw.ActionRow()];
  view.append(new Gtk.Label());
  view.append_pinned(tab);
  view.signal_close_page().connect(() => ok(false, 'the program was asked'));
  const group = new Adw.PreferencesGroup({ header_suffix: suffix });
  for (const child of [tab, suffix]) child.dispose();
  equal([view.n_pages, group.header_suffix], [1, null]);
});
