// What GTK ties to a row stays with its item: the focus, a cell that is being edited, and the place in the view.
import { GLib, Gtk } from 'xfc-gjs';
import {
  click,
  equal,
  expect_logged,
  find,
  find_all,
  ok,
  press,
  show,
  test,
  throws,
  type,
  until,
} from 'xfc-gjs/testing';
import { make_log, next_frame } from '../support/helpers.js';
import { focused, numbers, rows_of, scroll, shows, SIZE, sort, texts_of, VIEWS } from '../support/lists.js';

const same = (number) => number;

async function numbered(kind, count, options) {
  const view = VIEWS[kind]({ text: String, sort_key: same }, options);
  view.set_items(numbers(count));
  await show(view, SIZE);
  return view;
}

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

test('a cell whose item did not change is left alone', async () => {
  const [log, items] = [make_log(), numbers(2000).map((value) => ({ value }))];
  const list = new Gtk.ArrayListView({
    cell: () => {
      const widget = new Gtk.Label();
      const show = ({ value }) => (
        widget.get_mapped() && widget.label && log.push(widget.label),
        widget.set_text(`${value}`)
      );
      return { widget, show };
    },
  });
  list.set_items(items);
  list.set_order((a, b) => a.value - b.value);
  await show(list, SIZE);
  await scroll(list, 0.5);
  await click({ text: '1000' });
  const label = await find({ text: '1003' });
  log.take();

  list.append_items([{ value: -1 }, { value: 1001.5 }, { value: 5000 }]);
  list.remove_items([items[5], items[1500]]);
  list.set_selected([items[1001]]);
  await next_frame(list);
  equal(log.take(), []);
  items[1001].value = 1001.1;
  list.update_items([items[1001]]);
  equal(log.take(), ['1001']);
  await next_frame(list);
  items[1001].value = 3;
  list.update_items([items[1001]]);
  await next_frame(list);
  equal(log.take(), ['1001.1']);
  list.set_selected([items[1003]]);
  list.set_filter(({ value }) => value !== 1002);
  list.set_order((a, b) => b.value - a.value);
  ok((await find({ text: '1003' })) === label);
});

function notes(options) {
  const items = [1, 2, 3].map((id) => ({ id, note: '' }));
  const cell = () => {
    const widget = new Gtk.Entry();
    let item;
    widget.signal_changed().connect(() => {
      if (item.note === widget.text) return;
      item.note = widget.text;
      list.update_items([item]);
    });
    return { widget, show: (next) => (item = next).note !== widget.text && widget.set_text(next.note) };
  };
  const list = new Gtk.ArrayListView({ cell }, options);
  list.set_items(items);
  list.set_order((a, b) => a.id - b.id);
  return { list, items };
}

test('typing stays with its item through an arrival, a sort and a reload, and goes to no other once that has gone', async () => {
  const { list } = notes({ key: ({ id }) => id });
  const written = () => list.get_items().flatMap(({ id, note }) => (note ? [id, note] : []));
  await show(list, SIZE);
  await type('a', find_all({ type: Gtk.Entry })[1]);
  list.append_items(numbers(500, -500).map((id) => ({ id, note: '' })));
  await type('b');
  list.set_order((a, b) => b.id - a.id);
  await type('c');
  list.set_items(list.get_items().map((item) => ({ ...item })));
  await type('d');
  equal(written(), [2, 'abcd']);
  list.remove_items([{ id: 2 }]);
  await type('e');
  equal(written(), []);
});

test('the keyboard goes on from what the program has selected, and the view does not move', async () => {
  const [view, log] = [await numbered('table', 1000, { multiple: true }), make_log()];
  view.signal_activate().connect((number) => log.push(number));
  await click({ text: '2' });
  view.set_selected([700]);
  equal((await texts_of(view))[0], '0');
  await press('Return', 'shift+Down');
  equal([log, view.get_selected()], [[700], [700, 701]]);
});

