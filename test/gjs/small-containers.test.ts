// Button boxes, Alignment and the H and V forms of Paned. The places are those that GTK 2.24 gives.
import { Gtk, load_ui } from 'xfc-gjs';
import { assert_freed, click, close, equal, ok, press, show, test, throws, until } from 'xfc-gjs/testing';
import cases from '../cases/gtk2-button-boxes.jsonl' with { type: 'text' };
import { make_log } from '../support/helpers.js';
import { allocate, children, leaf, minimum, rect } from '../support/screen.js';

test("a button box has each of GTK 2's layouts, with secondary children and from right to left", () => {
  for (const line of cases.trim().split('\n')) {
    const { row, style, secondary, rtl, sizes, request, places } = JSON.parse(line);
    const box = new (row ? Gtk.HButtonBox : Gtk.VButtonBox)(style, 7);
    box.set_direction(rtl ? Gtk.TextDirection.RTL : Gtk.TextDirection.LTR);
    const leaves = sizes.map((size) => leaf(...size));
    leaves.forEach((each, index) => box[index % 2 ? 'pack_end' : 'pack_start'](each, true, true, 3));
    if (secondary >= 0) box.set_child_secondary(leaves[secondary], true);
    allocate(box, 601, 301);
    equal([minimum(box), leaves.map((each) => rect(each))], [request, places], line);
  }
});

test('a button box follows its layout, its spacing and its children', () => {
  const [box, a, b] = [new Gtk.HButtonBox(), leaf(), leaf()];
  const lefts = () => (allocate(box, 300, 30), children(box).map((child) => rect(child)[0]));
  equal([minimum(box), box.get_layout()], [[0, 0], Gtk.BUTTONBOX_DEFAULT_STYLE]);
  box.add(a);
  box.append(b);
  equal(lefts(), [0, 215]);
  box.set_layout(Gtk.BUTTONBOX_END);
  equal(lefts(), [130, 215]);
  box.set_spacing(10);
  equal(lefts(), [120, 215]);
  box.set_child_secondary(b, true);
  equal([lefts(), box.get_child_secondary(b)], [[215, 0], true]);
  box.remove(b);
  box.insert_start(b, 0);
  equal(
    [children(box), lefts()],
    [
      [b, a],
      [120, 215],
    ],
  );
  a.hide();
  equal(lefts()[0], 215);
  ok(box instanceof Gtk.ButtonBox && !box.compute_expand(Gtk.Orientation.HORIZONTAL));
  throws(() => box.set_layout(9), /layout must be a Gtk.BUTTONBOX_…, not 9/);
  throws(() => new Gtk.VButtonBox(true), /BUTTONBOX_…/);
  throws(() => box.set_child_secondary(leaf(), true), /not a child/);
});

test('an alignment places and stretches its child', () => {
  for (const [values, is_mirrored, expected] of [
    [[0, 0], false, [3, 1, 20, 10]],
    [[0.5, 0.5], false, [87, 44, 20, 10]],
    [[1, 0.25, 0.5, 1], false, [88, 1, 104, 97]],
    [[0.25, 1, 0.25, 0.5], true, [103, 45, 62, 53]],
    [[], false, [3, 1, 189, 97]],
  ]) {
    const [alignment, child] = [new Gtk.Alignment(...values), leaf(20, 10)];
    if (is_mirrored) alignment.set_direction(Gtk.TextDirection.RTL);
    alignment.set_padding(1, 2, 3, 8);
    alignment.add(child);
    allocate(alignment, 200, 100);
    equal([minimum(alignment), rect(child)], [[31, 13], expected], String(values));
  }
});

test('an alignment follows changes, holds one child, and gives a wrapping label its height', () => {
  const [alignment, child] = [new Gtk.Alignment({ xscale: 0, xalign: 1 }), leaf()];
  const placed = () => (allocate(alignment, 100, 50), rect(child));
  alignment.add(child);
  equal(placed(), [90, 0, 10, 50]);
  alignment.set(0, 1, 1, 0);
  equal(placed(), [0, 40, 100, 10]);
  alignment.set({ yalign: 0, left_padding: 4 });
  equal(
    [placed(), alignment.get_padding()],
    [
      [4, 0, 96, 10],
      [0, 0, 4, 0],
    ],
  );
  throws(() => alignment.add(leaf()), /Alignment holds only one child/);
  throws(() => alignment.set(0, 2, 0, 0), /yalign must be a number from 0 to 1, not 2/);
  throws(() => new Gtk.Alignment(0.5), /yalign/);

  child.dispose();
  equal(alignment.get_child(), null);
  const label = new Gtk.Label({ label: 'word '.repeat(40), wrap: true });
  alignment.add(label);
  const height = (widget, width) => widget.measure(Gtk.Orientation.VERTICAL, width)[0];
  equal(height(alignment, 204), height(label, 200));
});

