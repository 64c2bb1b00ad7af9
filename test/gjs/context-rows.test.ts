// A context menu on a list acts on the row that was clicked.
import { Gtk } from 'xfc-gjs';
import { assert_freed, choose, click, equal, find, ok, press, show, test } from 'xfc-gjs/testing';

const NAMES = ['Ada', 'Bo', 'Cy'];

function array_view(list) {
  list.set_items(NAMES);
  return [list, () => list.set_selected(['Ada', 'Bo']), () => list.get_selected()];
}

function box(list, selected) {
  for (const name of NAMES) list.add(new Gtk.Label(name));
  const select_two = () =>
    [...list].slice(0, 2).forEach((row) => (list.select_row ?? list.select_child).call(list, row));
  return [list, select_two, () => list[selected]().map((row) => row.get_child().label)];
}

const MULTIPLE = { selection_mode: Gtk.SelectionMode.MULTIPLE };

const LISTS = {
  ArrayListView: () => array_view(new Gtk.ArrayListView({ text: String }, { multiple: true })),
  ArrayColumnView: () =>
    array_view(new Gtk.ArrayColumnView({ name: { title: 'Name', text: String } }, { multiple: true })),
  ListBox: () => box(new Gtk.ListBox(MULTIPLE), 'get_selected_rows'),
  FlowBox: () => box(new Gtk.FlowBox(MULTIPLE), 'get_selected_children'),
};

function attach_menu(list, slot) {
  const [ui, group] = [new Gtk.UIManager(), new Gtk.ActionGroup('Rows')];
  group.add('Note', 'Note').signal_activate().connect(slot);
  ui.insert_action_group(group);
  ui.add_ui_from_string('<popup name="Popup"><menuitem action="Note"/></popup>');
  ui.attach_context_menu('/Popup', list);
}

const SIZE = { default_width: 300, default_height: 300 };

for (const [name, make] of Object.entries(LISTS))
  test(`a right click in a Gtk.${name} selects its row, unless that is selected`, async () => {
    const [[list, select_two, selection], seen] = [make(), []];
    attach_menu(list, () => seen.push(selection()));
    await show(list, SIZE);
    select_two();
    for (const text of ['Bo', 'Cy']) {
      await click({ text }, { button: 'right' });
      await choose('Note');
    }
    equal(seen, [['Ada', 'Bo'], ['Cy']]);
  });

for (const name of ['ListBox', 'FlowBox']) {
  test(`a Gtk.${name} opens its context menu at the pointer, and can then be emptied and freed`, () =>
    assert_freed(async () => {
      const [list] = LISTS[name]();
      list.set({ margin_start: 60, margin_top: 40 });
      attach_menu(list, () => {});
      const window = await show(list, SIZE);
      const label = await find({ text: 'Bo' });
      await click(label, { button: 'right' });
      const menu = await find({ type: Gtk.PopoverMenu });
      const [{ x, y }, bounds] = [menu.get_pointing_to()[1], label.compute_bounds(menu.get_parent())[1]];
      ok(Math.hypot(x - bounds.get_center().x, y - bounds.get_center().y) < 3);
      await press('Escape');
      list.bind_model(new Gtk.StringList(), () => new Gtk.Label());
      equal([...list], []);
      window.dispose();
      return window;
    }));

  test(`a Gtk.${name} with a popover of the program's own can be disposed`, () => {
    const [[list], popover] = [LISTS[name](), new Gtk.Popover()];
    popover.set_parent(list);
    list.dispose();
    equal(popover.get_parent(), null);
  });
}
