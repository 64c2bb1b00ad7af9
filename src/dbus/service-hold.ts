// An application that the bus has started ends ten seconds later unless something holds it, even amid a call.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';

/** As long as GLib waits for a service's first call, in milliseconds. */
const WAIT_FOR_NEXT_CALL = 10_000;

let waiting: { application: Gio.Application; timer: number } | undefined;

/** Keeps an application that runs as a service from ending, and returns the function to call after the reply. */
export function hold_service(): () => void {
  const application = Gio.Application.get_default();
  if (!application || !(application.get_flags() & Gio.ApplicationFlags.IS_SERVICE)) return () => undefined;
  application.hold();
  return () => {
    stop_waiting();
    if (application.get_inactivity_timeout() > 0 || has_window(application)) return application.release();
    // It would end at once otherwise, and a caller's next call could meet it on its way out.
    const timer = GLib.timeout_add(GLib.PRIORITY_DEFAULT, WAIT_FOR_NEXT_CALL, () => {
      stop_waiting();
      return GLib.SOURCE_REMOVE;
    });
    waiting = { application, timer };
  };
}

function stop_waiting(): void {
  if (!waiting) return;
  GLib.source_remove(waiting.timer);
  waiting.application.release();
  waiting = undefined;
}

// A Gio.Application has no such property.
function has_window(application: Gio.Application): boolean {
  return Boolean(Reflect.get(application, 'active_window'));
}
