// Objects that the program did not put in their places by hand are met here.
'use deferred';

import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { observe } from '../../object/observe.js';
import { native_class, native_type_names, per_class } from '../../object/reflection.js';
import { children_of, note_attached } from '../containers/children.js';
import { note_expander } from '../toolkit/expander.js';
import { note_made } from '../toolkit/user-widgets.js';
import { is_widget } from '../toolkit/widget-calls.js';
import { adopt, built_signal } from './records.js';
import { watch_root_of } from './windows.js';

/** The parts that know their widget, with the method that gives it. */
const HOSTS: [type_name: RegExp, method: string][] = [
  [/^Gtk(EventController|LayoutManager)$/, 'get_widget'],
  [/^(Gtk(Assistant|Notebook|Stack)|Adw(Leaflet|Squeezer|Tab|ViewStack))Page$/, 'get_child'],
];

const host_method = per_class(
  (part) => HOSTS.find(([pattern]) => native_type_names(part).some((name) => pattern.test(name)))?.[1],
);

/** Makes `owner`, which has its first connection, end with its widget, if it is a part that has one. */
export function adopt_by_host(owner: object): void {
  if (!(owner instanceof GObject.Object)) return;
  const method = host_method(owner);
  const host: unknown = method && (Reflect.get(owner, method) as () => unknown).call(owner);
  if (is_widget(host)) adopt(host, owner);
}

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
