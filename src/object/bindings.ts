import type GObject from 'gi://GObject?version=2.0';
import { connect, handler_of, type Connection } from '../sigc/connection.js';
import { adapt, require_slot, track_obj } from '../sigc/slot.js';
import { canonical } from './reflection.js';

type Name<T> = keyof T & string;

/**
 * Calls `slot` with a property's value, now and after each change.
 *
 * @example watch_property(entry, 'text', (text) => button.set_sensitive(text !== ''));
 */
export function watch_property<T extends GObject.Object, K extends Name<T>>(
  object: T,
  name: K,
  slot: (value: T[K]) => void,
): Connection {
  require_slot('watch_property()', slot);
  const tell = adapt(() => slot(object[name]), slot);
  const connection = object.signal_notify(canonical(name)).connect(tell);
  if (connection.connected()) tell();
  return connection;
}

/**
 * Makes a property of `target` follow one of `source`, from now until either is disposed. With `both_ways`, or with a
 * function `back`, the source follows the target too.
 *
 * @example bind_property(dial, 'value', label, 'label', { transform: (value) => `${value} %` });
 */
export function bind_property<
  S extends GObject.Object,
  From extends Name<S>,
  T extends GObject.Object,
  To extends Name<T>,
>(
  source: S & NoInfer<Record<From, T[To]>>,
  from: From,
  target: T,
  to: To,
  options?: { both_ways: true },
): Connection;
export function bind_property<
  S extends GObject.Object,
  From extends Name<S>,
  T extends GObject.Object,
  To extends Name<T>,
>(
  source: S,
  from: From,
  target: T,
  to: To,
  options: { transform: (value: S[From]) => T[To]; back?: (value: T[To]) => S[From] },
): Connection;
export function bind_property(
  source: GObject.Object,
  from: string,
  target: GObject.Object,
  to: string,
  options: { both_ways?: true; transform?: (value: never) => unknown; back?: (value: never) => unknown } = {},
): Connection {
  const same = (value: unknown): unknown => value;
  let copying = false;
  const copier =
    (a: object, a_name: string, b: object, b_name: string, transform = same as (value: never) => unknown) =>
    () => {
      if (copying) return; // a pair of transforms need not give back what went in
      copying = true;
      try {
        if (!Reflect.set(b, b_name, transform(Reflect.get(a, a_name) as never)))
          throw new TypeError(`The property "${b_name}" cannot be written.`);
      } finally {
        copying = false;
      }
    };
  const forward = copier(source, from, target, to, options.transform);
  const backward = options.both_ways || options.back ? copier(target, to, source, from, options.back) : null;

  return connect([source, target], () => {
    // The second is made even for one way, since that checks its name.
    const reverse = target
      .signal_notify(canonical(to))
      .connect(track_obj(backward ?? (() => undefined), source));
    if (!backward) reverse.disconnect();
    const parts = [source.signal_notify(canonical(from)).connect(track_obj(forward, target)), reverse];
    forward();
    return handler_of(parts);
  });
}
