import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import type { SignalProxy } from '../../object/proxies.js';
import { declare_signals } from '../../object/registration.js';
import { set_type_name } from '../../object/type-names.js';
import { HBox } from '../layout/hbox.js';
import { require_type } from '../toolkit/misuse.js';
import type { BoxProperties } from '../layout/packing-box.js';

interface Message {
  id: number;
  context_id: number;
  text: string;
}

/**
 * A box that shows the newest of a stack of messages. Each part of a program pops only those of its own context.
 *
 * @example
 * const context = statusbar.get_context_id('saving');
 * statusbar.push('Saving…', context);
 * statusbar.pop(context);
 */
export class Statusbar extends HBox {
  static {
    set_type_name(this, 'XfcStatusbar');
    const message = [GObject.TYPE_UINT, GObject.TYPE_STRING];
    declare_signals(this, { 'text-pushed': message, 'text-popped': message });
  }

  /** A message was pushed. */
  declare signal_text_pushed: () => SignalProxy<(context_id: number, text: string) => void>;
  on_text_pushed?(context_id: number, text: string): void;
  /** The message on show was taken away. The arguments are those of the next, or 0 and ''. */
  declare signal_text_popped: () => SignalProxy<(context_id: number, text: string) => void>;
  on_text_popped?(context_id: number, text: string): void;

  readonly #label = new Gtk.Label({ xalign: 0, ellipsize: Pango.EllipsizeMode.END, single_line_mode: true });
  readonly #contexts = new Map<string, number>();
  readonly #messages: Message[] = [];
  #last_id = 0;

  constructor(properties: BoxProperties = {}) {
    const margins = { margin_start: 8, margin_end: 8, margin_top: 4, margin_bottom: 4 };
    super({
      accessible_role: Gtk.AccessibleRole.STATUS,
      spacing: 8,
      hexpand: false,
      ...margins,
      ...properties,
    });
    this.pack_start(this.#label);
  }

  /** A number for the part of the program that `description` names. It is the same at each call. */
  get_context_id(description: string): number {
    require_type('The description', description, 'string');
    if (!this.#contexts.has(description)) this.#contexts.set(description, this.#contexts.size + 1);
    return this.#contexts.get(description)!;
  }

  // Where a method has several signatures, the compiler holds no override to a result that is a type parameter.
  // So a subclass may have a `push()` that returns nothing, as those of C++ programs do, while a caller gets a number.
  /** Shows `text`, which is not markup, and returns an id for `remove_message()`. Null is an empty message. */
  push<Id extends number = number>(text: string | null): NoInfer<Id>;
  push<Id extends number = number>(text: string | null, context_id?: number): NoInfer<Id>;
  push(text: string | null, context_id = 0): number {
    if (text !== null) require_type('The first argument, the text,', text, 'string');
    require_context(context_id);
    const id = ++this.#last_id;
    this.#messages.push({ id, context_id, text: text ?? '' });
    this.#show('text-pushed');
    return id;
  }

  /** Takes away the newest message of a context, if it has any. */
  pop(context_id = 0): void {
    this.#remove(context_id, () => true);
  }

  /** Takes away one message of a context, wherever it is in the stack. */
  remove_message(message_id: number, context_id = 0): void {
    this.#remove(context_id, ({ id }) => id === message_id);
  }

  /** The message on show, or ''. */
  get_text(): string {
    return this.#messages.at(-1)?.text ?? '';
  }

  /** Does nothing: each edge and corner of a GTK 4 window resizes it, so no bar has a grip. */
  set_has_resize_grip(setting: boolean): void {
    require_type('The setting', setting, 'boolean');
  }

  #remove(context_id: number, matches: (message: Message) => boolean): void {
    require_context(context_id);
    for (let index = this.#messages.length - 1; index >= 0; index--) {
      const message = this.#messages[index]!;
      if (message.context_id !== context_id || !matches(message)) continue;
      this.#messages.splice(index, 1);
      if (index === this.#messages.length) this.#show('text-popped');
      return;
    }
  }

  #show(signal: string): void {
    this.#label.set_text(this.get_text());
    GObject.signal_emit_by_name(this, signal, this.#messages.at(-1)?.context_id ?? 0, this.get_text());
  }
}

function require_context(context_id: number): void {
  if (context_id !== context_id >>> 0)
    throw new RangeError(`A context id must be 0 or come from get_context_id(), not ${String(context_id)}.`);
}
