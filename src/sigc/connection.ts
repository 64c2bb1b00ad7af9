import { now } from './clock.js';
import { has_ended, own, release, TETHER, type Callable, type Handler, type Owned } from './lifetime.js';

export const NOBODY: readonly object[] = [];

/** The link from a signal to one slot. */
export interface Connection {
  /** Ends the link for good. A second call does nothing. */
  disconnect(): void;
  /** Passes the slot over until `unblock()`. Blocks do not add up. */
  block(): void;
  unblock(): void;
  /** False after `disconnect()`, and once the emitter or an object that the slot tracks is disposed. */
  connected(): boolean;
}

/** Installs a handler that lasts until one of `owners` ends. If one already has, nothing is installed. */
export function connect(
  owners: readonly object[],
  install: (connection: Connection & Owned) => Handler,
): Connection {
  return new OwnedConnection(owners, install);
}

/** Several connections as one handler. */
export function handler_of(parts: Connection[]): Handler {
  return {
    remove: () => parts.forEach((part) => part.disconnect()),
    set_blocked: (blocked) => parts.forEach((part) => (blocked ? part.block() : part.unblock())),
  };
}

/** A handler that is nothing but a place for its slot. */
export class SlotHolder implements Handler {
  slot: Callable | null;
  blocked = false;
  connection: Owned | null;

  constructor(slot: Callable, connection: Owned) {
    this.slot = slot;
    this.connection = connection;
  }

  remove(): void {
    this.slot = this.connection = null;
  }

  set_blocked(blocked: boolean): void {
    this.blocked = blocked;
  }
}

class OwnedConnection implements Connection, Owned {
  owners = NOBODY;
  handler: Handler | null = null;
  readonly made_at = now();
  #blocked = false;

  constructor(owners: readonly object[], install: (connection: Connection & Owned) => Handler) {
    for (let index = 0; index < owners.length; index++) if (has_ended(owners[index]!)) return;
    this.handler = install(this);
    this.handler.slot?.[TETHER]?.hold();
    this.owners = owners;
    for (let index = 0; index < owners.length; index++) own(owners[index]!, this);
  }

  disconnect(): void {
    const handler = this.handler;
    for (const owner of this.owners) release(owner, this);
    this.owners = NOBODY;
    this.handler = null;
    handler?.slot?.[TETHER]?.loosen();
    handler?.remove();
  }

  block(): void {
    this.#set_blocked(true);
  }

  unblock(): void {
    this.#set_blocked(false);
  }

  connected(): boolean {
    return this.handler !== null;
  }

  #set_blocked(blocked: boolean): void {
    if (blocked !== this.#blocked) this.handler?.set_blocked(blocked);
    this.#blocked = blocked;
  }
}
