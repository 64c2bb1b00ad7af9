import { Gtk } from 'xfc-gjs';

export class Labels extends Gtk.VBox {
  constructor() {
    super(false, 12);
    // A label's text is never markup, unless you say so.
    const plain = new Gtk.Label('Plain text, <b>as it is</b>');
    plain.set_selectable(true);

    const wrapped = new Gtk.Label(
      'A label that wraps takes the height that its text needs. ' +
        'Make it narrower, and it gets more lines.',
    );
    wrapped.set_line_wrap(true);

    const rich = new Gtk.Label();
    rich.set_markup('<b>Bold</b>, <i>italic</i> and <tt>monospace</tt>');

    const link = new Gtk.Label();
    link.set_markup('<a href="centre">Centre these labels</a>');
    link.signal_activate_link().connect(() => {
      wrapped.set_justify(Gtk.JUSTIFY_CENTER);
      for (const label of labels) label.set_alignment(0.5, 0.5);
      return true; // so that no browser opens
    });

    const labels = [plain, rich, wrapped, link];
    for (const label of labels) {
      label.set_alignment(0, 0.5);
      this.pack_start(label, false);
    }
  }
}
