import { Gtk } from 'xfc-gjs';

export class Scrolling extends Gtk.VBox {
  constructor() {
    super(false, 6);
    const table = new Gtk.Table(12, 12, true);
    for (let row = 1; row <= 12; row++)
      for (let column = 1; column <= 12; column++) {
        const cell = new Gtk.Label(`${row * column}`);
        cell.set_size_request(48, 32);
        table.attach(cell, column - 1, column, row - 1, row);
      }

    const scroller = new Gtk.ScrolledWindow({ has_frame: true });
    scroller.set_policy(Gtk.POLICY_AUTOMATIC, Gtk.POLICY_ALWAYS);
    scroller.set_overlay_scrolling(false);
    scroller.set_size_request(-1, 200);
    scroller.add(table);

    // An adjustment holds how far it has scrolled, in one direction.
    const end = new Gtk.Button('Go to the _end', true);
    end.signal_clicked().connect(() => {
      for (const each of [scroller.hadjustment, scroller.vadjustment])
        each.set_value(each.get_upper());
    });

    this.pack_start(scroller);
    this.pack_start(end, false);
  }
}
