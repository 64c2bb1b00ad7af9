import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { direct_children } from '../toolkit/widget-calls.js';
import { Allocator } from './allocator.js';

const { HORIZONTAL, VERTICAL } = Gtk.Orientation;

type Side = 'top' | 'bottom' | 'left' | 'right';

/** Where an alignment puts its child, how far it stretches it, and the pixels that it keeps free at each side. */
export type Placement = Record<`${'x' | 'y'}${'align' | 'scale'}` | `${Side}_padding`, number>;

type Box = Gtk.Widget & Placement;

/** Lays out an `Alignment`. It extends the layout of a box, in which GTK keeps a `Gtk.Box`'s properties. */
export class AlignmentLayout extends derivable(Gtk.BoxLayout) {
  static {
    set_type_name(this, 'XfcAlignmentLayout');
  }

  override vfunc_get_request_mode(box: Box): Gtk.SizeRequestMode {
    const { CONSTANT_SIZE, HEIGHT_FOR_WIDTH } = Gtk.SizeRequestMode;
    return shown_in(box).some((child) => child.get_request_mode() !== CONSTANT_SIZE)
      ? HEIGHT_FOR_WIDTH
      : CONSTANT_SIZE;
  }

  override vfunc_measure(
    box: Box,
    orientation: Gtk.Orientation,
    for_size: number,
  ): [number, number, number, number] {
    const is_width = orientation === HORIZONTAL;
    const padding = is_width ? box.left_padding + box.right_padding : box.top_padding + box.bottom_padding;
    let [minimum, natural] = [0, 0];
    for (const child of shown_in(box)) {
      const [least, most] = child.measure(
        orientation,
        is_width || for_size < 0 ? -1 : across(box, child, for_size).size,
      );
      [minimum, natural] = [Math.max(minimum, least), Math.max(natural, most)];
    }
    return [minimum + padding, natural + padding, -1, -1];
  }

  override vfunc_allocate(box: Box, width: number, height: number): void {
    for (const child of shown_in(box)) {
      const x = across(box, child, width);
      const room = height - box.top_padding - box.bottom_padding;
      const y = place(child.measure(VERTICAL, x.size), room, box.yalign, box.yscale);
      const left = (is_mirrored(box) ? box.right_padding : box.left_padding) + x.offset;
      new Allocator().allocate(child, left, box.top_padding + y.offset, x.size, y.size);
    }
  }
}

const shown_in = (box: Gtk.Widget): Gtk.Widget[] =>
  direct_children(box).filter((child) => child.should_layout());

const is_mirrored = (box: Box): boolean => box.get_direction() === Gtk.TextDirection.RTL;

interface Place {
  offset: number;
  size: number;
}

function across(box: Box, child: Gtk.Widget, width: number): Place {
  const room = width - box.left_padding - box.right_padding;
  return place(
    child.measure(HORIZONTAL, -1),
    room,
    is_mirrored(box) ? 1 - box.xalign : box.xalign,
    box.xscale,
  );
}

function place(
  [minimum, natural]: [number, number, ...number[]],
  room: number,
  align: number,
  scale: number,
): Place {
  const size = room > natural ? Math.floor(natural + (room - natural) * scale) : Math.max(room, minimum);
  return { offset: Math.floor(Math.max(room - size, 0) * align), size };
}
