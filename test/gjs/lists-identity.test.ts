// The items of a list change, and what GTK ties to a row stays with its item: the focus, and a cell that is being edited.
import { Gtk } from 'xfc-gjs';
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
import { focused, numbered, numbers, scroll, shows, SIZE, texts_of, VIEWS } from '../support/lists.js';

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
  await next_frame(list); // the click has given GTK another anchor, and other rows around that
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
