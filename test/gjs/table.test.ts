import { Gtk } from 'xfc-gjs';
import { equal, ok, show, test, throws, until } from 'xfc-gjs/testing';
import { next_frame } from '../support/helpers.js';
import { allocate, children, leaf, minimum, rect } from '../support/screen.js';

const size = (table) => [table.get_n_rows(), table.get_n_columns()];

test('a child expands and fills by default, and is centred without FILL', () => {
  const [table, a, b, c] = [new Gtk.Table(2, 2), leaf(), leaf(), leaf()];
  table.attach(a, 0, 1, 0, 1);
  table.attach(b, 1, 2, 0, 1, 0, Gtk.EXPAND, 5, 0);
  table.attach(c, 0, 2, 1, 2, Gtk.FILL, 0);
  allocate(table, 100, 60);
  equal(
    [a, b, c].map((child) => rect(child)),
    [
      [0, 0, 80, 50],
      [85, 20, 10, 10],
      [0, 50, 100, 10],
    ],
  );
});

test('it grows for a child past its edge, and resize never cuts one off', () => {
  const table = new Gtk.Table(1, 1);
  table.attach(leaf(), 2, 4, 1, 2);
  equal(size(table), [2, 4]);
  table.resize(5, 1);
  equal(size(table), [5, 4]);
});

test('each change takes effect on screen', async () => {
  const [table, a, b] = [new Gtk.Table(1, 2), leaf(), leaf()];
  table.attach(a, 0, 1, 0, 1, 0, 0);
  table.attach(b, 1, 2, 1, 2, 0, 0);
  await show(table, { default_width: 200, default_height: 200 });
  const changes = [
    [() => table.set_col_spacings(5), '15,10'],
    [() => table.set_row_spacings(7), '15,17'],
    [() => a.set_size_request(30, 20), '35,27'],
    [() => a.hide(), '5,7'],
    [() => a.show(), '35,27'],
    [() => table.set_homogeneous(true), '45,32'],
    [() => table.set_homogeneous(false), '35,27'],
    [() => table.remove(a), '5,7'],
    [() => table.attach(a, 0, 1, 0, 1, 0, 0), '35,27'],
    [() => a.dispose(), '5,7'],
  ];
  for (const [change, place] of changes) {
    change();
    await until(() => String(rect(b).slice(0, 2)) === place);
  }
});

test('a change deep inside a child is noticed', async () => {
  const [table, inner, label, next] = [new Gtk.Table(1, 2), new Gtk.Table(1, 1), new Gtk.Label('a'), leaf()];
  inner.add(new Gtk.Frame({ child: label }));
  table.attach(inner, 0, 1, 0, 1, 0);
  table.attach(next, 1, 2, 0, 1, 0);
  await show(table, { default_width: 400 });
  label.label = 'a much longer text';
  await until(() => rect(next)[0] === minimum(inner)[0] && rect(next)[0] > 100);
});

test('a wrapping label gets the height that its column needs', () => {
  const [table, label, below] = [
    new Gtk.Table(2, 2),
    new Gtk.Label({ label: 'word '.repeat(40), wrap: true }),
    leaf(),
  ];
  table.attach(leaf(50), 0, 1, 0, 1, 0, 0);
  table.attach(label, 1, 2, 0, 1, Gtk.EXPAND | Gtk.FILL, Gtk.FILL);
  table.attach(below, 0, 2, 1, 2, 0, 0);
  for (const width of [200, 650]) {
    const [height] = label.measure(Gtk.Orientation.VERTICAL, width - 50);
    equal(table.measure(Gtk.Orientation.VERTICAL, width)[0], height + 10);
    allocate(table, width, 900);
    equal([rect(label), rect(below)[1]], [[50, 0, width - 50, height], height]);
  }
});

test('a SHRINK column gives way first', () => {
  const table = new Gtk.Table(1, 2);
  const [soft, firm] = [0, 1].map(
    () => new Gtk.Label({ label: 'a long text that can be cut', ellipsize: 3 }),
  );
  table.attach(soft, 0, 1, 0, 1, Gtk.SHRINK | Gtk.FILL);
  table.attach(firm, 1, 2, 0, 1, Gtk.FILL);
  const [, natural] = firm.measure(Gtk.Orientation.HORIZONTAL, -1);
  allocate(table, natural + 40, 30);
  equal([rect(soft)[2], rect(firm)[2]], [40, natural]);
});

test('children are kept in reading order, and add takes the next free cell', () => {
  const [table, a, b, c, d] = [new Gtk.Table(1, 2, true), leaf(), leaf(), leaf(), leaf()];
  table.attach(b, 1, 2, 0, 2);
  table.attach(a, 0, 1, 0, 1);
  table.add(c);
  table.add(d);
  allocate(table, 20, 30);
  equal(
    [children(table), rect(c), rect(d)],
    [
      [a, b, c, d],
      [0, 10, 10, 10],
      [0, 20, 10, 10],
    ],
  );
});

test('it holds a popover without laying it out', async () => {
  const [table, popover] = [
    new Gtk.Table(1, 1),
    new Gtk.Popover({ child: new Gtk.Button('wider than the table') }),
  ];
  table.add(leaf());
  popover.set_parent(table);
  await show(table);
  popover.popup();
  await until(() => popover.get_mapped());
  equal(minimum(table), [10, 10]);
});

test('misuse throws, and changes nothing', () => {
  const [table, child] = [new Gtk.Table(1, 1), leaf()];
  throws(() => table.attach(child, 1, 1, 0, 1), /right \(1\) must be greater than left \(1\)/);
  throws(() => table.attach(child, 0, 9, 2, 1), /bottom \(1\) must be greater than top \(2\)/);
  throws(() => table.attach(child, -1, 1, 0, 1), /left must be a whole number/);
  throws(() => table.attach(child, 0, 1e9, 0, 1), /right must be a whole number/);
  throws(() => table.attach(child, 0, 1, 0, 1, 8), /options/);
  throws(() => table.remove(child), /not a child/);
  throws(() => new Gtk.Table(1.5, 1), /rows/);
  ok(child.get_parent() === null);
  equal(size(table), [1, 1]);
});

test('a table that is filled while it is hidden lays all its children out', async () => {
  const [box, table, late] = [new Gtk.VBox(), new Gtk.Table(1, 2), new Gtk.Button('late')];
  table.set_visible(false);
  box.add(table);
  await show(box);
  table.add(new Gtk.Button('early'));
  table.get_request_mode(); // as GTK asks of a hidden widget too
  table.add(late);
  table.set_visible(true);
  await next_frame(table);
  ok(late.get_width() > 0);
});
