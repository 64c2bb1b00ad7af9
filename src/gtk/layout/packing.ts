// XFC's packing options, said in the properties of the child that GTK's box layout reads.
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { set_inset } from '../toolkit/insets.js';

/** What is known of a box once something has been packed into it. */
export interface BoxState {
  /** Asking GTK for an enum is the slowest step of packing a child. */
  orientation: Gtk.Orientation;
  end?: EndGroup;
}

/** The children that are packed at the end of a box. */
export interface EndGroup {
  /** The child with which the group begins. All that follow it belong to the group. */
  first(): Gtk.Widget | null;
  set_first(child: Gtk.Widget | null): void;
  /** Hears that `child`, at either end, was added, shown or hidden. */
  added(child: Gtk.Widget): void;
  /** Hears that `child`, at either end, is about to go. */
  removing(child: Gtk.Widget): void;
  update(): void;
}

export const boxes = new Attachment<BoxState>();

/** A child's own layout properties along a box. Undefined is an expand that was not set, or an align left alone. */
interface Saved {
  axis: typeof ACROSS;
  expand: boolean | undefined;
  align: Gtk.Align | undefined;
}

const widget = Gtk.Widget.prototype;

const methods = (axis: 'h' | 'v') =>
  ({
    get_expand: widget[`get_${axis}expand`],
    set_expand: widget[`set_${axis}expand`],
    get_expand_set: widget[`get_${axis}expand_set`],
    set_expand_set: widget[`set_${axis}expand_set`],
    get_align: widget[`get_${axis}align`],
    set_align: widget[`set_${axis}align`],
  }) as const;

const ACROSS = methods('h');
const DOWN = methods('v');
const { HORIZONTAL } = Gtk.Orientation;

interface Packing extends Saved {
  at_end: boolean;
  padding: number;
  /** The child's place in the order of packing. */
  rank: number;
}

const packings = new Attachment<Packing>();
const spacers = new Attachment<Saved>();
let next_rank = 0;

// Each child of each box comes this way, mostly before the engine has optimized it. So it makes one object, and no call
// that it can do without.
export function pack(
  child: Gtk.Widget,
  orientation: Gtk.Orientation,
  at_end: boolean,
  expand: boolean,
  fill: boolean,
  padding: number,
): void {
  if (packings.get(child)) unpack(child); // it may have left its last box behind that box's back
  const axis = orientation === HORIZONTAL ? ACROSS : DOWN;
  packings.set(child, {
    axis,
    expand: axis.get_expand_set.call(child) ? axis.get_expand.call(child) : undefined,
    align: fill ? undefined : axis.get_align.call(child),
    at_end,
    padding,
    rank: next_rank++,
  });
  axis.set_expand.call(child, expand);
  if (!fill) axis.set_align.call(child, Gtk.Align.CENTER);
  if (padding > 0) set_inset(child, 'padding', axis === ACROSS ? padding : 0, axis === DOWN ? padding : 0);
}

/** Gives `child` back the properties that it had before it was packed. */
export function unpack(child: Gtk.Widget): void {
  end_spacer(child);
  const packing = packings.take(child);
  restore(child, packing);
  if (packing?.padding) set_inset(child, 'padding', 0, 0);
}

/** Makes `child` take its box's spare room, and sit at the far end of it. */
export function begin_spacer(child: Gtk.Widget, orientation: Gtk.Orientation): void {
  const axis = orientation === HORIZONTAL ? ACROSS : DOWN;
  const expand = axis.get_expand_set.call(child) ? axis.get_expand.call(child) : undefined;
  spacers.set(child, { axis, expand, align: axis.get_align.call(child) });
  axis.set_expand.call(child, true);
  axis.set_align.call(child, Gtk.Align.END);
}

export function end_spacer(child: Gtk.Widget): void {
  restore(child, spacers.take(child));
}

export function is_packed_at_end(child: Gtk.Widget): boolean {
  return packings.get(child)?.at_end ?? false;
}

/** A child that came in by one of GTK's own methods has no rank, and stays next to its neighbour. */
export function rank_of(child: Gtk.Widget): number {
  return packings.get(child)?.rank ?? -1;
}

/** Puts `child` last in the order of packing. */
export function set_rank(child: Gtk.Widget): void {
  const packing = packings.get(child);
  if (packing) packing.rank = next_rank++;
}

function restore(child: Gtk.Widget, saved: Saved | undefined): void {
  if (!saved) return;
  saved.axis.set_expand.call(child, saved.expand ?? false);
  saved.axis.set_expand_set.call(child, saved.expand !== undefined);
  if (saved.align !== undefined) saved.axis.set_align.call(child, saved.align);
}
