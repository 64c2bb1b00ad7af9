import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';

/** Whether the keystroke is the Menu key or Shift+F10. */
export function asks_for_menu(key: number, state: Gdk.ModifierType): boolean {
  const held: Gdk.ModifierType = state & Gtk.accelerator_get_default_mod_mask();
  return key === Gdk.KEY_Menu ? !held : key === Gdk.KEY_F10 && held === Gdk.ModifierType.SHIFT_MASK;
}
