// The working part of a proxy. Gio.DBusProxy keeps its subscriptions until it is collected, and warns of a property
// of the wrong type.
import Gio from 'gi://Gio?version=2.0';
import type GLib from 'gi://GLib?version=2.0';
import { is_record, pack, unpack } from '../object/variants.js';
import type { Connection } from '../sigc/connection.js';
import { keep, type Reach } from '../sigc/keep.js';
import { BUS, call, subscribe, type Address, type Manner } from './bus.js';
import { standard_error } from './error.js';
import { member_of, PROPERTIES, type Description } from './interface.js';
import { Signals } from './ownership.js';
import { entries_of, fits, pack_all, pack_value, tuple_of, unpack_all, unpack_value } from './values.js';

/** What may follow the arguments of a proxy's call. */
export interface CallOptions {
  /** In milliseconds, or `Infinity`. */
  timeout?: number | undefined;
  cancellable?: Gio.Cancellable | null | undefined;
}

export function require_options(options: CallOptions): void {
  const { timeout = 1, cancellable, ...rest } = Object(options) as CallOptions;
  const is_cancellable = !cancellable || cancellable instanceof Gio.Cancellable;
  if (!is_record(options) || Object.keys(rest).length > 0 || !is_cancellable)
    throw new TypeError('After its arguments, a call takes only { timeout, cancellable }.');
  if (typeof timeout !== 'number' || !(timeout > 0))
    throw new RangeError(`A timeout must be a number of milliseconds above 0, not ${timeout}.`);
}

function throw_cancelled(): void {
  const cancellable = new Gio.Cancellable();
  cancellable.cancel();
  cancellable.set_error_if_cancelled();
}

const ignore = (): undefined => undefined;

/** One process's time as the owner of the service's name. */
interface Tenure {
  name_owner: string | null;
  values: Map<string, GLib.Variant>;
  /** The request for each property, until there is later news of it. A reply can be handled after a signal that was sent later. */
  requests: Map<string, object>;
}

const tenure_of = (name_owner: string | null): Tenure => ({
  name_owner,
  values: new Map(),
  requests: new Map(),
});

export class Remote {
  readonly signals = new Signals();
  readonly connection: Gio.DBusConnection;
  readonly address: Address;
  readonly description: Description;
  readonly #manner: Manner;
  readonly #name: string;
  readonly #calls = new Set<Gio.Cancellable>();
  #link: Connection | undefined;
  /** What the program sees. It follows `#latest` once the properties of that have come. */
  #shown = tenure_of(null);
  #latest: Tenure | undefined;
  #loading: Promise<void> | undefined;

  constructor(
    connection: Gio.DBusConnection,
    name: string,
    path: string,
    description: Description,
    manner: Manner,
  ) {
    this.connection = connection;
    this.address = [connection.get_unique_name() ? name : null, path, description.name];
    this.description = description;
    this.#manner = manner;
    this.#name = name;
  }

  get name_owner(): string | null {
    return this.#shown.name_owner;
  }

  value_of(name: string): unknown {
    const value = this.#shown.values.get(name);
    return value && unpack_value(this.description.properties.get(name)!, value);
  }

