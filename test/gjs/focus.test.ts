import { Gtk } from 'xfc-gjs';
import { assert_freed, equal, press, show, test, until } from 'xfc-gjs/testing';
import { next_frame } from '../support/helpers.js';

async function tour(window, key, steps) {
  window.set_focus(null);
  let labels = '';
  while (steps--) labels += (await press(key), window.get_focus().label);
  return labels;
}

function form() {
  const button = (label, properties) => new Gtk.Button({ label, ...properties });
  const row = new Gtk.HBox();
  row.pack_end(button('d'));
  row.pack_start(button('b', { height_request: 61 }));
  row.pack_end(button('c', { valign: Gtk.Align.START }));
  row.insert_start(button('a', { valign: Gtk.Align.END }), 0);
  row.pack_start(button('hidden', { visible: false }));
  row.pack_start(button('disabled', { sensitive: false }));

  const table = new Gtk.Table(2, 2);
  table.attach(button('g'), 0, 1, 1, 2);
  table.attach(button('f'), 1, 2, 0, 2);
  table.attach(button('e'), 0, 1, 0, 1);

  const column = new Gtk.VBox();
  column.pack_end(button('h'));
  column.pack_end(table);
  column.pack_start(row);
  return column;
}

for (const direction of ['RTL', 'LTR'])
  test(`Tab follows the order of reading, not of packing (${direction})`, async () => {
    Gtk.Widget.set_default_direction(Gtk.TextDirection[direction]);
    const window = await show(form());
    equal(await tour(window, 'Tab', 9), 'abcdefgha');
    equal(await tour(window, 'shift+Tab', 9), 'hgfedcbah');
  });

test('arrow keys move through a table by position', async () => {
  const table = new Gtk.Table(2, 2, true);
  for (const label of 'abcd') table.add(new Gtk.Button(label));
  const window = await show(table);
  table.get_first_child().grab_focus();
  await press('Down', 'Right');
  equal(window.get_focus().label, 'd');
});

for (const Container of [Gtk.HBox, Gtk.Table])
  test(`the focus stays near when its widget leaves a ${Container.name} for a box in no window`, async () => {
    const [column, row, outside] = [new Gtk.VBox(), new Container(), new Gtk.VBox()];
    const [leaving, neighbour] = [new Gtk.Button('leaving'), new Gtk.Button('neighbour')];
    for (const child of [leaving, neighbour]) row.add(child);
    for (const child of [new Gtk.Button('first'), row]) column.add(child);
    const window = await show(column);
    leaving.grab_focus();
    row.remove(leaving);
    outside.add(leaving);
    await until(() => neighbour.is_focus());
    await next_frame(window);
    equal(column.get_root().get_focus().label, 'neighbour');
  });

test('a focused widget that is hidden and then disposed is freed', () =>
  assert_freed(async () => {
    const [box, button] = [new Gtk.VBox(), new Gtk.Button('a')];
    for (const child of [button, new Gtk.Button('b')]) box.add(child);
    await show(box);
    button.grab_focus();
    button.set_visible(false);
    button.dispose();
    await next_frame(box);
    return button;
  }));
