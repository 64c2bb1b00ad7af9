import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { is_properties } from '../../object/derivable.js';
import type { PropertyProxy } from '../../object/property-proxies.js';
import type { SignalProxy } from '../../object/proxies.js';
import { declare_signals, declare_switches } from '../../object/registration.js';
import { set_type_name } from '../../object/type-names.js';
import { SHOW_ACTION } from '../actions/links.js';
import { accessible_name_of, set_accessible_name, without_mnemonic } from '../toolkit/accessible-name.js';
import { require_addable, require_type } from '../toolkit/misuse.js';
import type { StockId } from '../widgets/stock-id.js';
import { is_stock_item } from '../widgets/stock-item.js';
import { Face } from './face.js';
import { cores, repaint, tips, type Look } from './look.js';
import { PAINT, ToolItem, type ItemProperties } from './tool-item.js';

/** The properties that a button of a toolbar can be made with. */
export type ButtonProperties = ItemProperties & {
  label?: string | null;
  icon_name?: string | null;
  use_underline?: boolean;
};

/** What a tool button shows. With `use_underline`, the underscore of a mnemonic is left out of the label. */
export type Contents =
  | []
  | [stock_id: StockId]
  | [label: string, use_underline?: boolean]
  | [icon_widget: Gtk.Widget, label?: string, use_underline?: boolean];

export const IS_TOGGLE = Symbol();
export const PRESS = Symbol();

/**
 * A toolbar's button that has no action. It follows its toolbar's style.
 *
 * @example
 * const open = new Gtk.ToolButton(Gtk.StockId.OPEN);
 * open.signal_clicked().connect(() => print('open'));
 * new Gtk.Toolbar().append(open, 'Open a file');
 */
export class ToolButton extends ToolItem {
  static {
    set_type_name(this, 'XfcToolButton');
    declare_switches(this, { label: null, 'icon-name': null, 'use-underline': false });
    declare_signals(this, { clicked: [] });
  }

  /** @internal */
  static readonly [IS_TOGGLE]: boolean = false;

  /** The user pressed the button, with the pointer or the keyboard. */
  declare signal_clicked: () => SignalProxy<() => void>;
  /** The virtual handler of `signal_clicked()`. */
  on_clicked?(): void;
  declare property_label: () => PropertyProxy<string | null>;
  declare property_icon_name: () => PropertyProxy<string | null>;
  declare property_use_underline: () => PropertyProxy<boolean>;

  readonly #face: Face;
  #label: string | null = null;
  #use_underline = false;
  #stock_id: StockId | null = null;
  #icon_name: string | null = null;
  #icon_widget: Gtk.Widget | null = null;

  constructor(...contents: Contents | [properties: ButtonProperties]) {
    const [first = {}, ...rest] = contents;
    const { label, icon_name, use_underline, ...properties } = is_properties(first) ? first : {};
    super({ homogeneous: true, valign: Gtk.Align.FILL, ...properties });
    this.#face = new Face(new.target[IS_TOGGLE]);
    const { button } = this.#face;
    button.set_vexpand(true);
    button.connect('clicked', on_inner_clicked);
    super.append(cores.set(this, button));

    if (is_stock_item(first)) this.#stock_id = first;
    else if (typeof first === 'string') this.#set_label(first, rest[0] as boolean | undefined);
    else if (is_properties(first)) this.#set_label(label ?? null, use_underline);
    else this.#set_contents(first, (rest[0] as string | undefined) ?? null, rest[1]);
    this.#icon_name = icon_name ?? null;
    repaint(this);
  }

  /** The label that the button was given. It is null while that of a stock item is shown. */
  get label(): string | null {
    return this.#label;
  }

  set label(label: string | null) {
    this.#set_label(label);
  }

  get_label(): string | null {
    return this.#label;
  }

  set_label(label: string | null, use_underline = false): void {
    this.#set_label(label, use_underline);
  }

  get use_underline(): boolean {
    return this.#use_underline;
  }

