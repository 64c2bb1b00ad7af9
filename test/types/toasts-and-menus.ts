import { context_menu, Gtk } from 'xfc-gjs';
import { Adw, show_toast } from 'xfc-gjs/adw';

export const pressed: Promise<boolean> = show_toast(new Adw.ToastOverlay(), 'Removed', { button: '_Undo' });
void show_toast(new Gtk.Window(), 'Removed'); // TS2379
context_menu(new Gtk.Label(), ['win.close']); // TS2322
new Gtk.ArrayListView<string>({ text: String, badge: (name) => name.length }); // TS2345
