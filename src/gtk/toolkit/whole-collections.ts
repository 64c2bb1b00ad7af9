// GJS before 1.82 blocks every callback from the start of a collection's sweep to its end. The engine cuts the sweep
// of a large heap into slices and runs the program in between, so timers, signals and the results of async calls are
// lost at random. A collection that runs in one piece has no such gaps, but GJS has no switch for that: it takes a
// call into the engine.
import gi from 'gi';
import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { needs_workaround } from '../../object/workarounds.js';

/** `JS::DisableIncrementalGC(JSContext*)`, of SpiderMonkey's public API. */
const DISABLE_INCREMENTAL_GC = '_ZN2JS20DisableIncrementalGCEP9JSContext';

/** A C pointer, where 0 is NULL. */
type Address = number;

export function make_collections_whole(): void {
  if (!needs_workaround('whole-collections')) return;
  const engine = apply('gjs_context_get_native_context', call('gjs_context_get_current', null));
  apply(DISABLE_INCREMENTAL_GC, engine);
}

/** Calls the C function `name` with `pointer` alone. Without either of them it does nothing, and gives NULL. */
function apply(name: string, pointer: Address): Address {
  const [holder, address] = [new GObject.Object(), call('dlsym', null, name)];
  if (!pointer || !address) return 0;
  // call() must pass an object first. This pair takes one, and hands the pointer on to the function.
  call('g_object_set_data', holder, 'pointer', pointer);
  return call('g_object_dup_data', holder, 'pointer', address, 0);
}

/** Calls a C function that has no introspection data. A closure in a UI file can name any. */
function call(name: string, first: GObject.Object | null, ...rest: (string | Address)[]): Address {
  const constants = rest.map(
    (value) => `<constant type="${typeof value === 'string' ? 'gchararray' : 'gulong'}">${value}</constant>`,
  );
  // Loaded only here, since a worker has no other use for it.
  const builder = (gi.require('Gtk', '4.0') as typeof Gtk).Builder.new_from_string(
    `<interface><object class="GtkNumericSorter" id="holder"><property name="expression">
      <closure type="gulong" function="${name}">${constants.join('')}</closure>
    </property></object></interface>`,
    -1,
  );
  const result = new GObject.Value();
  builder.get_object<Gtk.NumericSorter>('holder').get_expression()!.evaluate(first, result);
  return Number.isSafeInteger(result.get_ulong()) ? result.get_ulong() : 0;
}
