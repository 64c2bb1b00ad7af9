import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { derivable, is_properties } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { Action } from '../actions/action.js';
import { TOOLBAR_BOTH, TOOLBAR_BOTH_HORIZ, TOOLBAR_ICONS, TOOLBAR_TEXT } from '../toolkit/constants.js';
import { is_tab } from '../toolkit/focus.js';
import { require_addable, require_alive, require_child, require_type } from '../toolkit/misuse.js';
import { make_action_button } from './action-button.js';
import {
  across,
  arrows,
  cores,
  items_in,
  looks,
  new_look,
  painters,
  repaint,
  tips,
  type Look,
} from './look.js';

/**
 * A row of buttons for actions, and of tool items. It is one stop for Tab, and the arrow keys move within it.
 *
 * @example
 * const toolbar = new Gtk.Toolbar();
 * toolbar.append_action(save);
 * toolbar.set_style(Gtk.TOOLBAR_BOTH);
 */
export class Toolbar extends derivable(Gtk.Box) {
  static {
    set_type_name(this, 'XfcToolbar');
  }

  readonly #look: Look = looks.set(this, new_look(super.get_orientation()));

  /** @param style a `Gtk.TOOLBAR_…` */
  constructor(orientation: Gtk.Orientation, style?: number);
  constructor(properties?: Partial<Gtk.Box.ConstructorProps>);
  constructor(first: Gtk.Orientation | Partial<Gtk.Box.ConstructorProps> = {}, style = TOOLBAR_ICONS) {
    if (!is_properties(first) && first !== Gtk.Orientation.HORIZONTAL && first !== Gtk.Orientation.VERTICAL)
      throw new RangeError(`A toolbar's orientation must be a Gtk.ORIENTATION_…, not ${String(first)}.`);
    super({
      accessible_role: Gtk.AccessibleRole.TOOLBAR,
      ...(is_properties(first) ? first : { orientation: first }),
    });
    this.#set_style(style);
    this.add_css_class('toolbar');
    this.connect('notify::orientation', on_turned);
    const keys = new Gtk.EventControllerKey();
    keys.connect('key-pressed', on_key_pressed);
    this.add_controller(keys);
  }

  /** Adds a tool item, or any other widget, at the end. `set_tooltips()` turns this tooltip on and off. */
  override append(item: Gtk.Widget, tooltip: string | null): void;
  override append(item: Gtk.Widget): void;
  override append(item: Gtk.Widget, tooltip?: string | null): void {
    this.#insert(item, -1, tooltip);
  }

  /** The same, at the start. */
  override prepend(item: Gtk.Widget, tooltip: string | null): void;
  override prepend(item: Gtk.Widget): void;
  override prepend(item: Gtk.Widget, tooltip?: string | null): void {
    this.#insert(item, 0, tooltip);
  }

  /** The same, after `position` items. A negative position is the end. */
  insert(item: Gtk.Widget, position: number, tooltip?: string | null): void {
    this.#insert(item, position, tooltip);
  }

  override remove(item: Gtk.Widget): void {
    require_child(this, item);
    super.remove(item);
    const { sizes } = this.#look;
    if (sizes?.get_widgets().includes(item)) repaint(item);
  }

