import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { report } from '../../object/errors.js';
import { watch_handler } from '../../object/handlers.js';
import { NativeSignal, type SignalSource } from '../../object/native-signal.js';
import { describe } from '../../object/reflection.js';
import { connect, SlotHolder, type Connection } from '../../sigc/connection.js';
import type { Owned } from '../../sigc/lifetime.js';
import { owners_of, type Callable } from '../../sigc/slot.js';
import { is_own_slot } from './own-slots.js';

/** Begins to watch a widget, and gives what ends that. */
export type Watch = (widget: Gtk.Widget) => () => void;

interface Audience {
  holders: Set<SlotHolder>;
  stop: () => void;
}

/** A signal of GTK 2's widgets. A widget is watched only while it has a slot. A class's own signal of the name comes first. */
export class EventSignal implements SignalSource<Gtk.Widget> {
  readonly name: string;
  readonly #watch: Watch;
  readonly #has_answer: boolean;
  readonly #audiences = new Attachment<Audience>();

  /** @param has_answer whether a slot stops the emission by returning true */
  constructor(name: string, watch: Watch, has_answer = true) {
    this.name = name;
    this.#watch = watch;
    this.#has_answer = has_answer;
  }

  connect(widget: Gtk.Widget, slot: Callable, detail?: string): Connection {
    return (
      NativeSignal.find(widget, this.name)?.connect(widget, slot, detail) ??
      connect([widget, ...owners_of(slot)], (connection) => this.#add(widget, slot, connection))
    );
  }

  connect_virtual(widget: Gtk.Widget, handler: Callable): void {
    const native = NativeSignal.find(widget, this.name);
    if (native) native.connect_virtual(widget, handler);
    // A program's on_event() may be about any kind of event.
    else if (this.name !== 'event' && !is_own_slot(widget, `on_${this.name}`)) this.connect(widget, handler);
  }

  is_heard(widget: Gtk.Widget): boolean {
    return this.#audiences.get(widget) !== undefined;
  }

  /** Calls the slots in turn, and tells whether one has stopped the event. `around` encloses each call. */
  emit(widget: Gtk.Widget, event: unknown, around = (call: () => unknown): unknown => call()): boolean {
    for (const holder of [...(this.#audiences.get(widget)?.holders ?? [])]) {
      const { slot, blocked } = holder;
      try {
        const answer = slot && !blocked && around(() => slot(event));
        const is_async = watch_handler(answer, widget, this.name);
        if (!this.#has_answer) continue;
        if (is_async) throw this.#async_error(widget);
        if (answer) return true;
      } catch (error) {
        report(error);
      }
    }
    return false;
  }

  #add(widget: Gtk.Widget, slot: Callable, connection: Owned): SlotHolder {
    const { holders, stop } =
      this.#audiences.get(widget) ??
      this.#audiences.set(widget, { holders: new Set<SlotHolder>(), stop: this.#watch(widget) });
    const holder = new SlotHolder(slot, connection);
    holder.remove = (): void => {
      SlotHolder.prototype.remove.call(holder);
      holders.delete(holder);
      if (holders.size > 0) return;
      this.#audiences.take(widget);
      stop();
    };
    holders.add(holder);
    return holder;
  }

  #async_error(widget: Gtk.Widget): TypeError {
    return new TypeError(
      `The signal "${this.name}" of ${describe(widget)} needs its answer at once, so its slot cannot be async. ` +
        'Return the answer, and await in another function.',
    );
  }
}
