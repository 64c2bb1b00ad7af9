// The place in the view stays with its item, and goes where the program sends it.
import { GLib, Gtk } from 'xfc-gjs';
import { click, equal, find, ok, press, show, test, throws } from 'xfc-gjs/testing';
import { make_log, next_frame } from '../support/helpers.js';
import {
  focused,
  numbered,
  numbers,
  rows_of,
  same,
  scroll,
  SIZE,
  sort,
  texts_of,
  VIEWS,
} from '../support/lists.js';

const y_of = async (view, text) => (await rows_of(view)).find((row) => row.text === text)?.y;

for (const kind of ['list', 'table', 'grid', 'tree']) {
  test(`the first jump to the end of a ${kind} shows its last rows`, async () => {
    const view = await numbered(kind, 1000);
    await scroll(view, 1);
    equal((await texts_of(view)).at(-1), '999');
  });

  test(`a sort or a filter of a ${kind} keeps the selected row where it is on screen`, async () => {
    const view = await numbered(kind, 5000);
    await scroll(view, 0.2);
    const { text, y } = (await rows_of(view))[5];
    await click({ text });
    sort(view, same, -1);
    equal([await y_of(view, text), focused(view)], [y, text]);
    view.set_filter((number) => number % 5 === Number(text) % 5);
    equal(await y_of(view, text), y);
    view.set_filter(null);
    sort(view, same, 0);
    equal([await y_of(view, text), focused(view)], [y, text]);
  });

  test(`a ${kind} at its top with nothing selected stays there`, async () => {
    const view = await numbered(kind, 5000);
    sort(view, same, -1);
    equal((await texts_of(view))[0], '4999');
    view.append_items([6000]);
    equal((await texts_of(view))[0], '6000');
  });

  test(`a ${kind} that loses all the rows in sight goes on with the next`, async () => {
    const view = await numbered(kind, 9000);
    await scroll(view, 0.3);
    await click({ text: (await rows_of(view))[4].text });
    view.remove_items(numbers(4000, 1000));
    ok((await texts_of(view)).includes('5000'));
    equal(focused(view), '5000');
    await scroll(view, 1);
    view.set_items(numbers(500));
    equal((await texts_of(view)).at(-1), '499');
  });

  test(`a ${kind} scrolls to an item, also before it is shown, and follows its end`, async () => {
    const view = VIEWS[kind]({ text: String }, { follow_end: true });
    const last = async () => (await texts_of(view)).at(-1);
    view.set_items(numbers(3000));
    view.scroll_to(1500);
    await show(view, SIZE);
    ok((await texts_of(view)).includes('1500'));
    view.append_items([3000]);
    ok((await texts_of(view)).includes('1500'));
    view.scroll_to(3000);
    equal(await last(), '3000');
    for (const first of [3001, 3501]) view.append_items(numbers(500, first));
    equal(await last(), '4000');
    view.append_items([4001]);
    view.remove_items([0]);
    equal(await last(), '4001');
    throws(() => view.scroll_to(0), /not in the list/);
  });
}

test('a slot may change the list while a key moves the selection beyond the view', async () => {
  const list = await numbered('list', 1000);
  await scroll(list, 0.5);
  const { text } = (await rows_of(list)).filter(({ is_whole }) => is_whole).at(-1);
  await click({ text });
  list.signal_selection_changed().connect(([number]) => list.remove_items([number - 5]));
  for (const step of [1, 2, 3]) {
    await press('Down');
    const row = (await rows_of(list)).find(({ is_selected }) => is_selected);
    equal([row.text, row.is_whole, focused(list)], [`${Number(text) + step}`, true, row.text]);
  }
});

test('a program that scrolls after a change has its way', async () => {
  const list = await numbered('list', 1000);
  list.insert_items([-1], 0);
  await scroll(list, 0.5);
  ok((await texts_of(list)).includes('500'));
});

