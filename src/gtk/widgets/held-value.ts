import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';

/** An adjustment whose value may change while nobody is told. GObject can only block a signal's handlers one by one. */
export class HeldValue {
  readonly #adjustment: Gtk.Adjustment;
  readonly #value: number;
  readonly #blocked: number[] = [];
  readonly #watcher: number;

  /** @param on_change is all that hears of a change, until `release()` */
  constructor(adjustment: Gtk.Adjustment, on_change: () => void) {
    this.#adjustment = adjustment;
    this.#value = adjustment.get_value();
    this.#block('value-changed');
    this.#block('notify', 'value');
    this.#watcher = adjustment.connect('value-changed', on_change);
  }

  /** Tells all that listen, if the value is another by now. */
  release(): void {
    const adjustment = this.#adjustment;
    adjustment.disconnect(this.#watcher);
    for (const id of this.#blocked)
      if (GObject.signal_handler_is_connected(adjustment, id)) GObject.signal_handler_unblock(adjustment, id);
    if (adjustment.get_value() !== this.#value) value_changed(adjustment);
  }

  #block(signal: string, detail?: string): void {
    const { ID, DETAIL, UNBLOCKED } = GObject.SignalMatchType;
    const [adjustment, mask] = [this.#adjustment, ID | UNBLOCKED | (detail ? DETAIL : 0)];
    const signal_id = GObject.signal_lookup(signal, (adjustment.constructor as typeof Gtk.Adjustment).$gtype);
    const quark = detail ? GLib.quark_from_string(detail) : 0;
    const find = (): number =>
      GObject.signal_handler_find(adjustment, mask, signal_id, quark, null, null, null);
    for (let id = find(); id !== 0; id = find()) {
      GObject.signal_handler_block(adjustment, id);
      this.#blocked.push(id);
    }
  }
}

export function value_changed(adjustment: Gtk.Adjustment): void {
  GObject.signal_emit_by_name(adjustment, 'value-changed');
  adjustment.notify('value');
}
