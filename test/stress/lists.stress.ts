// Not part of "npm test": on GJS 1.74 this often hangs, from the fault that docs/lists.md describes.
import { Gtk } from 'xfc-gjs';
import { click, equal, find, ok, press, show, test } from 'xfc-gjs/testing';

const SIZE = { default_width: 400, default_height: 300 };

test('a million rows work, and only those on screen are wrapped', async () => {
  let asked = 0;
  const list = new Gtk.ArrayListView({ text: (number) => (asked++, `Row ${number}`) }, { multiple: true });
  list.set_items(Array.from({ length: 1e6 }, (_, index) => index));
  await show(list, SIZE);
  await click({ text: 'Row 1' });
  await press('End');
  await find({ text: 'Row 999999' });
  list.set_order((a, b) => b - a);
  list.set_filter((number) => number % 2 === 1);
  await find({ text: 'Row 999997' });
  await press('ctrl+a');
  equal(list.get_selected().length, 500_000);
  ok(asked < 5000, `${asked} texts`);
});
