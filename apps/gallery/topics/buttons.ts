import { Gtk } from 'xfc-gjs';

export class Buttons extends Gtk.VBox {
  constructor() {
    super(false, 12);
    const status = new Gtk.Label('Press a button');

    // The underscore makes Alt+P press it.
    const plain = new Gtk.Button('_Plain', true);
    const stock = new Gtk.Button(Gtk.StockId.SAVE);
    const flat = new Gtk.Button('Flat');
    flat.set_relief(Gtk.RELIEF_NONE);

    const row = new Gtk.HBox(true, 6);
    for (const [name, button] of Object.entries({ plain, stock, flat })) {
      button.signal_clicked().connect(() => {
        status.set_text(`You pressed the ${name} button`);
      });
      row.pack_start(button);
    }

    const lock = new Gtk.ToggleButton('_Lock the others', true);
    lock.signal_toggled().connect(() => row.set_sensitive(!lock.get_active()));

    this.pack_start(row, false);
    this.pack_start(lock, false);
    this.pack_start(status, false);
  }
}
