import Pango from 'gi://Pango?version=1.0';
import { Gtk } from 'xfc-gjs';

/** A strip that tells of a problem. libadwaita has one only from 1.3. */
export class Banner extends Gtk.Box {
  readonly #label = new Gtk.Label({ wrap: true, wrap_mode: Pango.WrapMode.WORD_CHAR, xalign: 0 });

  constructor(properties = {}) {
    super({
      spacing: 9,
      visible: false,
      css_classes: ['problem'],
      accessible_role: Gtk.AccessibleRole.ALERT,
      ...properties,
    });
    this.append(new Gtk.Image({ icon_name: 'dialog-warning-symbolic', valign: Gtk.Align.START }));
    this.append(this.#label);
  }

  /** With null it goes. */
  tell(text: string | null): void {
    this.#label.set_text(text ?? '');
    this.set_visible(text !== null);
  }
}