  set use_underline(use_underline: boolean) {
    this.#set_label(this.#label, use_underline);
  }

  get_use_underline(): boolean {
    return this.#use_underline;
  }

  set_use_underline(use_underline: boolean): void {
    this.#set_label(this.#label, use_underline);
  }

  /** An icon of the theme. It is shown in place of the stock item's. */
  get icon_name(): string | null {
    return this.#icon_name;
  }

  set icon_name(icon_name: string | null) {
    this.#set_icon_name(icon_name);
  }

  get_icon_name(): string | null {
    return this.#icon_name;
  }

  set_icon_name(icon_name: string | null): void {
    this.#set_icon_name(icon_name);
  }

  get_stock_id(): StockId | null {
    return this.#stock_id;
  }

  /** The stock item gives the icon and the label that the button has not got of its own. */
  set_stock_id(stock_id: StockId): void {
    if (!is_stock_item(stock_id))
      throw new TypeError(`set_stock_id() needs an item such as Gtk.StockId.OK, not ${String(stock_id)}.`);
    this.#stock_id = stock_id;
    repaint(this);
  }

  get_icon_widget(): Gtk.Widget | null {
    return this.#icon_widget?.get_parent() === this.#face.box ? this.#icon_widget : null;
  }

  /** Shows a widget in place of any other icon. */
  set_icon_widget(icon_widget: Gtk.Widget | null): void {
    this.#set_contents(icon_widget, this.#label);
  }

  /** `set_icon_widget()` and `set_label()` at once. */
  set_contents(icon_widget: Gtk.Widget, label: string, use_underline = false): void {
    this.#set_contents(icon_widget, label, use_underline);
  }

  /** @internal What a click means for this class of button. */
  [PRESS](): void {
    GObject.signal_emit_by_name(this, 'clicked');
  }

  /** @internal */
  [SHOW_ACTION](label: string, icon_name: string | null, tooltip: string | null): void {
    tips.set(this, tooltip);
    this.#set_icon_name(icon_name);
    this.#set_label(label, true);
  }

  /** @internal */
  override [PAINT](look: Look): void {
    const label = this.#label ?? this.#stock_id?.label ?? '';
    const text = this.#use_underline || this.#label === null ? without_mnemonic(label) : label;
    super[PAINT](look, text);
    const widget = own.get_icon_widget.call(this);
    const icon = widget ?? this.#icon_name ?? this.#stock_id?.icon_name ?? null;
    this.#face.paint(look, text, icon, own.get_is_important.call(this));
    if (text === '')
      set_accessible_name(
        this.#face.button,
        tips.get(this) ?? (widget ? accessible_name_of(widget) : undefined),
      );
  }

  #set_label(label: string | null, use_underline = this.#use_underline): void {
    if (label !== null) require_type('The label', label, 'string');
    require_type('use_underline', use_underline, 'boolean');
    const old = [this.#label, this.#use_underline];
    [this.#label, this.#use_underline] = [label, use_underline];
    repaint(this);
    if (label !== old[0]) this.notify('label');
    if (use_underline !== old[1]) this.notify('use-underline');
  }

  #set_icon_name(icon_name: string | null): void {
    if (icon_name !== null) require_type('The icon name', icon_name, 'string');
    if (icon_name === this.#icon_name) return;
    this.#icon_name = icon_name;
    repaint(this);
    this.notify('icon-name');
  }

  #set_contents(icon: Gtk.Widget | null, label: string | null, use_underline?: boolean): void {
    const old = own.get_icon_widget.call(this);
    if (icon !== old) {
      if (icon !== null) require_addable(this, icon);
      if (old) this.#face.box.remove(old);
      old?.set_visible(true);
      if (icon) this.#face.box.prepend(icon);
      this.#icon_widget = icon;
    }
    this.#set_label(label, use_underline);
  }
}

const own = ToolButton.prototype;

function on_inner_clicked(button: Gtk.Button): void {
  (button.get_parent() as ToolButton | null)?.[PRESS]();
}
