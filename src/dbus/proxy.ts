import type { SignalProxy } from '../object/proxies.js';
import { connection_to, require_name, require_path, type BusOptions } from './bus.js';
import {
  description_of,
  member_of,
  type Inputs,
  type Interface,
  type Members,
  type Outputs,
  type Part,
  type Properties,
} from './interface.js';
import { Remote, require_options, type CallOptions } from './remote.js';
import type { AllReceived, AllSent, Received, Sent } from './values.js';

type Result<Types> = Types extends readonly []
  ? void
  : Types extends readonly [infer Only]
    ? Received<Only>
    : AllReceived<Types>;

/** An async function for each method of an interface. Options may follow its arguments. */
type Methods<T> = {
  readonly [Name in keyof T]: (
    ...args: [...AllSent<Inputs<T[Name]>>, options?: CallOptions]
  ) => Promise<Result<Outputs<T[Name]>>>;
};

/** A `signal_NAME()` for each signal of an interface. */
type SignalProxies<T> = {
  readonly [Name in keyof T & string as `signal_${Name}`]: () => SignalProxy<
    (...args: AllReceived<T[Name]>) => unknown
  >;
};

/** The last known value of each property, or undefined while there is none. */
type Values<T> = { readonly [Name in keyof T]: Received<T[Name]> | undefined };

/** What every proxy has. */
interface Common<All, Writable> {
  /** The unique name of the process that has the service's name, or null while none has. */
  readonly name_owner: string | null;
  /** The service has come, gone or been replaced. The proxy's properties are those of the new one by then. */
  signal_name_owner_changed(): SignalProxy<(name_owner: string | null) => unknown>;
  /** The property has changed. It is undefined when the service has gone. */
  signal_notify<Name extends keyof All>(
    name: Name,
  ): SignalProxy<(value: Received<All[Name]> | undefined) => unknown>;
  /** Asks the service, which is the way to read a property whose changes it does not tell. */
  get_property<Name extends keyof All>(name: Name, options?: CallOptions): Promise<Received<All[Name]>>;
  set_property<Name extends keyof Writable>(
    name: Name,
    value: Sent<Writable[Name]>,
    options?: CallOptions,
  ): Promise<void>;
  /** Cancels the proxy's calls and disconnects its slots, before its owner ends. */
  dispose(): void;
}

/** An object of another process that has the interface `I`, from `proxy()`. */
export type Proxy<I extends Interface> =
  I extends Interface<infer M>
    ? Methods<Part<M, 'methods'>> &
        Values<Properties<M>> &
        SignalProxies<Part<M, 'signals'>> &
        Common<Properties<M>, Part<M, 'writable_properties'>>
    : never;

/** Where a proxy finds its service, and how it calls that. */
interface ProxyOptions extends BusOptions {
  /** How long each call waits for its reply, in milliseconds. By default that is 25 seconds. */
  timeout?: number | undefined;
  /** False keeps the bus from starting a service that is not running. */
  auto_start?: boolean | undefined;
}

/**
 * Makes a proxy for the object at `path` of the service `name`, until `owner` ends. It resolves once the properties
 * are there, or the service is known to be absent.
 *
 * @example
 * const Greeter = DBus.declare_interface('org.example.Greeter', { methods: { Greet: { in: ['s'], out: ['s'] } } });
 * const greeter = await DBus.proxy(this, Greeter, 'org.example.Greeter', '/org/example/Greeter');
 * print(await greeter.Greet('Ada'));
 */
export function proxy<M extends Members>(
  owner: object,
  declared: Interface<M>,
  name: string,
  path: string,
  options?: ProxyOptions,
): Promise<Proxy<Interface<M>>>;
export async function proxy(
  owner: object,
  declared: Interface,
  name: string,
  path: string,
  { bus, timeout, auto_start = true }: ProxyOptions = {},
): Promise<object> {
  const description = description_of(declared);
  require_name(name);
  require_path(path);
  require_options({ timeout });
  const remote = new Remote(connection_to(bus), name, path, description, { timeout, auto_start });
  const face = face_of(remote);
  await remote.start(owner);
  return face;
}

function face_of(remote: Remote): object {
  const { name: interface_name, methods, properties, signals } = remote.description;
  const face = {
    get name_owner() {
      return remote.name_owner;
    },
    signal_name_owner_changed: () => remote.signals.proxy('name-owner'),
    signal_notify(name: string) {
      member_of(properties, name, 'property');
      return remote.signals.proxy(`notify::${name}`);
    },
    get_property: remote.get_property.bind(remote),
    set_property: remote.set_property.bind(remote),
    dispose: () => remote.dispose(),
  };
  const add = (key: string, descriptor: PropertyDescriptor): void => {
    // An object with a then() cannot be the value of a promise.
    if (Object.hasOwn(face, key) || key === 'then')
      throw new RangeError(`A proxy needs "${key}" for itself. Leave that out of ${interface_name}.`);
    Object.defineProperty(face, key, { ...descriptor, enumerable: true });
  };
  for (const name of methods.keys())
    add(name, { value: (...args: unknown[]) => remote.call_method(name, args) });
  for (const name of signals.keys()) add(`signal_${name}`, { value: () => remote.signals.proxy(name) });
  for (const name of properties.keys())
    add(name, {
      get: () => remote.value_of(name),
      set() {
        throw new TypeError(
          `A write can fail, so it is awaited: await proxy.set_property('${name}', value).`,
        );
      },
    });
  return face;
}
