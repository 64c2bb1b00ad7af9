import { Gdk, Gtk } from 'xfc-gjs';

export class EventBoxes extends Gtk.VBox {
  constructor() {
    super(false, 12);
    const status = new Gtk.Label('Click a colour');
    const row = new Gtk.HBox(true, 6);

    for (const name of ['tomato', 'gold', 'skyblue', 'plum']) {
      const tile = new Gtk.EventBox();
      tile.set_size_request(-1, 72);
      tile.add(new Gtk.Label(name));
      tile.modify_bg(Gtk.STATE_NORMAL, new Gdk.Color(name));
      tile.modify_fg(Gtk.STATE_NORMAL, new Gdk.Color('black'));

      // A double click comes as two presses, and then as one more event.
      tile.signal_button_press_event().connect((event) => {
        const is_double = event.type() === Gdk.TWO_BUTTON_PRESS;
        status.set_text(`${is_double ? 'Two clicks' : 'One click'} on ${name}`);
        return true;
      });
      row.pack_start(tile);
    }

    this.pack_start(row);
    this.pack_start(status, false);
  }
}
