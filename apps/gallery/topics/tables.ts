import { Gtk } from 'xfc-gjs';

export class Tables extends Gtk.Table {
  private readonly readout = new Gtk.Entry({ xalign: 1, editable: false });

  constructor() {
    super(5, 4, true); // rows, columns, and all cells of one size
    this.set_row_spacings(6);
    this.set_col_spacings(6);

    // A child's place is its left, right, top and bottom edge.
    this.attach(this.readout, 0, 4, 0, 1);
    [...'789456123'].forEach((digit, index) => {
      const [left, top] = [index % 3, 1 + Math.floor(index / 3)];
      this.attach(this.key(digit), left, left + 1, top, top + 1);
    });
    this.attach(this.key('0'), 0, 2, 4, 5);
    this.attach(this.key('.'), 2, 3, 4, 5);

    const clear = new Gtk.Button('Clear');
    clear.signal_clicked().connect(() => this.readout.set_text(''));
    this.attach(clear, 3, 4, 1, 5);
  }

  private key(digit: string): Gtk.Button {
    const button = new Gtk.Button(digit);
    button.signal_clicked().connect(() => (this.readout.text += digit));
    return button;
  }
}
