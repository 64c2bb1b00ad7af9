import type Gtk from 'gi://Gtk?version=4.0';
import { report } from '../../object/errors.js';
import { describe } from '../../object/reflection.js';
import { own_removals } from '../containers/children.js';
import { get_parent } from '../toolkit/widget-calls.js';

/** Tells of a menu or an item that has been put into one of GTK's containers, where it would show nothing. */
export function report_if_packed(widget: Gtk.Widget, cure: string): void {
  const parent = get_parent.call(widget);
  if (!parent) return;
  own_removals.take(widget);
  report(new TypeError(`A ${describe(widget)} shows nothing in a ${describe(parent)}. ${cure}`));
}
