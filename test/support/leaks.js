import System from 'system';
import { GLib, GObject, Gtk } from 'xfc-gjs';
import { sleep } from './harness.js';

/**
 * Returns a function that tells whether `object` has been freed, and that does not hold it.
 * A WeakRef never clears on GJS 1.74, but a binding knows when its source has gone.
 */
export function probe(object) {
  const { name, value_type } = GObject.Object.list_properties
    .call(object.constructor)
    .find(({ flags }) => flags & GObject.ParamFlags.READABLE);
  const target = new Gtk.StringSorter();
  const keep = () => [false, value_type];
  const binding = object.bind_property_full(name, target, 'ignore-case', 0, keep, null);
  return is_freed.bind(null, binding, target);
}

const is_freed = (binding) => binding.dup_source() === null;

/** Collects garbage until all `probes` say that their objects are freed. Returns the number that never do. */
export async function survivors(...probes) {
  for (let round = 0; round < 12 && !(round > 0 && probes.every((freed) => freed())); round++) {
    // Asking a probe makes a wrapper for an object that is alive, so each round collects more than once.
    for (let pass = 0; pass < 3; pass++) {
      // With no JS on the stack, the JIT drops its caches too. They hold the last few closures that were called.
      GLib.idle_add(GLib.PRIORITY_DEFAULT, System.gc);
      await sleep(round * 5);
    }
  }
  return probes.filter((freed) => !freed()).length;
}
