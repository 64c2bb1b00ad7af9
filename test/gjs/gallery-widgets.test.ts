import { Gtk } from 'xfc-gjs';
import { click, drag, equal, find, find_all, ok, press, type, until } from 'xfc-gjs/testing';
import { button, sees, topic_test } from '../support/gallery.js';

topic_test('buttons', 'each says that it was pressed, until they are locked', async () => {
  await press('alt+p');
  await sees('You pressed the plain button');
  await click(button('Save'));
  await sees('You pressed the stock button');
  await click(button('Lock the others'));
  await click(button('Flat'));
  await sees('You pressed the stock button');
});

topic_test('check-buttons', 'the order follows the choices', async () => {
  await sees('One tea');
  await click({ role: 'radio', name: 'Coffee' });
  await click({ role: 'checkbox', name: 'With milk' });
  await click({ type: Gtk.Switch });
  await sees('One coffee with milk, to go');
});

topic_test('labels', 'only markup is read as such, and the link centres them', async (within) => {
  await sees('Plain text, <b>as it is</b>');
  await sees('Bold, italic and monospace');
  const places = () => find_all({ type: Gtk.Label, within }).map(({ xalign }) => xalign);
  equal(places(), [0, 0, 0, 0]);
  await click({ text: /^Plain text/, within });
  await press('Tab', 'Return');
  equal(places(), [0.5, 0.5, 0.5, 0.5]);
});

topic_test('images', 'a button shows its icon large', async (within) => {
  await click(button('snow'));
  const [large] = find_all({ type: Gtk.Image, within });
  equal([large.icon_name, large.get_height()], ['weather-snow-symbolic', 96]);
});

topic_test('entries', 'Enter goes from the name to the password, and then greets', async () => {
  await press('alt+n');
  await type('Grace\nabc');
  await sees('Too short');
  await type('d\n');
  await sees('Welcome, Grace');
});

topic_test('spin-buttons', 'the total follows both', async () => {
  await press('alt+t', 'Up', 'alt+p', 'Up');
  await sees('Total: 15.50');
  equal((await find({ label: 'Price', type: Gtk.SpinButton })).text, '7.75');
});

topic_test('ranges', 'all move with the one that is dragged', async (within) => {
  const [upright, scale] = find_all({ type: Gtk.Scale, within });
  await sees('40');
  await drag(upright, upright, { at: 'top' });
  await sees('Loud');
  const { value } = (await find({ type: Gtk.Scrollbar, within })).get_adjustment();
  equal([scale.get_value(), value], [upright.get_value(), upright.get_value()]);
  return [scale, within.volume];
});

topic_test('progress', 'the bar fills, and the message comes and goes', async (within) => {
  const [bar, statusbar] = [await find({ type: Gtk.ProgressBar }), await find({ type: Gtk.Statusbar })];
  const messages = [];
  statusbar.signal_text_pushed().connect((_context, text) => messages.push(text));
  await click(button('Start'));
  await until(() => bar.fraction === 1, { timeout: 25_000 });
  equal([messages, statusbar.get_text()], [['Printing 40 pages…'], 'Ready']);
  ok(!(await find({ type: Gtk.Spinner, within })).spinning);
  await click(button('Start')); // so that it is left with its timer running
});

topic_test('text', 'it counts the words, and marks the selected ones', async (within) => {
  const view = await find({ type: Gtk.TextView, within });
  await type(' Yes', view);
  await sees('Words: 10');
  await press('ctrl+shift+Left');
  await click(button('Mark'));
  const tags_at = (offset) => view.buffer.get_iter_at_offset(offset).get_tags().length;
  equal([tags_at(0), tags_at(view.buffer.text.indexOf('Yes'))], [0, 1]);
});

topic_test('calendars', 'the label names the day that is clicked', async (within) => {
  for (const text of ['15', '16']) {
    await click({ text, within });
    await sees(new RegExp(`^\\w+day, ${text} \\w+ \\d{4}$`));
  }
});
