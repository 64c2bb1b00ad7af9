import Pango from 'gi://Pango?version=1.0';
import { Gtk } from 'xfc-gjs';

const PARAGRAPH = { wrap: true, wrap_mode: Pango.WrapMode.WORD_CHAR, xalign: 0 };

/** A strip that tells of a problem. libadwaita has one only from 1.3. */
export class Banner extends Gtk.Box {
  readonly #heading = new Gtk.Label({ ...PARAGRAPH, css_classes: ['heading'] });
  readonly #reason = new Gtk.Label(PARAGRAPH);

  constructor(properties = {}) {
    super({ ...properties, accessible_role: Gtk.AccessibleRole.ALERT });
    this.set({ orientation: Gtk.Orientation.VERTICAL, spacing: 3, visible: false, css_classes: ['problem'] });
    this.append(this.#heading);
    this.append(this.#reason);
  }

  /** With no reason it goes. */
  tell(heading: string, reason: string | null): void {
    this.#heading.set_text(heading);
    this.#reason.set_text(reason ?? '');
    this.set_visible(reason !== null);
  }
}
