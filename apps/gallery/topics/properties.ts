import { Gtk } from 'xfc-gjs';

export class Properties extends Gtk.VBox {
  constructor() {
    super(false, 12);
    const entry = new Gtk.Entry({ placeholder_text: 'Up to 20 letters' });
    const level = new Gtk.LevelBar({ max_value: 20 });
    const secret = new Gtk.CheckButton('Keep it _secret', true);

    // Each property NAME of any object has a proxy, property_NAME().
    entry.property_max_length().set(20);

    const text = entry.property_text();
    text.signal_changed().connect(() => {
      level.property_value().set(text.get().length);
    });

    const active = secret.property_active();
    active.signal_changed().connect(() => {
      entry.property_visibility().set(!active.get());
    });

    for (const widget of [entry, level, secret]) this.pack_start(widget, false);
  }
}
