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
  const connection = new OwnedConnection();
  for (let index = 0; index < owners.length; index++) if (has_ended(owners[index]!)) return connection;
  return connection.begin(owners, install(connection));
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

/** It is not connected until `begin()`. Most callers are better served by `connect()`. */
export class OwnedConnection implements Connection, Owned {
  // A field with a value, or a private member, would cost each connection a further call.
  declare owners: readonly object[];
  declare handler: Handler | null;
  declare readonly made_at: number;
  declare private blocked: boolean;

  constructor() {
    this.owners = NOBODY;
    this.handler = null;
    this.made_at = now();
    this.blocked = false;
  }

  /** Takes charge of `handler`. None of `owners` may have ended. */
  begin(owners: readonly object[], handler: Handler): this {
    this.owners = owners;
    this.handler = handler;
    handler.slot?.[TETHER]?.hold();
    for (let index = 0; index < owners.length; index++) own(owners[index]!, this);
    return this;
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
    this.set_blocked(true);
  }

  unblock(): void {
    this.set_blocked(false);
  }

  connected(): boolean {
    return this.handler !== null;
  }

  private set_blocked(blocked: boolean): void {
    if (blocked !== this.blocked) this.handler?.set_blocked(blocked);
    this.blocked = blocked;
  }
}