  /** Finds the service and reads its properties. It fails only if the proxy ends meanwhile. */
  async start(owner: object): Promise<void> {
    this.#link = keep(owner, this, listen);
    const name_owner = this.address[0] ? await this.#find_owner() : this.#name;
    if (!this.#latest) this.on_name_owner(name_owner);
    while (this.#shown !== this.#latest && !this.#has_ended) await this.#loading;
    if (this.#has_ended) throw_cancelled();
  }

  get #has_ended(): boolean {
    return !this.#link?.connected();
  }

  dispose(): void {
    this.#link?.disconnect();
  }

  on_end(): void {
    this.signals.end();
    for (const cancellable of this.#calls) cancellable.cancel();
  }

  async #find_owner(): Promise<string | null> {
    const ask = (): Promise<string | null> =>
      this.#call(BUS, 'GetNameOwner', pack('(s)', [this.#name]), '(s)', { timeout: Infinity }).then(
        (reply) => unpack<'(s)'>(reply)[0],
        () => null,
      );
    const running = await ask();
    if (running || !this.#manner.auto_start) return running;
    return this.#call(BUS, 'StartServiceByName', pack('(su)', [this.#name, 0]), '(u)').then(ask, () => null);
  }

  async call_method(name: string, args: unknown[]): Promise<unknown> {
    const { in: inputs, out } = this.description.methods.get(name)!;
    const options = args.length === inputs.length + 1 ? (args.pop() as CallOptions | undefined) : undefined;
    const body = pack_all(inputs, args, `arguments of ${name}`);
    const results = unpack_all(out, await this.#call(this.address, name, body, tuple_of(out), options));
    return out.length > 1 ? results : results[0];
  }

  async get_property(name: string, options?: CallOptions): Promise<unknown> {
    const type = member_of(this.description.properties, name, 'property');
    return unpack_value(type, await this.#get(this.address[0], name, options));
  }

  async set_property(name: string, value: unknown, options?: CallOptions): Promise<void> {
    const type = member_of(this.description.properties, name, 'property');
    if (!this.description.writable.has(name))
      throw new TypeError(`The property "${name}" is not among the writable_properties of the interface.`);
    const body = pack('(ssv)', [
      this.description.name,
      name,
      pack_value(type, value, `The property ${name}`),
    ]);
    await this.#call([this.address[0], this.address[1], PROPERTIES], 'Set', body, '()', options);
  }

  async #get(service: string | null, name: string, options?: CallOptions): Promise<GLib.Variant> {
    const body = pack('(ss)', [this.description.name, name]);
    const reply = await this.#call([service, this.address[1], PROPERTIES], 'Get', body, '(v)', options);
    const value = reply.get_child_value(0).get_variant();
    if (fits(this.description.properties.get(name)!, value)) return value;
    throw standard_error(
      'InvalidSignature',
      `${name} has the type ${value.get_type_string()}, unlike its declaration.`,
    );
  }

  async #call(
    address: Address,
    method: string,
    body: GLib.Variant,
    reply_type: string,
    options: CallOptions = {},
  ): Promise<GLib.Variant> {
    require_options(options);
    const { timeout = this.#manner.timeout, cancellable: given } = options;
    const cancellable = new Gio.Cancellable();
    const link = given?.signal_cancelled().connect(() => cancellable.cancel());
    if (this.#has_ended || given?.is_cancelled()) cancellable.cancel();
    this.#calls.add(cancellable);
    try {
      const reply = await call(this.connection, address, method, body, {
        ...this.#manner,
        timeout,
        cancellable,
      });
      cancellable.set_error_if_cancelled();
      const type = reply.get_type_string();
      if (type === reply_type) return reply;
      throw standard_error(
        'InvalidSignature',
        `${method} gave ${type}, and is declared to give ${reply_type}.`,
      );
    } finally {
      this.#calls.delete(cancellable);
      link?.disconnect();
    }
  }

  on_name_owner(name_owner: string | null): void {
    if (name_owner === this.#latest?.name_owner) return;
    const tenure = (this.#latest = tenure_of(name_owner));
    if (name_owner && this.description.properties.size > 0) this.#loading = this.#load(tenure);
    else this.#show(tenure);
  }

  async #load(tenure: Tenure): Promise<void> {
    const address: Address = [this.address[0] && tenure.name_owner, this.address[1], PROPERTIES];
    const body = pack('(s)', [this.description.name]);
    const reply = await this.#call(address, 'GetAll', body, '(a{sv})').catch(ignore);
    for (const [name, value] of reply ? entries_of(reply.get_child_value(0)) : [])
      if (!tenure.values.has(name)) this.#store(tenure, name, value);
    if (tenure === this.#latest) this.#show(tenure);
  }

  #show(tenure: Tenure): void {
    const old = this.#shown;
    this.#shown = tenure;
    for (const name of this.description.properties.keys()) this.#tell(name, old.values.get(name));
    if (tenure.name_owner !== old.name_owner) this.signals.emit('name-owner', tenure.name_owner);
  }

  #store(tenure: Tenure, name: string, value: GLib.Variant | undefined): void {
    const type = this.description.properties.get(name);
    if (type && value && fits(type, value)) tenure.values.set(name, value);
    else tenure.values.delete(name);
  }

  #tell(name: string, old: GLib.Variant | undefined): void {
    const value = this.#shown.values.get(name);
    if (value && old ? !value.equal(old) : value !== old)
      this.signals.emit(`notify::${name}`, this.value_of(name));
  }

  // Any process can send a signal straight to this one, and an old GLib does not look at who did.
  #is_service(sender: string | null): boolean {
    return !this.address[0] || sender === this.#latest?.name_owner;
  }

  on_signal(body: GLib.Variant, sender: string | null, name: string): void {
    const types = this.description.signals.get(name);
    if (types && this.#is_service(sender) && body.get_type_string() === tuple_of(types))
      this.signals.emit(name, ...unpack_all(types, body));
  }

  on_properties_changed(body: GLib.Variant, sender: string | null): void {
    const tenure = this.#latest;
    if (!tenure || !this.#is_service(sender) || body.get_type_string() !== '(sa{sv}as)') return;
    const changed = entries_of(body.get_child_value(1));
    for (const [name] of changed) tenure.requests.delete(name);
    this.#update(tenure, changed);
    // A service may say that a property has changed, and not to what.
    for (const name of unpack<'as'>(body.get_child_value(2)))
      if (this.description.properties.has(name)) void this.#fetch(tenure, name);
  }

  async #fetch(tenure: Tenure, name: string): Promise<void> {
    const request = this.#get(this.address[0] && tenure.name_owner, name).catch(ignore);
    tenure.requests.set(name, request);
    const value = await request;
    if (tenure.requests.get(name) === request) this.#update(tenure, [[name, value]]);
  }

  /** All the values are new before a slot hears of any. */
  #update(tenure: Tenure, changes: [string, GLib.Variant | undefined][]): void {
    const old = new Map(tenure.values);
    for (const [name, value] of changes) this.#store(tenure, name, value);
    if (tenure === this.#shown) for (const [name] of changes) this.#tell(name, old.get(name));
  }
}

/** Subscribes to all that a proxy must hear. */
function listen(reach: Reach<Remote>): (() => void)[] {
  const { connection, address } = reach()!;
  const [name, path, interface_name] = address;
  const closed = connection.connect('closed', () => reach()?.on_name_owner(null));
  const stops = [
    subscribe(connection, address, null, null, (...args) => reach()?.on_signal(...args)),
    subscribe(connection, [name, path, PROPERTIES], 'PropertiesChanged', interface_name, (body, sender) =>
      reach()?.on_properties_changed(body, sender),
    ),
    () => (connection.disconnect(closed), reach()?.on_end()),
  ];
  if (name)
    stops.push(
      subscribe(connection, BUS, 'NameOwnerChanged', name, (body, sender) => {
        if (sender === BUS[0]) reach()?.on_name_owner(unpack<'(sss)'>(body)[2] || null);
      }),
    );
  return stops;
}
