// Brings the accelerators of `Gtk.Application.set_accels_for_action()` under the rules of key-routing.ts.
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { observe } from '../../object/observe.js';
import { key_controller, type KeyBinding } from './key-routing.js';

const is_routed = new Attachment<boolean>();

/** The bundler calls this in a program that names that method. */
export function route_application_keys(): void {
  observe(Gtk.Application.prototype, 'set_accels_for_action', { after: route_windows_of });
}

function route_windows_of(application: Gtk.Application): void {
  if (is_routed.get(application)) return;
  is_routed.set(application, true);
  application.get_windows().forEach(route);
  application.signal_window_added().connect(route);
}

function route(window: Gtk.Window): void {
  if (!is_routed.get(window)) window.add_controller(key_controller(application_accelerators));
  is_routed.set(window, true);
}

function application_accelerators(window: Gtk.Widget): KeyBinding[] {
  const application = (window as Gtk.Window).get_application();
  if (!application) return [];
  return application.list_action_descriptions().flatMap((description) => {
    const [, name, target] = Gio.Action.parse_detailed_name(description);
    const shared = { action: name, target, names: [name], is_native: true };
    return application.get_accels_for_action(description).map((text) => {
      const [, key, modifiers] = Gtk.accelerator_parse(text);
      return { ...shared, key, modifiers: modifiers! };
    });
  });
}
