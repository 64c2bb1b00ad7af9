import { Gtk } from 'xfc-gjs';
import { click, drag, equal, find, find_all, ok, until } from 'xfc-gjs/testing';
import { button, sees, topic_test } from '../support/gallery.js';
import { children, rect } from '../support/screen.js';

const right_of = (widget, within) => rect(widget, within)[0] + rect(widget, within)[2];

topic_test('boxes', 'the rows share their room in three ways, and a button moves', async (within) => {
  const [packed, spread, filled] = find_all(button('Three'));
  ok(right_of(packed, within) < right_of(spread, within) && right_of(spread, within) < within.get_width());
  equal([spread.get_width(), right_of(filled, within)], [packed.get_width(), within.get_width()]);
  await click(packed);
  await until(() => rect(packed)[0] === 0);
});

topic_test('tables', 'the keys fill the entry, and Clear spans their rows', async (within) => {
  for (const key of '70.3') await click(button(key));
  const readout = await find({ text: '70.3' });
  const clear = await find(button('Clear'));
  equal(rect(clear)[1], rect(await find(button('7')))[1]);
  equal(rect(clear)[1] + rect(clear)[3], within.get_height());
  await click(clear);
  equal(readout.text, '');
});

topic_test('frames', 'the arrows move the label within the frame', async () => {
  await sees('A frame with a title');
  const label = await sees('Here I am');
  const [x, y] = rect(label);
  await click(button('Left'));
  await until(() => rect(label)[0] === 0 && rect(label)[1] === y);
  await click(button('Up'));
  await until(() => rect(label)[0] === x && rect(label)[1] === 0);
});

topic_test('button-boxes', 'the buttons take each layout', async (within) => {
  const [cancel, okay] = [await find(button('Cancel')), await find(button('OK'))];
  const touches = () => `${rect(cancel, within)[0] === 0} ${right_of(okay, within) === within.get_width()}`;
  equal([touches(), okay.get_width()], ['false false', cancel.get_width()]);
  for (const [name, edges] of Object.entries({ Edge: 'true true', Start: 'true false', End: 'false true' })) {
    await click({ role: 'radio', name });
    await until(() => touches() === edges);
  }
});

topic_test('panes', 'the label tells where the line was dragged to', async (within) => {
  await sees('120 pixels');
  const [panes] = find_all({ type: Gtk.Paned, within });
  const handle = children(panes).find((part) => part.get_css_name() === 'separator');
  await drag(handle, { text: 'Above' });
  ok(panes.position > 200);
  await sees(`${panes.position} pixels`);
});

topic_test('notebooks', 'tabs switch, and the folded options add and move them', async () => {
  await click({ role: 'tab', name: 'Page 2' });
  await sees('This is page 2');
  equal(find_all(button('Add a page')), []);
  await click({ text: 'Options' });
  await click(button('Add a page'));
  await sees('This is page 3');
  await click({ role: 'checkbox', name: 'Tabs below' });
  equal((await find({ type: Gtk.Notebook })).tab_pos, Gtk.PositionType.BOTTOM);
});

topic_test('scrolling', 'the button brings the last cell into sight', async (within) => {
  const [last, scroller] = [await sees('144'), await find({ type: Gtk.ScrolledWindow, within })];
  const is_in_sight = () =>
    right_of(last, scroller) <= scroller.get_width() && rect(last, scroller)[1] < scroller.get_height();
  ok(!is_in_sight());
  await click(button('Go to the end'));
  await until(is_in_sight);
});
