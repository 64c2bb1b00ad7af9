import { Gdk, Gtk } from 'xfc-gjs';

export class Keys extends Gtk.VBox {
  private readonly entry = new Gtk.Entry({ placeholder_text: 'Type here' });
  private readonly status = new Gtk.Label('No key yet');

  constructor() {
    super(false, 12);
    this.pack_start(this.entry, false);
    this.pack_start(this.status, false);

    this.entry.signal_key_press_event().connect((event) => {
      this.status.set_text(`You pressed ${Gdk.keyval_name(event.keyval())}`);
      // True keeps the key from the entry.
      return event.keyval() === Gdk.KEY_space;
    });
    this.entry.signal_focus_out_event().connect(() => {
      this.status.set_text('The focus has gone');
      return false;
    });
  }

  // A key that the entry has no use for comes to the widgets around it.
  override on_key_press_event(event: Gdk.EventKey): boolean {
    if (event.keyval() !== Gdk.KEY_Escape) return false;
    this.entry.set_text('');
    return true;
  }
}
