// Brings the accelerators of `Gtk.Application.set_accels_for_action()` under the rules of key-routing.ts.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { key_controller, type KeyBinding } from './key-routing.js';

/** Call this once for each window that is added to an application. */
export function route_application_keys(window: Gtk.Window): void {
  window.add_controller(key_controller(application_accelerators));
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
