import { Gtk, sigc } from 'xfc-gjs';

export class Ranges extends Gtk.HBox {
  // The value, its limits, a small and a large step, and the size of a page.
  private readonly volume = new Gtk.Adjustment(40, 0, 100, 1, 10, 0);
  private readonly status = new Gtk.Label('Quiet');

  constructor() {
    super(false, 18);
    // Ranges that share an adjustment move together.
    const upright = new Gtk.VScale(this.volume);
    upright.set_inverted(true);
    upright.set_draw_value(false);
    upright.set_size_request(-1, 140);

    const scale = new Gtk.HScale(this.volume);
    scale.set_digits(0);
    scale.set_value_pos(Gtk.POS_TOP);
    scale.add_mark(70, Gtk.POS_BOTTOM, null);

    const column = new Gtk.VBox(false, 12);
    column.pack_start(scale, false);
    column.pack_start(new Gtk.HScrollbar(this.volume), false);
    column.pack_start(this.status);
    this.pack_start(upright, false);
    this.pack_start(column);

    this.volume.signal_value_changed().connect(sigc.mem_fun(this, this.update));
  }

  private update(): void {
    this.status.set_text(this.volume.get_value() > 70 ? 'Loud' : 'Quiet');
  }
}
