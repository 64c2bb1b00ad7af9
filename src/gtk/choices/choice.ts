import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { framework_text } from '../../i18n/framework.js';
import { Attachment } from '../../object/attachment.js';
import { NativeSignal } from '../../object/native-signal.js';
import { offered_values } from '../../object/offered-values.js';
import type { SignalProxy } from '../../object/proxies.js';
import { describe } from '../../object/reflection.js';
import { declare_signals } from '../../object/registration.js';
import { has_ended } from '../../sigc/lifetime.js';
import { adapt, require_slot } from '../../sigc/slot.js';
import { weak_ref } from '../toolkit/weak-ref.js';
import { Items } from './items.js';
import type { DropDownContent, DropDownOptions } from './options.js';
import { Popup } from './popup.js';
import { make_row_factory } from './row-factory.js';

/** What `Gtk.DropDown` and `Adw.ComboRow` have in common. */
type Host = Gtk.Widget &
  Pick<Gtk.DropDown, 'get_selected' | 'set_selected' | 'set_model' | 'set_factory' | 'set_list_factory'>;

// It has no argument, since GObject cannot carry every value of JS.
const CHOSEN = 'xfc-chosen';
const KEY = 'chosen-key';

/** A longer text is cut short. GTK closes a popup that is wider than the screen. */
const MAX_CHARS = 60;

/** Gives `klass` the signal and the property that a `Choice` uses. */
export function declare_choice(klass: object): void {
  declare_signals(klass, { [CHOSEN]: [] });
  const flags = GObject.ParamFlags.READWRITE | GObject.ParamFlags.EXPLICIT_NOTIFY;
  const value = { [KEY]: GObject.ParamSpec.string(KEY, KEY, KEY, flags, '') };
  Object.defineProperty(klass, GObject.properties, { value });
}

const picks = new Attachment<(position: number) => void>();

function pick_in(ref: () => Host | null, position: number): void {
  const host = ref();
  if (host) picks.get(host)?.(position);
}

/** The items and the choice of a drop-down. GTK always selects a row, so its model has a first one for no choice. */
export class Choice<T> {
  readonly #host: Host;
  readonly #content: DropDownContent<T>;
  readonly #model: Gtk.StringList;
  readonly #popup: Popup;
  #items: Items<T>;
  /** The key of the choice, or null. It stays while no item has it. */
  #key: unknown = null;
  /** The key of the item that the slots last heard of, or null. */
  #told: unknown = null;
  #needs_string_keys = false;
  #is_filling = false;

  constructor(host: Host, content: DropDownContent<T>, options: DropDownOptions, max_chars = MAX_CHARS) {
    this.#host = host;
    this.#content = content;
    this.#items = new Items([], content);
    this.#model = Gtk.StringList.new([options.none_text ?? framework_text('(None)')]);
    host.set_factory(make_row_factory(max_chars));
    host.set_model(this.#model);
    this.#popup = new Popup(host, this.#model, options, pick_in.bind(null, weak_ref(host)));
    host.set_list_factory(make_row_factory(MAX_CHARS, this.#popup.is_chosen.bind(this.#popup)));

    picks.set(host, (position) => this.#pick(position));
    offered_values.set(host, { [KEY]: () => [...this.#items.keys, ...(options.allow_none ? [''] : [])] });
    host.signal_notify('selected').connect(() => {
      if (!this.#is_filling && host.get_selected() !== this.#position) this.#pick(host.get_selected());
    });
    refuse_change(host, 'model', 'Use set_items().');
    if ('enable_search' in host) refuse_change(host, 'enable-search', 'Make it with { search: true }.');
  }

  set_items(array: readonly T[]): void {
    const items = new Items(array, this.#content);
    if (this.#needs_string_keys) items.require_string_keys();
    const { texts, keys } = this.#items;
    const is_same = (key: unknown, index: number): boolean =>
      key === keys[index] && items.texts[index] === texts[index];
    this.#items = items;
    // A reload that changes nothing must not take an open popup back to the chosen row.
    if (items.keys.length === keys.length && items.keys.every(is_same)) return;
    this.#is_filling = true;
    this.#popup.set_texts(items.texts);
    this.#model.splice(1, texts.length, items.texts);
    this.#is_filling = false;
    this.#choose(this.#key);
  }

  get_chosen(): T | null {
    return this.#items.at(this.#position);
  }

  set_chosen(item: T | null): void {
    const key = item === null ? null : this.#items.key_of(item);
    if (item !== null && !this.#items.position_of(key))
      throw new RangeError(
        `"${this.#content.text(item)}" is not among the items. Call set_items() first` +
          (this.#content.key ? '.' : ', or give the drop-down a "key" if this is a copy.'),
      );
    this.#choose(key);
  }

  get_key(): string {
    return typeof this.#key === 'string' ? this.#key : '';
  }

  set_key(key: string): void {
    if (typeof key !== 'string')
      throw new TypeError(`"chosen_key" must be a string, not ${String(key)}. For no choice it is ''.`);
    this.#items.require_string_keys();
    this.#needs_string_keys = true;
    this.#choose(key);
  }

  signal_chosen(): SignalProxy<(item: T | null) => void> {
    return {
      connect: (slot) => {
        require_slot('connect()', slot);
        return new NativeSignal(CHOSEN).connect(
          this.#host,
          adapt(() => slot(this.get_chosen()), slot),
        );
      },
    };
  }

  get #position(): number {
    return this.#items.position_of(this.#key);
  }

  #pick(position: number): void {
    this.#choose(this.#items.keys[position - 1] ?? null);
  }

  #choose(key: unknown): void {
    const old_key = this.get_key();
    this.#key = key;
    if (has_ended(this.#host)) return;
    this.#host.set_selected(this.#position);
    this.#popup.set_chosen(this.#position);
    if (this.get_key() !== old_key) this.#host.notify(KEY);

    // Read anew, as a slot of those notifications may have chosen again.
    const shown = this.#position ? this.#key : null;
    if (Object.is(shown, this.#told)) return;
    this.#told = shown;
    GObject.signal_emit_by_name(this.#host, CHOSEN);
  }
}

function refuse_change(host: Host, property: string, cure: string): void {
  host.signal_notify(property).connect(() => {
    throw new TypeError(`The property "${property}" of ${describe(host)} must be left alone. ${cure}`);
  });
}
