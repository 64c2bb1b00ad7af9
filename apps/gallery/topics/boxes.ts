import { Gtk } from 'xfc-gjs';

export class Boxes extends Gtk.VBox {
  constructor() {
    super(false, 8);
    this.add_row('At their own size', false, false);
    this.add_row('With expand', true, false);
    this.add_row('With expand and fill', true, true);

    const ends = new Gtk.HBox();
    ends.pack_start(new Gtk.Button('pack_start'), false);
    ends.pack_end(new Gtk.Button('pack_end'), false);
    this.pack_start(new Gtk.Label({ label: 'At both ends', xalign: 0 }), false);
    this.pack_start(ends, false);
  }

  private add_row(label: string, expand: boolean, fill: boolean): void {
    const row = new Gtk.HBox(false, 6); // not all one size, 6 pixels apart
    for (const name of ['One', 'Two', 'Three']) {
      const button = new Gtk.Button(name);
      button.signal_clicked().connect(() => row.reorder_child(button, 0));
      row.pack_start(button, expand, fill);
    }
    this.pack_start(new Gtk.Label({ label, xalign: 0 }), false);
    this.pack_start(row, false);
  }
}
