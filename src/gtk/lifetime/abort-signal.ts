import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { disposed } from './records.js';

const aborters = /* @__PURE__ */ new Attachment<{ signal: AbortSignal; abort(): void }>();

export function get_abort_signal(widget: Gtk.Widget): AbortSignal {
  return (aborters.get(widget) ?? aborters.set(widget, make_aborter(widget))).signal;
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
