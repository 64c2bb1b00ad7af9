// When the bus starts a program for a call, it delivers that call the moment that the program has its name. An
// application takes its id before "startup", and GLib's own thread at once refuses a call for an object that is not
// there. So an application that runs as a service is made to take its id after "startup".
import Gio from 'gi://Gio?version=2.0';
import { on_construction } from '../object/derivable.js';
import { pack, unpack } from '../object/variants.js';
import { BUS, connection_to } from './bus.js';

const CARRY_ON = -1;
const DO_NOT_QUEUE = 4;
const EXISTS = 3;

let is_watching = false;

/** Lets each application that is made from now on export objects in its `startup`. */
export function answer_after_startup(): void {
  if (is_watching) return;
  is_watching = true;
  const watch = (application: Gio.Application): void =>
    void application.connect('handle-local-options', () => (put_off_id(application), CARRY_ON));
  on_construction('GApplication', { after: watch });
}

function put_off_id(application: Gio.Application): void {
  const { IS_SERVICE, NON_UNIQUE, ALLOW_REPLACEMENT, REPLACE } = Gio.ApplicationFlags;
  const [id, flags] = [application.get_application_id(), application.get_flags()];
  const is_plain_service = flags & IS_SERVICE && !(flags & (NON_UNIQUE | ALLOW_REPLACEMENT | REPLACE));
  // If the id is taken, or there is no bus, GLib has its own way to fail.
  if (!id || !is_plain_service || application.get_is_registered() || !is_free(id)) return;

  application.set_flags(flags | NON_UNIQUE);
  application.connect_after('startup', take_id);
}

// A later handler of the options may have changed the id.
function take_id(application: Gio.Application): void {
  const id = application.get_application_id();
  // Another launch may have come in between. That one has the call.
  if (ask_bus('RequestName', '(su)', [id, DO_NOT_QUEUE]) === EXISTS) application.quit();
  else application.connect_after('shutdown', () => ask_bus('ReleaseName', '(s)', [id]));
}

function is_free(name: string): boolean {
  return ask_bus('NameHasOwner', '(s)', [name]) === false;
}

/** Undefined if there is no bus. */
function ask_bus(method: string, types: string, args: unknown[]): unknown {
  try {
    const reply = connection_to().call_sync(
      ...BUS,
      method,
      pack(types, args),
      null,
      Gio.DBusCallFlags.NONE,
      -1,
      null,
    );
    return unpack(reply.get_child_value(0));
  } catch {
    return undefined;
  }
}
