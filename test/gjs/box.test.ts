import { Gtk } from 'xfc-gjs';
import { assert_freed, click, equal, ok, show, test, throws } from 'xfc-gjs/testing';
import { allocate, children, leaf, minimum, rect } from '../support/screen.js';

/** `[x, width]` of each of `widgets` when the row is 100 wide. */
function spans(box, ...widgets) {
  allocate(box, 100, 10);
  return widgets.map((widget) => rect(widget)).map(([x, , width]) => [x, width]);
}

const leaves = (count) => Array.from({ length: count }, () => leaf());

test('the constructors take homogeneous and spacing, or properties', () => {
  const state = (box) => [box.orientation, box.homogeneous, box.spacing];
  equal(state(new Gtk.HBox()), [Gtk.Orientation.HORIZONTAL, false, 0]);
  equal(state(new Gtk.VBox(true, 6)), [Gtk.Orientation.VERTICAL, true, 6]);
  equal(state(new Gtk.VBox({ spacing: 3 })), [Gtk.Orientation.VERTICAL, false, 3]);
  throws(() => new Gtk.HBox(6), /homogeneous.*boolean/);
  throws(() => new Gtk.HBox(false, -1), /spacing/);
});

test('expand, fill and padding place a child', () => {
  const [box, a, b, c] = [new Gtk.HBox(), ...leaves(3)];
  box.pack_start(a);
  box.pack_start(b, true, false);
  box.pack_start(c, false, true, 5);
  equal(spans(box, a, b, c), [
    [0, 40],
    [55, 10],
    [85, 10],
  ]);
});

test('children at the end stay there as others are shown, hidden and removed', () => {
  const [box, start, wide, last, inner] = [new Gtk.HBox(), ...leaves(4)];
  box.pack_end(last, false);
  box.pack_start(start, false);
  box.pack_end(inner, false);
  equal(spans(box, start, inner, last), [
    [0, 10],
    [80, 10],
    [90, 10],
  ]);
  box.pack_start(wide);
  equal(spans(box, wide, inner), [
    [10, 70],
    [80, 10],
  ]);
  wide.hide();
  equal(spans(box, inner), [[80, 10]]);
  inner.hide();
  equal(spans(box, last), [[90, 10]]);
  wide.show();
  inner.show();
  equal(spans(box, wide, inner), [
    [10, 70],
    [80, 10],
  ]);
  wide.dispose();
  box.remove(inner);
  equal(spans(box, start, last), [
    [0, 10],
    [90, 10],
  ]);
  box.homogeneous = true;
  equal(spans(box, start, last), [
    [0, 50],
    [50, 50],
  ]);
});

test('a child that does not expand holds back those inside it, and an end child does not make its box expand', () => {
  const [outer, inner, next] = [new Gtk.HBox(), new Gtk.HBox(), leaf()];
  inner.pack_start(leaf());
  inner.pack_end(leaf(), false);
  outer.pack_start(inner, false);
  outer.pack_start(next);
  equal(spans(outer, inner, next), [
    [0, 20],
    [20, 80],
  ]);
});

test('insert and reorder count in the order of packing', () => {
  const [box, a, b, c, d, e] = [new Gtk.HBox(), ...leaves(5)];
  box.pack_start(a, false);
  box.pack_end(b, false);
  box.insert_start(c, 0, false);
  box.insert_end(d, 0, false);
  box.insert_start(e, -1, false);
  equal(children(box), [c, a, e, b, d]);
  box.reorder_child(c, 99);
  box.reorder_child(b, 0);
  equal(children(box), [a, e, c, d, b]);
  equal(spans(box, c, d, b), [
    [20, 10],
    [80, 10],
    [90, 10],
  ]);
});

test('a removed child is as it was, and keeps its connections', () => {
  const [box, child] = [new Gtk.HBox(), new Gtk.Button({ halign: Gtk.Align.START, margin_start: 2 })];
  const connection = child.signal_clicked().connect(() => {});
  for (const pack of ['pack_start', 'pack_end'])
    for (const expand of [true, false]) {
      box[pack](child, expand, false, 7);
      box.remove(child);
      equal(
        [child.halign, child.hexpand_set, child.margin_start, child.margin_end],
        [Gtk.Align.START, false, 2, 0],
      );
    }
  ok(connection.connected());
});

