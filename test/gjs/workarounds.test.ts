// What the workarounds mend holds on every version, so a range that is too narrow fails here.
import { Gio, Gtk } from 'xfc-gjs';
import { click, close, equal, find, ok, show, test, until } from 'xfc-gjs/testing';

test('a hidden column leaves its room to the others', async () => {
  const table = new Gtk.ArrayColumnView({
    fixed: { title: 'Fixed', text: String, width: 100 },
    wide: { title: 'Wide', text: String, expand: true },
    last: { title: 'Last', text: String, expand: true },
  });
  await show(table, { default_width: 400 });
  let title = await find({ text: 'Last' });
  while (title.get_css_name() !== 'button') title = title.get_parent();
  for (const name of ['fixed', 'wide']) table.get_column(name).visible = false;
  await until(() => title.get_width() > 350);
});

test('a menu button gives up its child, and takes another', () => {
  const [button, first, second] = [new Gtk.MenuButton(), new Gtk.Label('a'), new Gtk.Label('b')];
  button.add(first);
  first.dispose();
  equal([first.get_parent(), button.get_child()], [null, null]);
  button.add(second);
  equal(button.get_child(), second);
});

test('a scrolled window gives up the viewport that it made', () => {
  const [scrolled, label] = [new Gtk.ScrolledWindow(), new Gtk.Label('a')];
  scrolled.add(label);
  label.dispose();
  equal(scrolled.get_child(), null);
});

for (const [Bar, place] of [
  [Gtk.SearchBar, 'child'],
  [Gtk.HeaderBar, 'title_widget'],
  [Gtk.ActionBar, 'center_widget'],
])
  test(`a ${Bar.name} forgets its disposed ${place}`, () => {
    const [bar, entry] = [new Bar(), new Gtk.SearchEntry()];
    bar[`set_${place}`](entry);
    entry.dispose();
    equal([entry.get_parent(), bar[`get_${place}`]()], [null, null]);
  });

test('a menu of GTK’s that has nothing to focus does not keep its grab', async () => {
  const [menu_model, toggle] = [new Gio.Menu(), new Gtk.ToggleButton('b')];
  menu_model.append('Nothing', 'win.missing');
  await show(toggle);
  const button = new Gtk.MenuButton({ menu_model });
  const window = await show(button);
  await click(button);
  await close(window);
  await click(toggle);
  ok(toggle.active);
});
