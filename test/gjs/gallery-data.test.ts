import { Gtk } from 'xfc-gjs';
import { click, drag, equal, find, find_all, press, type } from 'xfc-gjs/testing';
import { button, sees, topic_test } from '../support/gallery.js';

const names_in = (view) => view.get_shown().map(({ name }) => name);

topic_test('properties', 'the level follows the text, which can be hidden', async (within) => {
  const entry = await find({ type: Gtk.Entry, within });
  await type('abc', entry);
  await click({ role: 'checkbox', name: 'Keep it secret' });
  equal([(await find({ type: Gtk.LevelBar })).value, entry.visibility, entry.max_length], [3, false, 20]);
});

topic_test('bindings', 'the entry, the label and the button follow the property', async () => {
  const entry = await find({ type: Gtk.Entry, text: 'Ada' });
  await type('m', entry);
  await sees('Hello, Adam');
  const clear = await find(button('Clear'));
  await click(clear);
  await sees('Nobody is here');
  equal([entry.text, clear.sensitive], ['', false]);
});

topic_test('drop-downs', 'it tells the capital of the country that is chosen', async () => {
  await click({ role: 'combo_box' });
  await click({ text: 'Ghana' });
  await sees('Its capital is Accra');
});

topic_test('lists', 'a task is added, ticked, moved and renamed', async (within) => {
  await type('Sweep\n', { type: Gtk.Entry, within });
  await sees('Sweep');
  await click(find_all({ role: 'checkbox', within })[3]);
  await drag({ text: 'Sweep' }, { text: 'Water the plants' }, { at: 'top' });
  await click({ text: 'Bake bread' }, { count: 2 });
  await type('Bake buns\n');
  equal((await find({ type: Gtk.ArrayListView })).get_items(), [
    { name: 'Sweep', done: true },
    { name: 'Water the plants', done: true },
    { name: 'Mend the bicycle' },
    { name: 'Bake buns' },
  ]);
});

topic_test('grids', 'it names what is selected and what is opened', async () => {
  await click({ text: 'Music' });
  await click({ text: 'Videos' }, { hold: 'ctrl' });
  await sees('Selected: Music, Videos');
  await click({ text: 'Pictures' }, { count: 2 });
  await sees('Opened Pictures');
});

topic_test('columns', 'a title sorts, and the check button filters', async () => {
  const table = await find({ type: Gtk.ArrayColumnView });
  await click({ text: 'Height' });
  equal(names_in(table), ['Ben Nevis', 'Toubkal', 'Matterhorn', 'Huascarán', 'Aconcagua', 'Everest']);
  await click({ role: 'checkbox', name: 'Only the Andes' });
  equal(names_in(table), ['Huascarán', 'Aconcagua']);
});

topic_test('trees', 'it tells the path of the selected row', async () => {
  await click({ text: 'Citrus' });
  await press('Right');
  await click({ text: 'Orange' });
  await sees('Fruit › Citrus › Orange');
});

topic_test('tree-columns', 'a folder has the size of its files, and each level is sorted', async (tree) => {
  await sees(/^20\.5.kB$/);
  await click({ text: 'Size' });
  equal(names_in(tree), ['Budget.ods', 'Letters', 'Bank.txt', 'Landlord.txt', 'Music']);
});
