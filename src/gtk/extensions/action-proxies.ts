import type Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { Action } from '../actions/action.js';
import { connect_proxy, disconnect_proxy } from '../actions/proxy-widgets.js';

declare module '../actions/action.js' {
  interface Action {
    /**
     * Makes a button, a tool button or a menu item show the action and activate it. Any other widget takes on only
     * its tooltip, sensitivity and visibility. A widget follows one action at a time.
     *
     * @example save.connect_proxy(new Gtk.Button());
     */
    connect_proxy(proxy: Gtk.Widget): void;
    /** Ends that. The widget stays as it looks. */
    disconnect_proxy(proxy: Gtk.Widget): void;
  }
}

export function extend(): void {
  add_methods(Action.prototype, { connect_proxy, disconnect_proxy });
}
