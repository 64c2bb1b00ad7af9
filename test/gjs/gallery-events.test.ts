import GdkPixbuf from 'gi://GdkPixbuf?version=2.0';
import { Gtk } from 'xfc-gjs';
import { click, drag, equal, find, hover, press, screenshot, type } from 'xfc-gjs/testing';
import { file_with, new_folder } from '../support/files.js';
import { sees, topic_test } from '../support/gallery.js';
import { mouse, point_away } from '../support/screen.js';

topic_test('pointer', 'it tells of motion, a button, the wheel and leaving', async (example) => {
  await hover(example);
  await sees(/^At \d+, \d+$/);
  await click(example, { button: 'middle', hold: 'shift' });
  await sees('Button 2 with Shift');
  await mouse('click', 4);
  await sees('Scrolled up');
  await point_away();
  return [await sees('Outside')];
});

topic_test('keys', 'the entry takes no spaces, and Escape empties it', async (within) => {
  const entry = await find({ type: Gtk.Entry, within });
  await type('a b', entry);
  await sees('You pressed b');
  equal(entry.text, 'ab');
  await press('Escape');
  equal(entry.text, '');
  await press('Tab');
  return [entry, await sees('The focus has gone')];
});

async function colour_in_middle_of(widget) {
  const path = new_folder().get_child('widget.png').get_path();
  await screenshot(widget, path);
  const picture = GdkPixbuf.Pixbuf.new_from_file(path);
  const at = (picture.height >> 1) * picture.rowstride + (picture.width >> 1) * picture.n_channels;
  return picture.get_pixels()[at] < 128 ? 'blue' : 'pale';
}

// Each look takes a frame.
async function turns(widget, colour) {
  while ((await colour_in_middle_of(widget)) !== colour);
}

topic_test('drawing', 'a click draws a dot, and a right click wipes it', async (example) => {
  equal(await colour_in_middle_of(example), 'pale');
  await click(example);
  await turns(example, 'blue');
  await click(example, { button: 'right' });
  await turns(example, 'pale');
});

topic_test('dropped-files', 'it lists what is dropped', async (example) => {
  await sees('Drop files here');
  await drag([file_with('', 'one.txt'), file_with('', 'two.txt')], example);
  await sees('one.txt');
  await sees('two.txt');
});

topic_test('event-boxes', 'a tile tells one click from two', async () => {
  await click({ text: 'gold' });
  await sees('One click on gold');
  await click({ text: 'plum' }, { count: 2 });
  return [await sees('Two clicks on plum')];
});
