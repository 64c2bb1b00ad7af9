import { define_signal, type SignalProxy } from '../../object/proxies.js';
import { make_context_signal } from '../toolbars/context-signal.js';
import { Toolbar } from '../toolbars/toolbar.js';

declare module '../toolbars/toolbar.js' {
  interface Toolbar {
    /**
     * The user asks for a context menu: at a point of the toolbar with the right button, or by a key, when all three
     * numbers are -1. A slot that shows one returns true. It has no virtual handler.
     *
     * @example new Gtk.Toolbar().signal_popup_context_menu().connect((x, y, button) => button === 3 && x < y);
     */
    signal_popup_context_menu(): SignalProxy<(x: number, y: number, button: number) => boolean>;
  }
}

export function extend(): void {
  define_signal(Toolbar.prototype, 'popup_context_menu', make_context_signal());
}
