// Each case is a tree of boxes and tables, with the place that GTK 2.24 gave each of its visible leaves.
import { Gtk } from 'xfc-gjs';
import cases from '../cases/gtk2-layouts.jsonl' with { type: 'text' };
import { equal, ok, test } from 'xfc-gjs/testing';
import { allocate, leaf, minimum, rect } from '../support/screen.js';

/** The two toolkits hand out rounding remainders differently. */
const TOLERANCE = 4;

const options = (names) => names.reduce((all, name) => all | Gtk[name.toUpperCase()], 0);

function make(node, leaves) {
  if (node.type === 'leaf') {
    const widget = Object.assign(leaf(node.width, node.height), { visible: !node.hidden });
    if (!node.hidden) leaves.push(widget);
    return widget;
  }
  const container = node.type === 'table' ? make_table(node, leaves) : make_box(node, leaves);
  container.set_border_width(node.border);
  return container;
}

function make_box({ type, homogeneous, spacing, children }, leaves) {
  const box = new (type === 'hbox' ? Gtk.HBox : Gtk.VBox)(homogeneous, spacing);
  for (const { end, expand, fill, padding, node } of children)
    box[end ? 'pack_end' : 'pack_start'](make(node, leaves), expand, fill, padding);
  return box;
}

function make_table({ rows, columns, homogeneous, row_spacing, column_spacing, children }, leaves) {
  const table = new Gtk.Table(rows, columns, homogeneous);
  table.set_row_spacings(row_spacing);
  table.set_col_spacings(column_spacing);
  for (const { node, left, right, top, bottom, xoptions, yoptions, xpadding, ypadding } of children)
    table.attach(
      make(node, leaves),
      left,
      right,
      top,
      bottom,
      options(xoptions),
      options(yoptions),
      xpadding,
      ypadding,
    );
  return table;
}

const is_near = (actual, expected) =>
  actual.every((value, index) => Math.abs(value - expected[index]) <= TOLERANCE);

for (const [index, line] of cases.trim().split('\n').entries())
  test(`layout ${index + 1} is GTK 2's`, () => {
    const { root, rtl, size, rects, minimum: asked } = JSON.parse(line);
    Gtk.Widget.set_default_direction(rtl ? Gtk.TextDirection.RTL : Gtk.TextDirection.LTR);
    const leaves = [];
    const frame = new Gtk.Box({ layout_manager: new Gtk.BinLayout() });
    frame.append(make(root, leaves));
    equal(minimum(frame), asked, 'minimum');

    allocate(frame, ...size);
    equal(leaves.length, rects.length);
    for (const [number, widget] of leaves.entries())
      ok(
        is_near(rect(widget, frame), rects[number]),
        `leaf ${number}: ${rect(widget, frame)}, not ${rects[number]}`,
      );
  });
