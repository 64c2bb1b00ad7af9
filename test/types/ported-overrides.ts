// Overrides with the signatures that C++ programs give them.
import { Gdk, Gtk, sigc } from 'xfc-gjs';

export class Closing extends Gtk.Window {
  override on_delete_event(event: Gdk.EventAny): boolean {
    return event.type() === Gdk.DELETE;
  }
}
export class Hints extends Gtk.Statusbar {
  override push(text: string): void {
    super.push(text);
  }
}
export class Counting extends Gtk.Statusbar {
  override push(text: string | null, context_id = 0): number {
    return super.push(text, context_id) + 1;
  }
}

const bar: Gtk.Statusbar = new Hints();
bar.remove_message(bar.push('Ready'));
export const text: string = bar.push('Ready'); // TS2322
export const one: 1 = bar.push('Ready'); // TS2322
new Gtk.MenuItem('Open').signal_select().connect(sigc.bind(sigc.mem_fun(bar, bar.push), 'Open a file'));
new Gtk.MenuItem('Open').signal_select().connect(sigc.bind(sigc.mem_fun(bar, bar.push), 'Open a file', 1));
