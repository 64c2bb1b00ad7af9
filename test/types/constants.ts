import { Gdk, Gio, GLib, GObject, Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import Pango from 'gi://Pango';

const notebook = new Gtk.Notebook();
let side = Gtk.POS_TOP;
if (notebook.get_n_pages() > 9) side = Gtk.POS_LEFT;
notebook.set_tab_pos(side);
new Gtk.ScrolledWindow().set_policy(Gtk.POLICY_NEVER, Gtk.POLICY_AUTOMATIC);
new Gtk.Image().set_icon_size(Gtk.ICON_SIZE_DIALOG);
new Pango.FontDescription().set_weight(Pango.WEIGHT_BOLD);
Adw.StyleManager.get_default().set_color_scheme(Adw.COLOR_SCHEME_FORCE_DARK);
GLib.file_test('.', GLib.FILE_TEST_IS_DIR | GLib.FILE_TEST_EXISTS);

export const mask: Gdk.ModifierType = Gdk.BUTTON1_MASK | Gdk.MOD1_MASK;
export const type: Gdk.EventType = Gdk.BUTTON_PRESS;
export const flags: GObject.BindingFlags = GObject.BINDING_SYNC_CREATE;
export const code: number = Gio.IO_ERROR_NOT_FOUND;

// The framework's own constants fit wherever a number does.
export const answer: -5 = Gtk.RESPONSE_OK;
export const modal: Gtk.DialogFlags = Gtk.DIALOG_MODAL;
export const is_ok = (response: Gtk.Align | -5): boolean => response === Gtk.RESPONSE_OK;

notebook.set_tab_pos(Gtk.POLICY_NEVER); // TS2345
print(Gtk.POS_MIDDLE); // TS2339
print(Gdk.POS_TOP); // TS2339