test("GTK's own append and prepend mix with packing", () => {
  const [box, a, b, c] = [new Gtk.HBox(), ...leaves(3)];
  box.pack_end(a, false);
  box.prepend(b);
  box.pack_start(c, false);
  equal(spans(box, b, c, a), [
    [0, 10],
    [10, 10],
    [90, 10],
  ]);
});

test('right to left, a row is mirrored', () => {
  const [box, start, end] = [new Gtk.HBox(), ...leaves(2)];
  for (const widget of [box, start, end]) widget.set_direction(Gtk.TextDirection.RTL);
  box.pack_start(start, false, true, 5);
  box.pack_end(end, false);
  equal(spans(box, start, end), [
    [85, 10],
    [0, 10],
  ]);
});

test('a wrapping label gets the height that its width needs', () => {
  const [box, label, below] = [
    new Gtk.VBox(),
    new Gtk.Label({ label: 'word '.repeat(40), wrap: true }),
    leaf(),
  ];
  box.pack_start(label, false);
  box.pack_start(below, false);
  const tops = [150, 600].map((width) => {
    allocate(box, width, 900);
    equal(rect(below)[1], label.measure(Gtk.Orientation.VERTICAL, width)[0]);
    return rect(below)[1];
  });
  ok(tops[0] > 2 * tops[1]);
});

test('misuse throws, and changes nothing', () => {
  const [box, child] = [new Gtk.HBox(), leaf()];
  throws(() => box.pack_start(child, 1), /expand must be a boolean/);
  throws(() => box.pack_end(child, true, true, -1), /padding/);
  throws(() => box.insert_start(child, 0.5), /position/);
  throws(() => box.remove(child), /not a child/);
  throws(() => box.reorder_child(child, 0), /not a child/);
  equal([minimum(box), child.hexpand_set], [[0, 0], false]);
  box.pack_start(child);
  throws(() => box.pack_end(child), /already has a parent/);
});

test('a box that is turned packs along its new direction', () => {
  const [box, first, second] = [new Gtk.HBox(), leaf(), leaf()];
  box.pack_start(first);
  box.orientation = Gtk.Orientation.VERTICAL;
  box.pack_start(second);
  equal([first.hexpand, first.vexpand, second.hexpand, second.vexpand], [true, false, false, true]);
});

test("a plain box packs as an HBox does, among children that came by GTK's own methods", () => {
  const [box, appended, start, last, prepended, wide] = [new Gtk.Box(), ...leaves(5)];
  box.append(appended);
  box.pack_end(last, false, true, 5);
  box.pack_start(start, false);
  box.prepend(prepended);
  equal(spans(box, prepended, appended, start, last).flat(), [0, 10, 10, 10, 20, 10, 85, 10]);
  wide.hexpand = true;
  box.insert_child_after(wide, appended);
  equal(spans(box, wide, start, last).flat(), [20, 50, 70, 10, 85, 10]);
  box.remove(wide);
  box.reorder_child(start, 0);
  equal(spans(box, start, prepended, last).flat(), [0, 10, 10, 10, 85, 10]);
  box.remove(last);
  equal([last.margin_start, last.hexpand_set, last.halign], [0, false, Gtk.Align.FILL]);
});

test("the boxes of a UI file, of C and of the framework's bars take packed children", () => {
  const xml = '<interface><object class="GtkBox" id="box"/></interface>';
  const built = Gtk.Builder.new_from_string(xml, -1).get_object('box');
  for (const box of [built, Gtk.Box.new(Gtk.Orientation.HORIZONTAL, 0), new Gtk.Toolbar()]) {
    const [first, second, last] = leaves(3);
    box.insert_end(last, 0, false);
    box.pack_start(second, false);
    box.insert_start(first, 0, false);
    equal(children(box), [first, second, last]);
    allocate(box, 200, 60);
    ok(rect(last)[0] > 175, `the last child is at ${rect(last)}`);
    last.dispose();
    equal(children(box), [first, second]);
  }
});

test('a table is a Gtk.Box, but refuses to pack', () => {
  const child = leaf();
  throws(() => new Gtk.Table(1, 1).pack_start(child), /Table has cells.*attach\(\)/);
  equal(child.get_parent(), null);
});

test('a plain box that was packed at both ends is freed with its window', () =>
  assert_freed(async () => {
    const [window, box, button] = [new Gtk.Window(), new Gtk.Box(), new Gtk.Button('Close')];
    box.pack_start(leaf(), false);
    box.pack_end(button, false);
    window.add(box);
    button.signal_clicked().connect(() => window.dispose());
    await show(window);
    await click(button);
    return [window, box, button];
  }));
