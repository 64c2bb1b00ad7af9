// A class may override a method of GTK's, and know nothing of the further forms that this has since been given.
import { Gtk } from 'xfc-gjs';

export class Buffer extends Gtk.TextBuffer {
  override set_text(text: string, length: number): void {
    super.set_text(text.trim(), length);
  }
}
export class Book extends Gtk.Notebook {
  override append_page(child: Gtk.Widget, tab: Gtk.Widget | null): number {
    return super.append_page(child, tab);
  }
  override insert_page(child: Gtk.Widget, tab: Gtk.Widget | null, position: number): number {
    return super.insert_page(child, tab, position);
  }
}
export class Combo extends Gtk.ComboBoxText {
  override append(id: string | null, text: string): void {
    super.append(id, text);
  }
}
export class Row extends Gtk.HBox {
  override pack_start(child: Gtk.Widget, expand = false): void {
    super.pack_start(child, expand);
  }
}
