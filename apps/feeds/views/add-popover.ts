import { Gtk, load_ui, sigc, watch_property } from 'xfc-gjs';
import { feed_url } from '../model/address.js';
import popover_ui from './add-popover.ui';

/** Asks for the address of a feed. */
export class AddPopover extends Gtk.Popover {
  readonly entered_signal = sigc.signal<(address: string) => void>();
  readonly #ui = load_ui(this, popover_ui);

  constructor(properties = {}) {
    super(properties);
    watch_property(this.#ui.address, 'text', (text) => this.#ui.add.set_sensitive(feed_url(text) !== null));
  }

  protected submit(): void {
    const { address, add } = this.#ui;
    if (!add.sensitive) return address.error_bell();
    this.popdown();
    this.entered_signal.emit(address.text);
    address.set_text('');
  }
}
