import GLib from 'gi://GLib?version=2.0';
import { report, watch_promise } from '../object/errors.js';
import { connect, type Connection } from '../sigc/connection.js';
import type { Callable, Handler } from '../sigc/lifetime.js';
import { owners_of, require_slot } from '../sigc/slot.js';

// The bundler leaves out each of these that a program does not use.
export {
  FILE_TEST_EXISTS,
  FILE_TEST_IS_DIR,
  FILE_TEST_IS_EXECUTABLE,
  FILE_TEST_IS_REGULAR,
  FILE_TEST_IS_SYMLINK,
  file_test,
  random_int_range,
} from './glib-names.js';
export { Timer } from './timer.js';

/** A timer's slot, which returns true to be called again. */
type Tick = () => boolean | void;

/**
 * Calls a slot every `ms` milliseconds, while it returns true.
 *
 * @example G.timeout_signal.connect(sigc.mem_fun(this, this.on_tick), 1000);
 */
export const timeout_signal = {
  connect(slot: Tick, ms: number): Connection {
    if (typeof ms !== 'number' || !(ms >= 0 && ms <= GLib.MAXUINT32))
      throw new RangeError(
        `G.timeout_signal.connect() needs an interval in milliseconds after the slot, not ${ms}.`,
      );
    return repeat(slot, (tick) => GLib.timeout_add(GLib.PRIORITY_DEFAULT, Math.round(ms), tick));
  },
};

/**
 * Calls a slot whenever the main loop has nothing else to do, while it returns true.
 *
 * @example G.idle_signal.connect(sigc.mem_fun(this, this.load_next_row));
 */
export const idle_signal = {
  connect(slot: Tick): Connection {
    return repeat(slot, (tick) => GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, tick));
  },
};

function repeat(slot: Tick, add_source: (tick: () => boolean) => number): Connection {
  require_slot('connect()', slot);
  return connect(owners_of(slot), (connection) => start_timer(slot, add_source, connection));
}

function start_timer(
  slot: Callable,
  add_source: (tick: () => boolean) => number,
  connection: Connection,
): Handler {
  const start = (): number =>
    add_source(() => {
      if (!wants_more(handler.slot)) connection.disconnect();
      return GLib.SOURCE_CONTINUE; // only the connection removes the source, so that happens once
    });

  // A blocked timer has no source, or an idle one would spin.
  let id = start();
  const stop = (): void => {
    if (id) GLib.source_remove(id);
    id = 0;
  };
  const handler = {
    slot,
    remove: stop,
    set_blocked: (blocked: boolean) => (blocked ? stop() : void (id = start())),
  };
  return handler;
}

function wants_more(slot: Callable): boolean {
  try {
    const result = slot();
    return !watch_promise(result) && result === true;
  } catch (error) {
    report(error);
    return false;
  }
}