test('the focus comes back to its item, though that moved while it was away', async () => {
  const [list, entry] = [new Gtk.ArrayListView({ text: String }, { multiple: true }), new Gtk.Entry()];
  list.set_items(numbers(1000));
  list.set_selected([4]);
  await show(new Gtk.Paned({ start_child: entry, end_child: list }), SIZE);
  entry.grab_focus();
  list.set_order((a, b) => b - a);
  list.grab_focus();
  equal(focused(list), '4');
});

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

test('items are inserted, moved and removed, and the array can be read', () => {
  const list = new Gtk.ArrayListView({ text: String });
  list.set_items(['b', 'e', 'e']);
  list.insert_items(['c', 'd'], 'e');
  list.insert_items(['a'], null);
  list.move_items(['a'], 'b');
  equal(list.get_items().join(''), 'abcdee');
  list.move_items(['d', 'b'], 'b');
  list.remove_items(['e', 'z']);
  list.set_order((a, b) => a.localeCompare(b));
  equal([list.get_items().join(''), list.get_shown().join('')], ['adbc', 'abcd']);
  throws(() => list.insert_items(['x'], 'z'), /not in the list/);
  throws(() => list.remove_items('a'), /takes an array/);
  throws(() => new Gtk.ArrayListView({ text: String }, { key: 'id' }), /"key" of a list must be a function/);
  equal(list.get_items().join(''), 'adbc');
});

test('a function of the program that throws leaves the list whole', async () => {
  const fail = () => {
    throw new Error('Oops');
  };
  const list = new Gtk.ArrayListView({ text: (number) => (number === 9 ? fail() : `${number}`) });
  list.set_items([1, 2]);
  await show(list, SIZE);
  throws(() => list.set_filter(fail), /Oops/);
  throws(() => list.set_order(fail), /Oops/);
  expect_logged(/Oops/);
  list.set_items([9, 3, 4]);
  equal((await texts_of(list)).slice(1), ['3', '4']);
});

test('the sort of a table can be read, heard and restored', async () => {
  const [view, other, log] = [await numbered('table', 3), VIEWS.table({ text: String }), make_log()];
  view.signal_sort_changed().connect((...sort) => log.push(sort));
  equal(view.get_sort(), [null, 'ascending']);
  await click({ text: 'First' });
  await click({ text: 'First' });
  equal(log, [
    ['first', 'ascending'],
    ['first', 'descending'],
  ]);
  other.set_items([1, 2]);
  other.sort_by(...view.get_sort());
  equal(
    [other.get_shown(), other.get_sort()],
    [
      [2, 1],
      ['first', 'descending'],
    ],
  );
});

for (const kind of ['list', 'table'])
  test(`an empty ${kind} shows its placeholder`, async () => {
    const view = await numbered(kind, 0, { placeholder: '<No> items' });
    await find({ text: '<No> items' });
    view.set_items([1, 2]);
    await click({ text: '2' });
    equal(find_all({ text: '<No> items' }), []);
    const button = new Gtk.Button('Show All');
    button.signal_clicked().connect(() => view.set_filter(null));
    view.set_placeholder(button);
    view.set_filter(() => false);
    await until(() => button.has_focus);
    await press('Return');
    await shows(view, '1', '2');
    equal(view.get_selected(), [2]);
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

test('a filter may read its list but not change it, and a cell may', async () => {
  let made = 0;
  const cell = () => {
    const widget = new Gtk.Label();
    if (made++ === 0) list.append_items([3]);
    return { widget, show: (number) => widget.set_text(`${number}`) };
  };
  const list = new Gtk.ArrayListView({ cell, icon: 'a member of the program’s own' });
  list.set_items([1, 2]);
  await show(list, SIZE);
  await shows(list, '1', '2', '3');
  list.set_selected([2]);
  list.set_filter((number) => list.get_selected().includes(number));
  list.update_items([2]);
  list.set_items([4, 2]);
  throws(
    () => list.set_filter((number) => list.remove_items([number])),
    /cannot be changed from its own filter/,
  );
  await shows(list, '2');
});

test('a row that comes just above the first in sight moves nothing', async () => {
  const table = await numbered('table', 100);
  await scroll(table, 0.5);
  table.scroll_to(20);
  await next_frame(table);
  table.insert_items([-1], 20);
  equal((await texts_of(table))[0], '20');
});
