import { bind_property, Gtk, property, watch_property } from 'xfc-gjs';

export class Bindings extends Gtk.VBox {
  // A property of your own can be bound like any of GTK's.
  @property(String) accessor guest = 'Ada';

  constructor() {
    super(false, 12);
    const entry = new Gtk.Entry({ placeholder_text: 'A name' });
    bind_property(this, 'guest', entry, 'text', { both_ways: true });

    const greeting = new Gtk.Label();
    bind_property(this, 'guest', greeting, 'label', {
      transform: (guest) => (guest ? `Hello, ${guest}` : 'Nobody is here'),
    });

    const clear = new Gtk.Button(Gtk.StockId.CLEAR);
    clear.signal_clicked().connect(() => (this.guest = ''));
    watch_property(this, 'guest', (guest) => clear.set_sensitive(guest !== ''));

    const row = new Gtk.HBox(false, 6);
    row.pack_start(entry);
    row.pack_start(clear, false);
    this.pack_start(row, false);
    this.pack_start(greeting, false);
  }
}
