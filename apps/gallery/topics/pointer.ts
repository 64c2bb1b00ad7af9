import { Gdk, Gtk } from 'xfc-gjs';

export class Pointer extends Gtk.VBox {
  constructor() {
    super(false, 6);
    const place = new Gtk.Label('Outside');
    const pad = new Gtk.Label('Point, click or scroll here');
    pad.set_size_request(-1, 160);
    pad.add_css_class('frame');

    // Every widget has these signals. With true, the event goes no further.
    pad.signal_button_press_event().connect((event) => {
      const shift = event.state() & Gdk.SHIFT_MASK ? ' with Shift' : '';
      pad.set_text(`Button ${event.button()}${shift}`);
      return true;
    });
    pad.signal_scroll_event().connect((event) => {
      const is_up = event.direction() === Gdk.SCROLL_UP;
      pad.set_text(is_up ? 'Scrolled up' : 'Scrolled down');
      return true;
    });
    pad.signal_motion_notify_event().connect((event) => {
      place.set_text(`At ${event.x_int()}, ${event.y_int()}`);
      return false;
    });
    pad.signal_leave_notify_event().connect(() => {
      place.set_text('Outside');
      return false;
    });

    this.pack_start(pad);
    this.pack_start(place, false);
  }
}
