import { Gtk } from 'xfc-gjs';
import { equal, press, show, test } from 'xfc-gjs/testing';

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
