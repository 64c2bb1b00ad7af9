// The methods of a file's owner as its signal handlers.
import type { XmlElement } from '@rgrove/parse-xml';
import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { report_from_handler, watch_handler } from '../../object/handlers.js';
import { NativeSignal } from '../../object/native-signal.js';
import { find_signal } from '../../object/proxies.js';
import { describe, is_derived } from '../../object/reflection.js';
import { connect } from '../../sigc/connection.js';
import { has_ended, type Handler } from '../../sigc/lifetime.js';
import { mem_fun, type Callable } from '../../sigc/slot.js';
import { weak_ref } from '../toolkit/weak-ref.js';
import { is_yes } from './builder-file.js';
import type { Link } from './scope.js';

export type Ref = () => GObject.Object | null;

export function method_of(owner: GObject.Object, name: string): Callable {
  const method: unknown = Reflect.get(owner, name);
  if (typeof method === 'function') return method as Callable;
  throw new Error(`The UI file needs a method ${name}() in ${describe(owner)}.`);
}

/** Connects a `<signal>` of `emitter`. `object` is the one that it names. */
export function connect_handler(
  owner: Gtk.Widget,
  emitter: GObject.Object,
  { attributes }: XmlElement,
  object: GObject.Object | null,
): void {
  const { name = '', handler = '', after } = attributes;
  const [stem = '', detail] = name.split('::');
  const member = stem.replaceAll('-', '_');
  const signal = find_signal(emitter, member);
  if (!signal)
    throw new Error(`The UI file connects to "${name}", and ${describe(emitter)} has no such signal.`);
  const method = method_of(owner, handler);
  const is_virtual = handler === `on_${member}` && is_derived(owner) && !Object.hasOwn(owner, handler);
  if (is_virtual && emitter === owner) return; // it has been connected since the owner was made

  const objects = object && object !== owner ? [weak_ref(object)] : [];
  if (is_yes(after) && signal instanceof NativeSignal) {
    const full_name = name.replace(/^notify::.*/, (notify) => notify.replaceAll('_', '-'));
    const callback = weak_handler(weak_ref(owner), handler, stem, objects, false);
    return connect_after(owner, emitter, full_name, callback);
  }
  signal.connect(emitter, mem_fun(owner, objects[0] ? offering(objects, method) : method), detail);
}

/** Only a method that has a parameter for it gets the object, so that one with a default keeps that. */
function offering(objects: Ref[], method: Callable): Callable {
  return function (this: unknown, ...args) {
    return method.apply(this, method.length > args.length ? [...args, ...objects.map((ref) => ref())] : args);
  };
}

function connect_after(owner: Gtk.Widget, emitter: GObject.Object, name: string, callback: Callable): void {
  connect([emitter, owner], () => {
    const id = GObject.signal_connect_after(emitter, name, callback);
    return handler_at(weak_ref(emitter), id);
  });
}

function handler_at(emitter: Ref, id: number): Handler {
  const with_handler = (act: (emitter: GObject.Object, id: number) => void): void => {
    const object = emitter();
    if (object && GObject.signal_handler_is_connected(object, id)) act(object, id);
  };
  return {
    remove: () => with_handler(GObject.signal_handler_disconnect),
    set_blocked: (blocked) =>
      with_handler(blocked ? GObject.signal_handler_block : GObject.signal_handler_unblock),
  };
}

/**
 * For a `<signal>` in the row that is called `row`. GtkBuilder connects it: a connection that the owner knew of would
 * keep each row that the list has dropped.
 */
export function row_handler(owner: Gtk.Widget, { attributes }: XmlElement, row: string): Link {
  const { name = '', handler = '', object = row } = attributes;
  method_of(owner, handler);
  return link_row.bind(null, weak_ref(owner), handler, name, [...new Set([object, row])]);
}

function link_row(
  owner: Ref,
  handler: string,
  signal: string,
  ids: string[],
  builder: Gtk.Builder,
): Callable {
  const objects = ids.map((id) => weak_ref(builder.get_object(id)));
  return weak_handler(owner, handler, signal, objects, true);
}

function weak_handler(ref: Ref, name: string, signal: string, objects: Ref[], in_row: boolean): Callable {
  return (emitter, ...args) => {
    const owner = ref();
    if (!owner || has_ended(owner)) return null;
    try {
      const method = method_of(owner, name);
      const result = in_row
        ? method.call(owner, ...args, ...objects.map((object) => object()))
        : offering(objects, method).apply(owner, args);
      return watch_handler(result, emitter as GObject.Object, signal) ? null : result;
    } catch (error) {
      report_from_handler(error, emitter as GObject.Object, signal);
      return null;
    }
  };
}
