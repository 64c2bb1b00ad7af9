import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { define_methods } from '../../object/reflection.js';
import { get_cancellable } from './tasks.js';

const signals = /* @__PURE__ */ new Attachment<AbortSignal>();

/** The bundler calls this first in a program that names the method. */
export function add_abort_signals(): void {
  define_methods(Gtk.Widget.prototype, {
    get_abort_signal(this: Gtk.Widget): AbortSignal {
      const known = signals.get(this);
      if (known) return known;
      const controller = new AbortController();
      const cancellable = get_cancellable(this);
      if (cancellable.is_cancelled()) controller.abort();
      else this.signal_destroy().connect(() => controller.abort());
      return signals.set(this, controller.signal);
    },
  });
}
