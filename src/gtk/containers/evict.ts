'use deferred';

import type Gtk from 'gi://Gtk?version=4.0';
import { object_properties, read_property, write_property } from '../../object/object-properties.js';
import { is_derived, native_type_names } from '../../object/reflection.js';
import { own_removals } from './children.js';
import { detach } from './detach.js';

/** The properties that hold a child, unlike those that only point at a widget, such as `visible-child`. */
const PLACE =
  /^((extra-)?child|content|sidebar|sheet|bottom-bar|header-suffix|popover|(title|start-action|end-action)-widget)$/;

/**
 * Takes `child` out of a container of no known kind, which is the nearest of `containers` above it and is being
 * disposed too. One without fields is left there, since it can hold nothing.
 */
export function evict(child: Gtk.Widget, containers: ReadonlyMap<Gtk.Widget, unknown>): void {
  if (own_removals.get(child)) return void detach(child);
  if (!is_derived(child) && Object.keys(child).length === 0) return;
  const parent = child.get_parent();
  let container = parent;
  while (container && !containers.has(container)) container = container.get_parent();
  if (!container) return;

  const place = object_properties(container).find(
    (spec) => PLACE.test(spec.name) && read_property(container, spec) === child,
  );
  const type_name = native_type_names(container)[0] ?? '';
  if (place) write_property(container, place, null);
  else if (!detach(child) && container === parent && /^Adw(NavigationView|Squeezer|WrapBox)$/.test(type_name))
    (container as Gtk.Box).remove(child);
}
