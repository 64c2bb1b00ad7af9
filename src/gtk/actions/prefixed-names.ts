// An application window has two methods called activate_action(). GJS picks Gio's, which passes over "win.save" and
// "app.quit" in silence.
import Gio from 'gi://Gio?version=2.0';
import type GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { define_methods } from '../../object/reflection.js';

type Activate = (this: Gio.ActionGroup, name: string, parameter: GLib.Variant | null) => unknown;

/** Sends a name with a prefix to the widget's method. The bundler calls this in a program that names it. */
export function accept_prefixed_names(): void {
  const prototype = Gio.ActionGroup.prototype as { activate_action: Activate };
  const of_group = prototype.activate_action;
  const activate_action: Activate = function (name, parameter) {
    if (this instanceof Gtk.Widget && !this.has_action(name) && name.includes('.'))
      return Gtk.Widget.prototype.activate_action.call(this, name, parameter);
    return of_group.call(this, name, parameter);
  };
  define_methods(prototype, { activate_action });
}
