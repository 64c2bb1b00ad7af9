import { Gtk } from 'xfc-gjs';
import {
  assert_freed,
  click,
  close,
  equal,
  find,
  find_all,
  ok,
  press,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import { make_log, survivors } from '../support/helpers.js';
import { texts } from '../support/screen.js';

const SIZE = { default_width: 400, default_height: 300 };

function people() {
  const items = [
    ['<b>Bo</b> &', 30],
    ['al 10', 4],
    ['Al 9', 100],
    ['Émile', 4],
  ].map(([name, age]) => ({ name, age }));
  const table = new Gtk.ArrayColumnView(
    {
      name: { title: 'Name', text: ({ name }) => name, expand: true },
      age: { title: 'Age', text: ({ age }) => String(age), sort_key: ({ age }) => age },
    },
    { multiple: true },
  );
  table.set_items(items);
  const names = () =>
    texts(table)
      .slice(2)
      .filter((_text, index) => index % 2 === 0);
  const shows = (...expected) =>
    until(() => names().join() === expected.map((index) => items[index].name).join());
  return { items, table, shows };
}

test('a click on a title sorts, and a second turns the order; text is never markup', async () => {
  const { table, shows } = people();
  await show(table, SIZE);
  await shows(0, 1, 2, 3);
  await click({ text: 'Age' });
  await shows(1, 3, 0, 2);
  await click({ text: 'Age' });
  await shows(2, 0, 1, 3);
  table.sort_by('name');
  await shows(0, 2, 1, 3);
  table.sort_by(null);
  await shows(0, 1, 2, 3);
  throws(() => table.sort_by('size'), /no column "size". There are name, age/);
});

test('the selection survives sorting, filtering and a new array', async () => {
  const [{ table, items, shows }, log] = [people(), make_log()];
  table.selection_signal.connect((selected) => log.push(selected.map((item) => items.indexOf(item))));
  await show(table, SIZE);
  await click({ text: 'al 10' });
  await press('shift+Down');
  table.sort_by('age', 'descending');
  equal(table.get_selected(), [items[2], items[1]]);
  table.set_filter(({ age }) => age < 50);
  await shows(0, 1, 3);
  const highlighted = () =>
    find_all({ within: table }).filter(
      (part) => part.css_name === 'row' && part.get_state_flags() & Gtk.StateFlags.SELECTED,
    );
  equal(highlighted().map(texts), [['al 10', '4']]);
  table.set_filter(null);
  table.set_items(items.slice(2));
  await press('ctrl+a');
  equal(log, [[1], [1, 2], [1], [2, 1], [2], [2, 3]]);
});

test('items are activated, updated in place and appended in order', async () => {
  const [{ table, items, shows }, log] = [people(), make_log()];
  table.activate_signal.connect((item) => log.push(item));
  table.sort_by('age');
  await show(table, SIZE);
  const label = await find({ text: 'Émile' });
  await click(label, { count: 2 });
  await press('Down', 'Return');
  equal(log, [items[3], items[0]]);

  items[3].name = 'Emil';
  table.update_items([items[3]]);
  equal(label.label, 'Emil');
  items[1].age = 50;
  table.update_items([items[1]]);
  table.append_items([items[items.push({ name: 'New', age: 40 }) - 1]]);
  await shows(3, 0, 4, 1, 2);
});

test('a list selects one row, sorts by a function, and has cells of your own', async () => {
  const list = new Gtk.ArrayListView({
    cell: () => {
      const widget = new Gtk.Label();
      return { widget, show: (number) => widget.set_text(`#${number}`) };
    },
  });
  list.set_items([2, 0, 1]);
  list.set_order((a, b) => a - b);
  await show(list, SIZE);
  await click({ text: '#0' });
  await press('shift+Down', 'ctrl+a');
  equal([texts(list), list.get_selected().length], [['#0', '#1', '#2'], 1]);
  list.set_selected([2]);
  equal(list.get_selected(), [2]);
  throws(() => list.set_selected([0, 1]), /multiple: true/);
  throws(() => new Gtk.ArrayListView({}), /a function "text"/);
});

test('a list works with no window, and can then be dropped', async () => {
  (() => {
    const table = new Gtk.ArrayColumnView({ n: { title: 'n', text: String, sort_key: (n) => n } });
    table.set_items([3, undefined, 1, NaN, 2, 2]);
    table.sort_by('n');
    table.set_selected([2]);
    equal([table.get_shown(), table.get_selected()], [[1, 2, 2, 3, undefined, NaN], [2]]);
    new Gtk.ArrayListView({ text: String }).set_items([1]);
  })();
  await survivors();
});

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

test('a window with a list is freed', () =>
  assert_freed(async () => {
    const { table } = people();
    const list = new Gtk.ArrayListView({
      cell: () => {
        const widget = new Gtk.Button();
        widget.signal_clicked().connect(() => window.close());
        return { widget, show: (text) => widget.set_label(text) };
      },
    });
    const window = new Gtk.Window({ child: new Gtk.Paned({ start_child: table, end_child: list }), ...SIZE });
    list.set_items(['a', 'b', 'c']);
    table.set_filter(() => window.visible);
    table.activate_signal.connect(() => window.close());
    await show(window);
    list.set_items(['a']);
    await click({ text: 'Name' });
    await close(window);
    return [window, table, list, table.view];
  }));
