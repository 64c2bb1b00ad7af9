'use deferred';

import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { observe } from '../../object/observe.js';
import { direct_children } from '../toolkit/widget-calls.js';
import { begin_spacer, boxes, end_spacer, is_packed_at_end, type EndGroup } from './packing.js';

/** The handler that follows a child's visibility. */
const watchers = new Attachment<number>();

// The handlers find the group from their emitter. One that held it would keep the box from being collected.
const on_box_changed = (box: Gtk.Widget): void => boxes.get(box)?.end?.update();
const on_child_changed = (child: Gtk.Widget): void => {
  const box = child.get_parent();
  if (box) boxes.get(box)?.end?.added(child);
};

let follows_additions = false;

export function make_end_group(box: Gtk.Box): EndGroup {
  if (!follows_additions)
    for (const name of ['append', 'prepend', 'insert_child_after'] as const)
      observe(Gtk.Box.prototype, name, {
        after: (box, [child]) => boxes.get(box)?.end && on_child_changed(child),
      });
  follows_additions = true;
  const group = new Group(box);
  box.connect('notify::homogeneous', on_box_changed);
  for (const child of direct_children(box)) group.added(child);
  return group;
}

/**
 * GTK 4 has no end to a box: where no child expands, it leaves the spare room after the last. So while none does,
 * the first visible child of this group is made to take that room, and to sit at the far end of it.
 */
class Group implements EndGroup {
  readonly #box: Gtk.Box;
  /** The visible children of the whole box that expand. */
  readonly #expanding = new Set<Gtk.Widget>();
  #first: Gtk.Widget | null = null;
  #spacer: Gtk.Widget | null = null;

  constructor(box: Gtk.Box) {
    this.#box = box;
  }

  first(): Gtk.Widget | null {
    // If it left behind the box's back, the group begins at the next child that was packed at the end.
    if (this.#first && this.#first.get_parent() !== this.#box)
      this.#first = direct_children(this.#box).find(is_packed_at_end) ?? null;
    return this.#first;
  }

  set_first(child: Gtk.Widget | null): void {
    this.#first = child;
    this.update();
  }

  added(child: Gtk.Widget): void {
    if (!watchers.get(child)) watchers.set(child, child.connect('notify::visible', on_child_changed));
    if (child === this.#spacer) this.#set_spacer(null);
    if (child.compute_expand(this.#box.get_orientation())) this.#expanding.add(child);
    else this.#expanding.delete(child);
    this.update();
  }

  removing(child: Gtk.Widget): void {
    const watcher = watchers.take(child);
    if (watcher) child.disconnect(watcher);
    if (child === this.#first) this.#first = child.get_next_sibling();
    this.#expanding.delete(child);
    this.update(child);
  }

  update(leaving?: Gtk.Widget): void {
    let child = this.#has_spare_room() ? this.first() : null;
    while (child && (child === leaving || !child.should_layout())) child = child.get_next_sibling();
    this.#set_spacer(child);
  }

  #has_spare_room(): boolean {
    for (const child of this.#expanding) {
      if (child.get_parent() === this.#box) return false;
      this.#expanding.delete(child);
    }
    return !this.#box.get_homogeneous();
  }

  #set_spacer(child: Gtk.Widget | null): void {
    if (child === this.#spacer) return;
    if (this.#spacer?.get_parent() === this.#box) end_spacer(this.#spacer);
    this.#spacer = child;
    if (child) begin_spacer(child, this.#box.get_orientation());
  }
}