  /** Adds a button for `action`, and returns it. */
  append_action(action: Action): Gtk.Button {
    require_alive(this);
    if (!(action instanceof Action))
      throw new TypeError('append_action() needs a Gtk.Action. For a widget, use append().');
    const button = make_action_button(action, this.#look);
    this.append(button);
    return button;
  }

  /** Adds a line between two groups of buttons, and returns it. */
  append_separator(): Gtk.Separator {
    require_alive(this);
    const separator = make_separator();
    this.append(separator);
    return separator;
  }

  /** The same, after `position` items. */
  insert_separator(position: number): Gtk.Separator {
    const separator = make_separator();
    this.#insert(separator, position);
    return separator;
  }

  /** How many items there are, with the separators and those that are hidden. */
  get_n_items(): number {
    return items_in(this).length;
  }

  /** The item at a position, which counts from 0, or null. */
  get_nth_item(position: number): Gtk.Widget | null {
    return items_in(this)[position] ?? null;
  }

  get_item_index(item: Gtk.Widget): number {
    require_child(this, item);
    return items_in(this).indexOf(item);
  }

  get_style(): number {
    return this.#look.style;
  }

  /** @param style `Gtk.TOOLBAR_ICONS`, `TOOLBAR_TEXT`, `TOOLBAR_BOTH` or `TOOLBAR_BOTH_HORIZ` */
  set_style(style: number): void {
    this.#set_style(style);
  }

  /** Goes back to the default style, `TOOLBAR_ICONS`. */
  unset_style(): void {
    this.#set_style(TOOLBAR_ICONS);
  }

  get_tooltips(): boolean {
    return this.#look.tooltips;
  }

  /** Sets whether the items have their tooltips. That of an action's button is the action's, or else its label. */
  set_tooltips(tooltips: boolean): void {
    require_type('tooltips', tooltips, 'boolean');
    this.#look.tooltips = tooltips;
    items_in(this).forEach(repaint);
  }

  // An entry keeps the arrow keys for itself, so Tab leaves only a run of buttons in one step.
  override vfunc_focus(direction: Gtk.DirectionType): boolean {
    if (!is_tab(this, direction)) return super.vfunc_focus(direction);
    const items = on_show(this).filter((item) => !(item instanceof Gtk.Separator));
    if (direction === Gtk.DirectionType.TAB_BACKWARD) items.reverse();
    const current = this.get_focus_child();
    if (current) items.splice(0, items.indexOf(current));
    while (current && items[0] && (items[0] instanceof Gtk.Button || cores.get(items[0]))) items.shift();
    return items.some((item) => item.child_focus(direction));
  }

  #insert(item: Gtk.Widget, position: number, tooltip?: string | null): void {
    require_addable(this, item);
    if (!Number.isInteger(position))
      throw new TypeError(`The position must be a whole number, not ${position}.`);
    item.insert_before(this, position < 0 ? null : (items_in(this)[position] ?? null));
    if (typeof tooltip === 'string') tips.set(item, tooltip);
    repaint(item);
  }

  #set_style(style: number): void {
    if (![TOOLBAR_ICONS, TOOLBAR_TEXT, TOOLBAR_BOTH, TOOLBAR_BOTH_HORIZ].includes(style))
      throw new RangeError(`A toolbar's style must be a Gtk.TOOLBAR_…, such as TOOLBAR_ICONS, not ${style}.`);
    if (style === this.#look.style) return;
    this.#look.style = style;
    items_in(this).forEach(repaint);
  }
}

function make_separator(): Gtk.Separator {
  const separator = new Gtk.Separator();
  painters.set(separator, (look) => separator.set_orientation(across(look)));
  return separator;
}

function on_turned(toolbar: Toolbar): void {
  looks.get(toolbar)!.orientation = toolbar.get_orientation();
  items_in(toolbar).forEach(repaint);
}

/** The children that are on screen, in the order in which they are seen. */
function on_show(toolbar: Toolbar): Gtk.Widget[] {
  return [items_in(toolbar), arrows.get(toolbar) ?? []].flat().filter((item) => item.get_mapped());
}

function on_key_pressed(keys: Gtk.EventControllerKey, key: number, _code: number, state: number): boolean {
  const toolbar = keys.get_widget() as Toolbar;
  const current = toolbar.get_focus_child();
  if (!current || state & Gtk.accelerator_get_default_mod_mask()) return false;

  const items = on_show(toolbar);
  const index = items.indexOf(current);
  const onward = [...items.slice(index + 1), ...items.slice(0, index)];
  const [back, forth] = arrows_of(toolbar);
  const candidates = new Map([
    [forth, onward],
    [back, [...onward].reverse()],
    [Gdk.KEY_Home, items],
    [Gdk.KEY_End, [...items].reverse()],
  ]).get(key);
  candidates?.some((item) => item.grab_focus());
  return candidates !== undefined;
}

function arrows_of(toolbar: Toolbar): [back: number, forth: number] {
  if (toolbar.get_orientation() === Gtk.Orientation.VERTICAL) return [Gdk.KEY_Up, Gdk.KEY_Down];
  return toolbar.get_direction() === Gtk.TextDirection.RTL
    ? [Gdk.KEY_Right, Gdk.KEY_Left]
    : [Gdk.KEY_Left, Gdk.KEY_Right];
}
