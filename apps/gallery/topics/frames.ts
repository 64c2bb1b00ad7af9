import { Gtk } from 'xfc-gjs';

export class Frames extends Gtk.VBox {
  constructor() {
    super(false, 12);
    // Where the child lies, across and down, from 0 to 1.
    const alignment = new Gtk.Alignment(0.5, 0.5);
    alignment.set_size_request(-1, 120);
    alignment.set_border_width(12);
    alignment.add(new Gtk.Label('Here I am'));

    const frame = new Gtk.Frame('A frame with a title');
    frame.add(alignment);

    const row = new Gtk.HBox(true, 6);
    for (const [name, direction, x, y] of [
      ['Left', Gtk.ARROW_LEFT, 0, 0.5],
      ['Up', Gtk.ARROW_UP, 0.5, 0],
      ['Down', Gtk.ARROW_DOWN, 0.5, 1],
      ['Right', Gtk.ARROW_RIGHT, 1, 0.5],
    ] as const) {
      const button = new Gtk.Button({ tooltip_text: name });
      button.add(new Gtk.Arrow(direction, Gtk.SHADOW_OUT));
      button.signal_clicked().connect(() => alignment.set(x, y, 0, 0));
      row.pack_start(button);
    }

    this.pack_start(frame);
    this.pack_start(row, false);
  }
}
