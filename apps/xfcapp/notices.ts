import { _, Gtk } from 'xfc-gjs';
import Pango from 'gi://Pango?version=1.0';
import { icon_button } from './icon-button.js';

/** Bars above the text, for what the user should know without being stopped in the middle of a word. */
export class Notices extends Gtk.VBox {
  private readonly bars = new Map<string, Gtk.Widget>();

  /** Shows `text`, in place of the last notice on that `topic`. */
  post(topic: string, text: string, action?: [label: string, slot: () => unknown]): void {
    this.withdraw(topic);
    const row = new Gtk.HBox(false, 6);
    row.set_border_width(6);
    row.pack_start(new Gtk.Image({ icon_name: 'dialog-warning-symbolic' }), false, false, 3);
    row.pack_start(
      new Gtk.Label({ label: text, wrap: true, wrap_mode: Pango.WrapMode.WORD_CHAR, xalign: 0 }),
    );
    // Beside a label that wraps, GTK 4.8 mismeasures buttons whose baselines differ, unless they have a box of their own.
    const buttons = new Gtk.HBox(false, 6);
    row.pack_start(buttons, false);
    if (action) {
      const button = new Gtk.Button({ label: action[0], use_underline: true, valign: Gtk.Align.CENTER });
      button.set_focus_on_click(false);
      button.signal_clicked().connect(action[1]);
      buttons.pack_start(button, false);
    }
    const close = icon_button('window-close-symbolic', _('Close the notice'), () => this.withdraw(topic));
    buttons.pack_start(close, false);

    const bar = new Gtk.VBox({ accessible_role: Gtk.AccessibleRole.ALERT });
    bar.add(row);
    bar.add(new Gtk.HSeparator());
    this.bars.set(topic, bar);
    this.pack_start(bar, false);
  }

  withdraw(topic: string): void {
    this.bars.get(topic)?.dispose();
    this.bars.delete(topic);
  }
}