test('a reload that shuffles all rows leaves the scrollbar alone, and the same keys are the same selection', async () => {
  const [table, log] = [VIEWS.table({ text: ({ id }) => `${id}` }, { key: ({ id }) => id }), make_log()];
  const reload = (step) => table.set_items(numbers(101).map((index) => ({ id: (index * step) % 101 })));
  reload(1);
  table
    .signal_selection_changed()
    .connect(([item]) => (log.push(item.id), table.update_items([{ ...item }])));
  await show(table, SIZE);
  await scroll(table, 0.3);
  await click({ text: (await rows_of(table))[3].text });
  const { value } = table.vadjustment;
  for (const step of [37, 11, 59, 83, 20, 71]) {
    reload(step);
    await next_frame(table);
    equal([table.vadjustment.value, log.length], [value, 1]);
  }
});

test('a log follows its end when it gets less room, and a list keeps its place in another parent', async () => {
  const [log, list] = [{ follow_end: true }, {}].map((options) => VIEWS.list({ text: String }, options));
  const paned = new Gtk.Paned({
    orientation: Gtk.Orientation.VERTICAL,
    start_child: log,
    end_child: list,
    position: 200,
  });
  for (const view of [log, list]) view.set_items(numbers(500));
  await show(paned, SIZE);
  paned.position = 100;
  await scroll(list, 0.5);
  log.append_items([500]);
  equal((await texts_of(log)).at(-1), '500');
  await click({ text: '499' });
  await press(...Array(6).fill('Up'));
  equal((await texts_of(log))[0], '493');

  const [first] = await texts_of(list);
  paned.end_child = null;
  await show(list, SIZE);
  equal((await texts_of(list))[0], first);
});

test('a grid keeps its first line while items come above it one by one', async () => {
  const grid = await numbered('grid', 3000);
  await scroll(grid, 0.5);
  const [{ text, y }] = await rows_of(grid);
  for (const number of numbers(12, -12)) {
    grid.insert_items([number], 0);
    equal(await y_of(grid, text), y);
  }
});

test('a list on a hidden page keeps its place', async () => {
  const [list, other, stack] = [VIEWS.list({ text: String }), new Gtk.Button('Other'), new Gtk.Stack()];
  for (const page of [list, other]) stack.add_child(page);
  list.set_items(numbers(1000));
  await show(stack, SIZE);
  await scroll(list, 0.5);
  const [first] = await texts_of(list);
  stack.visible_child = other;
  await next_frame(stack);
  list.remove_items(numbers(100));
  stack.visible_child = list;
  equal((await texts_of(list))[0], first);
});

test("GTK's own calls scroll a list that has just been changed", async () => {
  const list = await numbered('list', 100);
  list.append_items([100]);
  list.set_selected([80]);
  list.view.activate_action('list.scroll-to-item', GLib.Variant.new_uint32(80));
  ok((await texts_of(list)).includes('80'));
  list.insert_items([-1], 0);
  if (list.view.scroll_to) list.view.scroll_to(20, Gtk.ListScrollFlags.NONE, null);
  else list.view.activate_action('list.scroll-to-item', GLib.Variant.new_uint32(20));
  ok((await texts_of(list)).includes('20'));
});

test('scroll_to() holds through a reload', async () => {
  const list = VIEWS.list({ text: String });
  list.set_items(numbers(1000));
  list.scroll_to(800);
  list.set_items(numbers(1000).reverse());
  await show(list, SIZE);
  ok((await texts_of(list)).includes('800'));
});

test('a row that comes just above the first in sight moves nothing', async () => {
  const table = await numbered('table', 100);
  await scroll(table, 0.5);
  table.scroll_to(20);
  await next_frame(table);
  table.insert_items([-1], 20);
  equal((await texts_of(table))[0], '20');
});

test('a list that scrolls to a row while a widget beside it is resized is laid out in that frame', async () => {
  const [list, label] = [new Gtk.ArrayListView({ text: String }), new Gtk.Label('Short')];
  const [outer, inner] = [new Gtk.Box({ homogeneous: true }), new Gtk.Box({ homogeneous: true })];
  list.set_items([...Array(1000).keys()]);
  inner.append(list);
  outer.append(inner);
  outer.append(label);
  await show(new Gtk.Window({ child: outer, default_width: 400, default_height: 300 }));
  await find({ text: '0' });
  label.set_text('Longer');
  list.scroll_to(900);
  await find({ text: '900' });
});
