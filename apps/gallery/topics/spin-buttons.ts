import { Gtk } from 'xfc-gjs';

export class SpinButtons extends Gtk.Table {
  constructor() {
    super(3, 2);
    this.set_row_spacings(6);
    this.set_col_spacings(12);

    // From the least, the greatest and the step.
    const tickets = new Gtk.SpinButton(1, 10, 1);
    // Or from an adjustment, a rate of climb and a number of decimals.
    const range = new Gtk.Adjustment(7.5, 0, 100, 0.25, 5, 0);
    const price = new Gtk.SpinButton(range, 1, 2);

    const total = new Gtk.Label('Total: 7.50');
    this.attach(total, 0, 2, 2, 3, Gtk.FILL, Gtk.FILL, 0, 6);

    [tickets, price].forEach((spin, row) => {
      const label = new Gtk.Label(row === 0 ? '_Tickets' : '_Price', true);
      label.set({ mnemonic_widget: spin, xalign: 0 });
      this.attach(label, 0, 1, row, row + 1, Gtk.FILL);
      this.attach(spin, 1, 2, row, row + 1);
      spin.signal_value_changed().connect(() => {
        total.set_text(`Total: ${(tickets.value * price.value).toFixed(2)}`);
      });
    });
  }
}
