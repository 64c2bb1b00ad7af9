import { Gtk } from 'xfc-gjs';

export class Entries extends Gtk.VBox {
  constructor() {
    super(false, 6);
    const name = new Gtk.Entry({ placeholder_text: 'Ada', max_length: 20 });
    const password = new Gtk.PasswordEntry({ show_peek_icon: true });
    const status = new Gtk.Label('Fill in both, and press Enter');

    for (const [text, entry] of [
      ['_Name', name],
      ['_Password', password],
    ] as const) {
      // Alt and the marked letter put the cursor into the entry.
      const label = new Gtk.Label(text, true);
      label.set({ mnemonic_widget: entry, xalign: 0 });
      this.pack_start(label, false);
      this.pack_start(entry, false);
    }
    this.pack_start(status, false, false, 6);

    name.signal_activate().connect(() => password.grab_focus());
    password.signal_changed().connect(() => {
      status.set_text(password.text.length < 4 ? 'Too short' : 'That will do');
    });
    password.signal_activate().connect(() => {
      status.set_text(`Welcome, ${name.text || 'stranger'}`);
    });
  }
}
