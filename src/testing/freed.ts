import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import { look_for_collected } from '../gtk/toolkit/collection-watch.js';
import { class_of, describe } from '../object/reflection.js';
import { counted, next_turn } from './waiting.js';

/** The object, or the objects, that must be freed. */
type Subjects = GObject.Object | GObject.Object[];

/**
 * Fails unless what `use` returns is freed afterwards. It is a function so that no variable holds on to that.
 *
 * @example
 * await assert_freed(async () => {
 *   const window = await show(new Window());
 *   await close(window);
 *   return window;
 * });
 */
export async function assert_freed(use: () => Subjects | Promise<Subjects>): Promise<void> {
  if (typeof use !== 'function')
    throw new TypeError('assert_freed() needs a function that makes, uses and returns a window.');
  const subjects = await Promise.resolve(use()).then(watch);
  if ((await counted(survivors(...subjects.map(({ is_freed }) => is_freed)))) === 0) return;
  const alive = subjects.filter(({ is_freed }) => !is_freed()).map(({ name }) => name);
  throw new Error(
    `Not freed: ${alive.join(', ')}. Was it closed? If so, look for a variable that holds it, or for a slot on a ` +
      'timer or a long-lived object that does not track it with sigc.mem_fun() or sigc.track_obj().',
  );
}

function watch(subjects: Subjects): { name: string; is_freed: () => boolean }[] {
  const objects = [subjects].flat();
  if (objects.length === 0 || !objects.every((object) => object instanceof GObject.Object))
    throw new TypeError('The function for assert_freed() must return the window, or a list of objects.');
  return objects.map((object) => ({ name: describe(object), is_freed: probe(object) }));
}

/**
 * Returns a function that tells whether `object` has been freed, and that does not hold it.
 * A WeakRef never clears on GJS 1.74, but a binding knows when its source has gone.
 */
export function probe(object: GObject.Object): () => boolean {
  const readable = GObject.Object.list_properties
    .call(class_of(object))
    .find(({ flags }) => flags & GObject.ParamFlags.READABLE);
  if (!readable) throw new TypeError(`${describe(object)} has no property, so it cannot be watched.`);
  const target = new Gtk.StringSorter();
  const binding = object.bind_property_full(
    readable.name,
    target,
    'ignore-case',
    GObject.BindingFlags.DEFAULT,
    pass_nothing,
    null,
  );
  return is_freed.bind(null, binding, target);
}

const pass_nothing = (): [boolean, boolean] => [false, false];
const is_freed = (binding: GObject.Binding, _target: GObject.Object): boolean =>
  binding.dup_source() === null;

/** Collects garbage until all `probes` say that their objects are freed. Returns the number that never do. */
export async function survivors(...probes: (() => boolean)[]): Promise<number> {
  for (let round = 0; round < 12 && !(round > 0 && probes.every((freed) => freed())); round++) {
    // Asking a probe makes a wrapper for an object that is alive, so each round collects more than once.
    for (let pass = 0; pass < 3; pass++) {
      // With no JS on the stack, the JIT drops its caches too. They hold the last few closures that were called.
      GLib.idle_add(GLib.PRIORITY_DEFAULT, System.gc as () => boolean);
      await next_turn(round * 5);
    }
    look_for_collected(); // which a timer does, too seldom for a test
  }
  return probes.filter((freed) => !freed()).length;
}
