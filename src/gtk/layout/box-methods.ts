// XFC's packing, for any Gtk.Box. GTK's own layout places the children, so packing costs nothing at a resize.
// They are kept in the order in which they are seen, for Tab and for assistive technology.
import Gtk from 'gi://Gtk?version=4.0';
import { observe } from '../../object/observe.js';
import { describe } from '../../object/reflection.js';
import { require_addable, require_child, require_count, require_type } from '../toolkit/misuse.js';
import { get_parent, insert_before, is_widget } from '../toolkit/widget-calls.js';
import { make_end_group } from './end-group.js';
import { boxes, pack, unpack, type BoxState } from './packing.js';
import { reorder } from './reorder.js';

/** src/gtk/extensions/box.ts describes them. */
export const box_methods = {
  pack_start(this: Gtk.Box, child: Gtk.Widget, expand = true, fill = true, padding = 0): void {
    const { end } = prepare(this, child, false, expand, fill, padding);
    insert_before.call(child, this, end?.first() ?? null);
    end?.added(child);
  },

  pack_end(this: Gtk.Box, child: Gtk.Widget, expand = true, fill = true, padding = 0): void {
    const state = prepare(this, child, true, expand, fill, padding);
    const end = (state.end ??= make_end_group(this));
    insert_before.call(child, this, end.first());
    end.added(child);
    end.set_first(child);
  },

  insert_start(this: Gtk.Box, child: Gtk.Widget, position: number, expand = true, fill = true, padding = 0) {
    require_position(position);
    this.pack_start(child, expand, fill, padding);
    this.reorder_child(child, position);
  },

  insert_end(this: Gtk.Box, child: Gtk.Widget, position: number, expand = true, fill = true, padding = 0) {
    require_position(position);
    this.pack_end(child, expand, fill, padding);
    this.reorder_child(child, position);
  },

  reorder_child(this: Gtk.Box, child: Gtk.Widget, position: number): void {
    require_child(this, child);
    require_position(position);
    reorder(this, state_of(this).end, child, position);
  },
};

/** Reading an attachment calls into GJS. Having one keeps a box's wrapper, so that it can be a key here. */
const quick_states = new WeakMap<Gtk.Box, BoxState>();

function prepare(
  box: Gtk.Box,
  child: Gtk.Widget,
  at_end: boolean,
  expand: boolean,
  fill: boolean,
  padding: number,
): BoxState {
  require_addable(box, child);
  if (typeof expand !== 'boolean' || fill !== true || padding !== 0) require_options(expand, fill, padding);
  let state = quick_states.get(box);
  if (!state) quick_states.set(box, (state = state_of(box)));
  pack(child, state.orientation, at_end, expand, fill, padding);
  return state;
}

function require_options(expand: boolean, fill: boolean, padding: number): void {
  require_type('expand', expand, 'boolean');
  require_type('fill', fill, 'boolean');
  require_count('The padding', padding);
}

let follows_removals = false;

function state_of(box: Gtk.Box): BoxState {
  const state = boxes.get(box);
  if (state) return state;
  if ('get_n_columns' in box)
    throw new TypeError(`${describe(box)} has cells, and no ends to pack at. Use attach().`);
  if (!follows_removals) observe(Gtk.Box.prototype, 'remove', { before: before_remove });
  follows_removals = true;
  box.connect('notify::orientation', read_orientation);
  return boxes.set(box, { orientation: box.get_orientation() });
}

function read_orientation(box: Gtk.Box): void {
  boxes.get(box)!.orientation = box.get_orientation();
}

function before_remove(box: Gtk.Box, [child]: [Gtk.Widget]): void {
  const state = boxes.get(box);
  if (!state || !is_widget(child) || get_parent.call(child) !== box) return;
  state.end?.removing(child);
  unpack(child);
}

function require_position(position: number): void {
  if (!Number.isInteger(position))
    throw new RangeError(`The position must be a whole number, or -1 for the last, not ${String(position)}.`);
}
