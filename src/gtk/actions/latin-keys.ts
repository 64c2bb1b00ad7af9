// GTK finds Ctrl+S under a Cyrillic layout only if the user also has a Latin one. Without one, a key counts as the
// key in its place on a US keyboard.
'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import type { Keystroke } from './key-routing.js';

/** The rows of that keyboard: the code of the first key, as X11 and Wayland count, and the characters without and with Shift. */
const ROWS = [
  [10, '1234567890-=', '!@#$%^&*()_+'],
  [24, 'qwertyuiop[]', 'QWERTYUIOP{}'],
  [38, "asdfghjkl;'`", 'ASDFGHJKL:"~'],
  [51, '\\zxcvbnm,./', '|ZXCVBNM<>?'],
] as const;

/** The accelerators that `event` would match on a US keyboard. There are none if the user has a Latin layout. */
export function latin_keystrokes(event: Gdk.KeyEvent): Keystroke[] {
  const code = event.get_keycode();
  const row = ROWS.find(([first, keys]) => code >= first && code < first + keys.length);
  if (!row || has_latin_layout(event.get_display()!)) return [];

  const [first, plain, shifted] = row;
  const { SHIFT_MASK } = Gdk.ModifierType;
  const modifiers: Gdk.ModifierType = event.get_modifier_state() & Gtk.accelerator_get_default_mod_mask();
  // The value of an ASCII key is its character's code.
  const keystrokes = [{ key: plain.charCodeAt(code - first), modifiers }];
  if (modifiers & SHIFT_MASK)
    keystrokes.push({ key: shifted.charCodeAt(code - first), modifiers: modifiers & ~SHIFT_MASK });
  return keystrokes;
}

// Some layouts of other scripts have Latin letters with AltGr, which is of no use in an accelerator.
function has_latin_layout(display: Gdk.Display): boolean {
  const [is_found, keys] = display.map_keyval(Gdk.KEY_s);
  return is_found && keys.some(({ level }) => level === 0);
}
