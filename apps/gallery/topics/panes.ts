import { Gtk } from 'xfc-gjs';

export class Panes extends Gtk.Frame {
  constructor() {
    super();
    this.set_size_request(-1, 220);

    const right = new Gtk.VPaned();
    right.add1(new Gtk.Label('Above'));
    right.add2(new Gtk.Label('Below'));
    right.set_position(130);

    const left = new Gtk.Label();
    const panes = new Gtk.HPaned();
    // It neither grows with the window, nor shrinks below what it needs.
    panes.pack1(left, false, false);
    panes.add2(right);
    panes.signal_notify('position').connect(() => {
      left.set_text(`${panes.get_position()} pixels`);
    });
    panes.set_position(120);
    this.add(panes);
  }
}
