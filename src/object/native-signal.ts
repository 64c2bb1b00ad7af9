import GObject from 'gi://GObject?version=2.0';
import { OwnedConnection, type Connection } from '../sigc/connection.js';
import { has_ended, type Handler } from '../sigc/lifetime.js';
import { owners_of, type Callable } from '../sigc/slot.js';
import { report_from_handler, watch_handler } from './handlers.js';
import { class_of, describe } from './reflection.js';

/** What is behind a `signal_NAME()` and an `on_NAME()`. */
export interface SignalSource<T extends GObject.Object = GObject.Object> {
  connect(emitter: T, slot: Callable, detail?: string): Connection;
  /** Connects a virtual handler, for a signal that treats it otherwise than a slot. */
  connect_virtual?(emitter: T, handler: Callable): void;
}

type GjsHandler = (emitter: GObject.Object, ...args: unknown[]) => unknown;

// Not emitter.connect(): classes such as Gio.Cancellable have another method of that name.
const connect_handler = GObject.Object.prototype.connect as (name: string, handler: GjsHandler) => number;

const { toString } = GObject.Object.prototype;

/** Whether C code has disposed `object`, as GTK does to a window's frame clock. GJS tells that only in its description. */
const is_gone = (object: GObject.Object): boolean =>
  /^\[object \((DISPOSED|FINALIZED)/.test(toString.call(object));

class NativeHandler implements Handler {
  declare readonly emitter: GObject.Object;
  declare slot: Callable;
  declare id: number;

  constructor(emitter: GObject.Object, slot: Callable) {
    this.emitter = emitter;
    this.slot = slot;
    this.id = 0;
  }

  remove(): void {
    if (!is_gone(this.emitter)) GObject.signal_handler_disconnect(this.emitter, this.id);
  }

  set_blocked(blocked: boolean): void {
    if (is_gone(this.emitter)) return;
    (blocked ? GObject.signal_handler_block : GObject.signal_handler_unblock)(this.emitter, this.id);
  }
}

/** A signal that GObject knows. */
export class NativeSignal implements SignalSource {
  readonly #name: string;
  #return_type: GObject.GType | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  /** The signal of `object` that a member calls `name`, such as `close_request`. */
  static find(object: GObject.Object, name: string): NativeSignal | undefined {
    // GLib warns when it is asked for a name that no signal can have.
    if (!/^[a-z]\w*$/i.test(name)) return undefined;
    const signal = name.replaceAll('_', '-');
    return GObject.signal_lookup(signal, class_of(object).$gtype) ? new NativeSignal(signal) : undefined;
  }

  connect(emitter: GObject.Object, slot: Callable, detail?: string): Connection {
    const name = detail === undefined ? this.#name : this.#with_detail(emitter, detail);
    const tracked = owners_of(slot);
    // As sigc's connect() does, but with no closure, which is slow to make in code that the engine has not optimized.
    const connection = new OwnedConnection();
    if (has_ended(emitter) || (tracked.length > 0 && tracked.some(has_ended))) return connection;
    const handler = new NativeHandler(emitter, slot);
    handler.id = connect_handler.call(emitter, name, this.#callback_for(handler));
    return connection.begin(tracked.length > 0 ? [emitter, ...tracked] : [emitter], handler);
  }

  connect_virtual(emitter: GObject.Object, handler: Callable): void {
    const connection = this.connect(emitter, (...args) => {
      let result = handler(...args);
      const type = (this.#return_type ??= this.#query(emitter).return_type);
      if (
        type === GObject.TYPE_NONE ||
        result instanceof Promise ||
        (type === GObject.TYPE_BOOLEAN && !result)
      )
        return result;
      if (result === undefined) {
        // JS cannot pass a pointer on. No such signal takes silence for an answer.
        if (this.#query(emitter).param_types.includes(GObject.TYPE_POINTER)) return undefined;
        result = this.#emit_without(connection, emitter, args);
      }
      GObject.signal_stop_emission_by_name(emitter, this.#name);
      return result;
    });
  }

  #callback_for(handler: NativeHandler): GjsHandler {
    return (emitter, ...args) => {
      try {
        const { slot } = handler;
        const result = slot(...args);
        return watch_handler(result, emitter, this.#name) ? this.#refuse_promise(emitter) : result;
      } catch (error) {
        return report_from_handler(error, emitter, this.#name);
      }
    };
  }

  // Many signals with a result take the first answer, and a connected handler cannot decline to give one.
  // So a virtual handler that has none asks the slots and the default handler, and gives theirs.
  #emit_without(connection: Connection, emitter: GObject.Object, args: unknown[]): unknown {
    connection.block();
    try {
      return GObject.signal_emit_by_name(emitter, this.#name, ...args);
    } finally {
      connection.unblock();
    }
  }

  #refuse_promise(emitter: GObject.Object): void {
    if (this.#query(emitter).return_type === GObject.TYPE_NONE) return;
    throw new TypeError(
      `The signal "${this.#name}" of ${describe(emitter)} needs its answer at once, so its slot cannot be async. ` +
        'Return the answer, and await in another function.',
    );
  }

  #with_detail(emitter: GObject.Object, detail: string): string {
    if (!(this.#query(emitter).signal_flags & GObject.SignalFlags.DETAILED))
      throw new TypeError(`The signal "${this.#name}" has no details. Leave out "${detail}".`);
    if (this.#name !== 'notify') return `${this.#name}::${detail}`;

    const property = GObject.Object.find_property.call(class_of(emitter), detail) as GObject.ParamSpec | null;
    if (!property)
      throw new TypeError(`${describe(emitter)} has no property "${detail}" to watch. Check its name.`);
    return `notify::${property.name}`;
  }

  #query(emitter: GObject.Object): GObject.SignalQuery {
    return GObject.signal_query(GObject.signal_lookup(this.#name, class_of(emitter).$gtype));
  }
}
