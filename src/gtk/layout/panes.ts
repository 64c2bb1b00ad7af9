import type Gtk from 'gi://Gtk?version=4.0';
import { describe } from '../../object/reflection.js';
import { require_addable, require_type } from '../toolkit/misuse.js';

/** As in XFC, the handle can be seen, and a change of size goes to the second child. */
export const PANED_DEFAULTS = { wide_handle: true, resize_start_child: false };

export function pack_pane(
  paned: Gtk.Paned,
  side: 'start' | 'end',
  child: Gtk.Widget,
  resize: boolean,
  shrink: boolean,
): void {
  require_addable(paned, child);
  require_type('resize', resize, 'boolean');
  require_type('shrink', shrink, 'boolean');
  if (paned[`get_${side}_child`]())
    throw new Error(
      `The ${side === 'start' ? 'first' : 'second'} pane of this ${describe(paned)} is full. ` +
        `Dispose its child first, or call set_${side}_child(null).`,
    );
  paned[`set_${side}_child`](child);
  paned[`set_resize_${side}_child`](resize);
  paned[`set_shrink_${side}_child`](shrink);
}
