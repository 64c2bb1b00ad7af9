// The widgets that GtkBuilder makes are met here, as no constructor of ours sees them.
'use deferred';

import Gtk from 'gi://Gtk?version=4.0';
import { observe } from '../../object/observe.js';
import { native_class } from '../../object/reflection.js';
import { children_of, note_attached } from '../containers/children.js';
import { note_expander } from '../toolkit/expander.js';
import { note_made } from '../toolkit/user-widgets.js';
import { is_widget } from '../toolkit/widget-calls.js';
import { built_signal } from './records.js';
import { watch_root_of } from './windows.js';

/** Counts a widget that GtkBuilder made as the program's. */
export function note_built(widget: Gtk.Widget): void {
  note_made(widget);
  watch_root_of(widget);
  if (widget instanceof Gtk.Expander) note_expander(widget);
  const parent = widget instanceof Gtk.Popover && widget.get_parent();
  if (parent && !children_of(parent).includes(widget)) note_attached(widget, parent);
  built_signal.emit(widget);
}

let is_watching = false;

export function watch_builder(builder: Gtk.Builder): void {
  if (is_watching) return;
  is_watching = true;
  observe(native_class(builder).prototype as Gtk.Builder, 'get_object', {
    after: (_builder, _args, object) => is_widget(object) && note_built(object),
  });
}
