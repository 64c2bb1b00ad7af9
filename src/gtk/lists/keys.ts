import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import type { ListCore } from './list-core.js';

/**
 * Gives `handle` the keys that are pressed on a row, by their names, unless a text is being edited there.
 * The names of the keypad's keys have no prefix, and Left and Right are swapped for right-to-left text.
 */
export function on_row_key<T>(
  { view, cursor }: ListCore<T>,
  modifiers: Gdk.ModifierType | 0,
  handle: (key: string, id: number) => boolean,
): void {
  const keys = new Gtk.EventControllerKey({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
  keys.signal_key_pressed().connect((key, _code, state) => {
    const { focus, id } = cursor;
    const name = Gdk.keyval_name(key)?.replace(/^KP_/, '') ?? '';
    const held = state & Gtk.accelerator_get_default_mod_mask();
    // These have a use of their own for the arrow keys.
    const is_taken =
      cursor.is_editing || focus instanceof Gtk.Range || focus?.get_native() !== view.get_native();
    if (id === undefined || held !== (modifiers as number) || is_taken) return false;
    const is_mirrored = view.get_direction() === Gtk.TextDirection.RTL;
    return handle((is_mirrored && { Left: 'Right', Right: 'Left' }[name]) || name, id);
  });
  view.add_controller(keys);
}
