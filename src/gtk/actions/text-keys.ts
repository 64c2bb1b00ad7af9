// Which keys belong to a text widget that has the focus, and so reach it before an accelerator.
'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import type { Keystroke } from './key-routing.js';

/** GTK's action for each editing command, by its letter, which is a capital with Shift. All need Ctrl. */
const COMMANDS: Partial<Record<string, string>> = {
  a: 'selection.select-all',
  c: 'clipboard.copy',
  v: 'clipboard.paste',
  x: 'clipboard.cut',
  y: 'text.redo',
  z: 'text.undo',
  Z: 'text.redo',
};

export function is_text_widget(widget: Gtk.Widget | null): widget is Gtk.Text | Gtk.TextView | Gtk.Label {
  // In every kind of entry the focus is on a Gtk.Text.
  if (widget instanceof Gtk.Label) return widget.get_selectable();
  return widget instanceof Gtk.Text || widget instanceof Gtk.TextView;
}

/** The name of the text widgets' own action for Ctrl+C and its kin. */
export function editing_command({ key, modifiers }: Keystroke): string | undefined {
  const { CONTROL_MASK, SHIFT_MASK } = Gdk.ModifierType;
  if ((modifiers & ~SHIFT_MASK) !== (CONTROL_MASK as number)) return undefined;
  return COMMANDS[Gdk.keyval_name(modifiers & SHIFT_MASK ? Gdk.keyval_to_upper(key) : key) ?? ''];
}

/** Whether `names`, which are those of an action and its icon, say that it is the program's own Undo, Paste or the like. */
export function is_editing_action(names: (string | null)[]): boolean {
  const words = names.join().replace(/([a-z])([A-Z])/g, '$1 $2');
  return /(^|[^a-z])(undo|redo|cut|copy|paste|select.?all)($|[^a-z])/i.test(words);
}

/** Whether `focus` is a text widget that may have a use for `keystroke`. */
export function is_text_key(keystroke: Keystroke, focus: Gtk.Widget | null): boolean {
  if (!is_text_widget(focus)) return false;
  const use = use_of(keystroke);
  return use === 'reading' || (use === 'editing' && !(focus instanceof Gtk.Label) && focus.get_editable());
}

function use_of(keystroke: Keystroke): 'reading' | 'editing' | undefined {
  const { key, modifiers } = keystroke;
  const { CONTROL_MASK, SHIFT_MASK } = Gdk.ModifierType;
  if (modifiers & ~(CONTROL_MASK | SHIFT_MASK)) return undefined;

  const name = Gdk.keyval_name(key)?.replace(/^(KP|ISO)_/, '') ?? '';
  const command = editing_command(keystroke);
  if (/^(Left|Right|Up|Down|Home|End)$/.test(name)) return 'reading';
  if (command) return /copy|select/.test(command) ? 'reading' : 'editing';
  if (/^(BackSpace|Delete|Insert)$/.test(name)) return 'editing';
  // With Ctrl, the rest are the program's: Ctrl+Page Down switches tabs, and Ctrl+Return sends.
  if (modifiers & CONTROL_MASK) return undefined;
  if (/^(Page_Up|Page_Down|Prior|Next)$/.test(name)) return 'reading';
  const types = Gdk.keyval_to_unicode(key) >= 0x20 || /^(Return|Enter|Tab|Space|dead_.*)$/.test(name);
  return types ? 'editing' : undefined;
}
