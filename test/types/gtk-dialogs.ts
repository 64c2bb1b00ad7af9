// Needs GTK 4.10 and libadwaita 1.5. A line that the compiler must refuse ends in its code.
import { Gtk, type Gdk, type Gio } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';

const window = new Adw.Window();
const [files, alert] = [new Gtk.FileDialog(), new Adw.AlertDialog()];

export const file: Gio.File | null = await files.open(window, null);
export const folder: Gio.File | null = await files.select_folder(null, null);
export const several: Gio.ListModel | null = await files.open_multiple(window, null);
export const response: string = await alert.choose(window, null);
export const button: number = await new Gtk.AlertDialog().choose(window, null);
export const colour: Gdk.RGBA | null = await new Gtk.ColorDialog().choose_rgba(window, null, null);
export const launched: boolean = await new Gtk.UriLauncher().launch(window, null);
files.save(window, null, (_dialog, result) => files.save_finish(result));
export const nothing: void = alert.choose(window, null, null);

export const path: string = await files.open(window, null); // TS2322
export const index: number = await alert.choose(window, null); // TS2322
export const no_promise: Promise<string> = alert.choose(window, null, null); // TS2322
await alert.choose(window); // TS2554
