import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { define_methods } from '../../object/reflection.js';
import { disposed } from './records.js';

const aborters = /* @__PURE__ */ new Attachment<{ signal: AbortSignal; abort(): void }>();

/** The bundler calls this first in a program that names the method. */
export function add_abort_signals(): void {
  define_methods(Gtk.Widget.prototype, {
    get_abort_signal(this: Gtk.Widget): AbortSignal {
      return (aborters.get(this) ?? aborters.set(this, make_aborter(this))).signal;
    },
  });
}

function make_aborter(widget: Gtk.Widget): { signal: AbortSignal; abort(): void } {
  const controller = new AbortController();
  const connection = disposed.has(widget) ? undefined : widget.signal_destroy().connect(abort);
  function abort(): void {
    connection?.disconnect();
    controller.abort();
  }
  if (!connection) abort();
  return { signal: controller.signal, abort };
}

/** As `cancel_tasks_soon()`. The widget lives on, and gives a new signal. */
export function abort_soon(widget: Gtk.Widget): void {
  const aborter = aborters.take(widget);
  if (aborter) void Promise.resolve().then(aborter.abort);
}
