import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import {
  BUTTONBOX_CENTER,
  BUTTONBOX_END,
  BUTTONBOX_SPREAD,
  BUTTONBOX_START,
} from '../toolkit/layout-constants.js';
import { direct_children } from '../toolkit/widget-calls.js';
import { Allocator } from './allocator.js';

const { HORIZONTAL, VERTICAL } = Gtk.Orientation;

// GTK 2's, in pixels.
const [MIN_WIDTH, MIN_HEIGHT, EXTRA_WIDTH] = [85, 27, 8];

type Box = Gtk.Widget & { layout_style: number };

/** Marks the children that stand apart from the others. */
export const secondaries = new Attachment<boolean>();

/** Lays out a `ButtonBox`. It extends the layout of a box, in which GTK keeps a `Gtk.Box`'s properties. */
export class ButtonBoxLayout extends derivable(Gtk.BoxLayout) {
  static {
    set_type_name(this, 'XfcButtonBoxLayout');
  }

  override vfunc_get_request_mode(): Gtk.SizeRequestMode {
    return Gtk.SizeRequestMode.CONSTANT_SIZE;
  }

  override vfunc_measure(box: Box, orientation: Gtk.Orientation): [number, number, number, number] {
    const children = shown_in(box);
    let size = cell_of(children)[orientation === HORIZONTAL ? 0 : 1];
    if (children.length === 0) size = 0;
    else if (orientation === this.get_orientation()) {
      const gaps = children.length + (box.layout_style === BUTTONBOX_SPREAD ? 1 : -1);
      size = children.length * size + gaps * this.get_spacing();
    }
    return [size, size, -1, -1];
  }

  override vfunc_allocate(box: Box, width: number, height: number): void {
    const children = shown_in(box);
    const [cell_width, cell_height] = cell_of(children);
    const is_row = this.get_orientation() === HORIZONTAL;
    const is_mirrored = box.get_direction() === Gtk.TextDirection.RTL;
    const apart = children.filter((child) => secondaries.get(child));
    const [room, cell] = is_row ? [width, cell_width] : [height, cell_height];
    const places = plan(box.layout_style, room, cell, this.get_spacing(), children.length, apart.length);
    const allocator = new Allocator();

    for (const child of children) {
      const group = apart.includes(child) ? 'secondary' : 'primary';
      const along = places[group];
      places[group] += places.step;
      const x = !is_row ? half(width - cell_width) : is_mirrored ? width - along - cell_width : along;
      allocator.allocate(child, x, is_row ? half(height - cell_height) : along, cell_width, cell_height);
    }
  }
}

const shown_in = (box: Gtk.Widget): Gtk.Widget[] =>
  direct_children(box).filter((child) => child.should_layout());

const half = (pixels: number): number => Math.floor(pixels / 2);

/** The size that each child gets. */
function cell_of(children: Gtk.Widget[]): [width: number, height: number] {
  const width = Math.max(
    MIN_WIDTH,
    ...children.map((child) => child.measure(HORIZONTAL, -1)[1] + EXTRA_WIDTH),
  );
  return [width, Math.max(MIN_HEIGHT, ...children.map((child) => child.measure(VERTICAL, width)[1]))];
}

/** Where each group begins, and how far it is from one child to the next. */
function plan(
  style: number,
  room: number,
  cell: number,
  spacing: number,
  count: number,
  apart: number,
): Record<'primary' | 'secondary' | 'step', number> {
  const step = cell + spacing;
  const left_by = (children: number): number => room - (children * step - spacing);
  if (style === BUTTONBOX_START) return { primary: 0, secondary: left_by(apart), step };
  if (style === BUTTONBOX_END) return { primary: left_by(count - apart), secondary: 0, step };
  if (style === BUTTONBOX_CENTER)
    return { primary: half(left_by(count - apart)) + half(apart * step), secondary: 0, step };

  const has_margins = style === BUTTONBOX_SPREAD || count === 1;
  const gap = Math.floor((room - count * cell) / (count + (has_margins ? 1 : -1)));
  const primary = has_margins ? gap : 0;
  return { primary, secondary: primary + (count - apart) * (cell + gap), step: cell + gap };
}