test('the first pane keeps its size, unless it is packed to resize', () => {
  const widths = (fill) => {
    const [paned, first, second] = [new Gtk.HPaned(), leaf(30), leaf(30)];
    fill(paned, first, second);
    equal([paned.get_child1(), paned.get_child2()], [first, second]);
    allocate(paned, 300, 20);
    return [first, second].map((child) => rect(child, paned)[2] > 30);
  };
  equal(
    widths((paned, a, b) => (paned.add2(b), paned.add1(a))),
    [false, true],
  );
  equal(
    widths((paned, a, b) => (paned.add(a), paned.add(b))),
    [false, true],
  );
  equal(
    widths((paned, a, b) => (paned.pack1(a, true), paned.pack2(b))),
    [true, true],
  );
  equal(
    widths((paned, a, b) => (paned.pack1(a, true), paned.pack2(b, false))),
    [true, false],
  );

  const [column, plain] = [new Gtk.VPaned(), new Gtk.Paned()];
  equal([column.orientation, column.wide_handle, plain.wide_handle], [Gtk.Orientation.VERTICAL, true, false]);
  plain.pack1(leaf(), false, false);
  equal(plain.shrink_start_child, false);
  throws(() => plain.add1(leaf()), /first pane of this GtkPaned is full/);
  throws(() => plain.add2(plain.get_child1()), /already has a parent/);
});

test('they come from a UI file, nest, take input and are freed', async () => {
  const log = make_log();
  class Window extends Gtk.Window {
    ui = load_ui(
      this,
      `<interface><object class="VPaned" id="paned">
        <property name="start-child"><object class="Alignment" id="alignment">
          <property name="xscale">0</property><property name="xalign">1</property>
          <child><object class="GtkButton" id="lone">
            <child><object class="Arrow" id="arrow"><property name="arrow-type">down</property></object></child>
          </object></child>
        </object></property>
        <property name="end-child"><object class="HButtonBox" id="row">
          <property name="layout-style">4</property><property name="spacing">5</property>
          <child><object class="GtkButton" id="no"/></child><child><object class="GtkButton" id="yes"/></child>
        </object></property>
      </object></interface>`,
      { VPaned: Gtk.VPaned, Alignment: Gtk.Alignment, Arrow: Gtk.Arrow, HButtonBox: Gtk.HButtonBox },
    );
  }
  await assert_freed(async () => {
    const window = new Window({ default_width: 300, default_height: 120 });
    const { paned, arrow, row, lone, no, yes } = window.ui;
    window.add(paned);
    for (const [name, button] of Object.entries({ lone, no, yes }))
      button.signal_clicked().connect(() => log.push(window.visible && name));
    await show(window);
    const room = row.get_width();
    equal([rect(no)[0], rect(yes)[0], rect(lone)[0] + rect(lone)[2]], [room - 175, room - 85, room]);
    equal(arrow.icon_name, 'pan-down-symbolic');
    await click(lone);
    await click(no);
    await press('Tab', 'space');
    await until(() => log.length === 3);
    equal(log.take(), ['lone', 'no', 'yes']);
    await close(window);
    return [window, lone, yes];
  });
});

test('an arrow turns', () => {
  const arrow = new Gtk.Arrow();
  equal([arrow.arrow_type, arrow.icon_name], [Gtk.ArrowType.RIGHT, 'pan-end-symbolic']);
  equal(new Gtk.Arrow(Gtk.ArrowType.UP, Gtk.SHADOW_IN).icon_name, 'pan-up-symbolic');
  arrow.set(Gtk.ArrowType.LEFT, Gtk.SHADOW_OUT);
  equal(arrow.icon_name, 'pan-start-symbolic');
  arrow.arrow_type = Gtk.ArrowType.NONE;
  equal(arrow.icon_name, null);
  throws(() => new Gtk.Arrow('up'), /arrow type must be a Gtk.ARROW_…/);
  throws(() => arrow.set(Gtk.ArrowType.UP, 7), /SHADOW_…/);
});

test('they are freed with their window, though a slot inside refers to that', () =>
  assert_freed(async () => {
    const [window, paned, alignment, column] = [Gtk.Window, Gtk.HPaned, Gtk.Alignment, Gtk.VButtonBox].map(
      (Class) => new Class(),
    );
    const [button, arrow] = [new Gtk.Button(), new Gtk.Arrow()];
    button.add(arrow);
    column.add(button);
    alignment.add(column);
    paned.add1(alignment);
    window.add(paned);
    button.signal_clicked().connect(() => window.dispose());
    await show(window);
    await click(button);
    return [window, paned, alignment, column, button, arrow];
  }));
