import Gio from 'gi://Gio?version=2.0';
import type GLib from 'gi://GLib?version=2.0';
import { needs_workaround } from '../object/workarounds.js';
import { keep, type Reach } from '../sigc/keep.js';
import { connection_to, require_path, type BusOptions } from './bus.js';
import { is_io_error } from './error.js';
import {
  description_of,
  introspection_of,
  type Description,
  type Inputs,
  type Interface,
  type Members,
  type Outputs,
  type Part,
  type Properties,
} from './interface.js';
import { end_at_shutdown } from './ownership.js';
import { Skeleton } from './skeleton.js';
import type { AllReceived, AllSent, Received, Sent } from './values.js';

type Answer<Types> = Types extends readonly []
  ? unknown
  : Types extends readonly [infer Only]
    ? Sent<Only>
    : Readonly<AllSent<Types>>;

/** The methods, properties and signals that the interface `I` declares. */
type MembersOf<I> = I extends Interface<infer M> ? M : never;

/** An object that has the methods and properties of the interface `I`. */
export type Implementation<I extends Interface> = Methods<Part<MembersOf<I>, 'methods'>> &
  Readable<Part<MembersOf<I>, 'properties'>> &
  Writable<Part<MembersOf<I>, 'writable_properties'>>;

/** A function for each method of an interface. It returns the reply, or a promise for it. */
type Methods<T> = {
  [Name in keyof T]: (
    ...args: AllReceived<Inputs<T[Name]>>
  ) => Answer<Outputs<T[Name]>> | Promise<Answer<Outputs<T[Name]>>>;
};
/** A value for each property that other programs can only read. */
type Readable<T> = { readonly [Name in keyof T]: Sent<T[Name]> };
/** A value for each property that other programs can also set. */
type Writable<T> = { -readonly [Name in keyof T]: Received<T[Name]> };

/** An object that is on the bus, from `export_object()`. Once it has left, these do nothing. */
export interface Export<I extends Interface> {
  emit<Name extends keyof Part<MembersOf<I>, 'signals'>>(
    name: Name,
    ...args: AllSent<Part<MembersOf<I>, 'signals'>[Name]>
  ): void;
  /** Tells the peers the new values of these properties. */
  notify(...names: [keyof Properties<MembersOf<I>>, ...(keyof Properties<MembersOf<I>>)[]]): void;
  /** Takes the object off the bus before its owner ends. */
  dispose(): void;
}

/**
 * Puts `implementation` on the bus, until `owner` ends.
 *
 * @example
 * const Greeter = DBus.declare_interface('org.example.Greeter', { methods: { Greet: { in: ['s'], out: ['s'] } } });
 * DBus.export_object(this, Greeter, '/org/example/Greeter', { Greet: (name) => `Hello, ${name}!` });
 */
export function export_object<M extends Members>(
  owner: object,
  declared: Interface<M>,
  path: string,
  implementation: NoInfer<Implementation<Interface<M>>>,
  options?: BusOptions,
): Export<Interface<M>>;
export function export_object(
  owner: object,
  declared: Interface,
  path: string,
  implementation: object,
  { bus }: BusOptions = {},
): Export<Interface<Required<Members>>> {
  const description = description_of(declared);
  require_path(path);
  const connection = connection_to(bus);
  const skeleton = new Skeleton(connection, path, description, implementation);
  const link = keep(owner, skeleton, register.bind(null, connection, path, description));
  end_at_shutdown(owner, link);
  return {
    emit: (name, ...args) => void (link.connected() && skeleton.emit(name, args)),
    notify: (...names) => void (link.connected() && skeleton.notify(names)),
    dispose: () => link.disconnect(),
  };
}

function register(
  connection: Gio.DBusConnection,
  path: string,
  description: Description,
  reach: Reach<Skeleton>,
): (() => void)[] {
  // GLib 2.84 brought the second, since the first leaks each call.
  const sound = Reflect.get(connection, 'register_object_with_closures2') as Register | undefined;
  const on_call = (...args: unknown[]): void => {
    const [, , , interface_name, method, body, invocation] = args as Call;
    const skeleton = reach();
    if (skeleton) void skeleton.answer(interface_name, method, body, invocation);
    else invocation.return_dbus_error('org.freedesktop.DBus.Error.UnknownObject', `${path} has gone.`);
    if (!sound && needs_workaround('dbus-call-leak')) drop_reference(invocation);
  };
  try {
    // With no functions for the properties, GLib checks those calls too and passes them on, so that they can fail.
    const info = introspection_of(description);
    const id = (sound ?? connection.register_object).call(connection, path, info, on_call, null, null);
    return [() => void connection.unregister_object(id)];
  } catch (cause) {
    if (!is_io_error(cause, Gio.IOErrorEnum.EXISTS)) throw cause;
    throw new Error(
      `${description.name} is exported at ${path} already. Dispose of that export, or choose another path.`,
      { cause },
    );
  }
}

type Register = Gio.DBusConnection['register_object'];
type Call = [unknown, unknown, unknown, string, string, GLib.Variant, Gio.DBusMethodInvocation];

function drop_reference(invocation: Gio.DBusMethodInvocation): void {
  try {
    invocation.unref();
  } catch {
    // A GJS that forbids this keeps the leak.
  }
}
