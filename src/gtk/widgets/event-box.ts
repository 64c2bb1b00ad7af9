import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { describe } from '../../object/reflection.js';
import { set_type_name } from '../../object/type-names.js';
import { require_addable, require_child, require_type } from '../toolkit/misuse.js';
import { direct_children } from '../toolkit/widget-calls.js';

/**
 * Holds one child, which fills it. It gives a group of widgets one place for their events, and a background.
 *
 * @example
 * const box = new Gtk.EventBox();
 * box.add(new Gtk.Label('Click here'));
 * box.signal_button_press_event().connect((event) => event.button() === 1);
 */
export class EventBox extends derivable(Gtk.Box) {
  static {
    set_type_name(this, 'XfcEventBox');
  }

  #is_above_child = false;
  #has_visible_window = true;

  constructor(properties: Partial<Gtk.Box.ConstructorProps> = {}) {
    super({ homogeneous: true, ...properties });
  }

  /** Puts `child` in. Throws if the box has one. */
  override add(child: Gtk.Widget): void {
    require_addable(this, child);
    if (this.get_child())
      throw new Error(
        `This ${describe(this)} holds only one child, and is full. ` +
          'Pack the widgets into a Gtk.VBox, Gtk.HBox or Gtk.Table, and add that.',
      );
    this.append(child);
    if (this.#is_above_child) child.set_can_target(false);
  }

  /** Takes the child out. */
  override remove(child: Gtk.Widget): void {
    require_child(this, child);
    if (this.#is_above_child) child.set_can_target(true);
    super.remove(child);
  }

  /** The child, or null. */
  get_child(): Gtk.Widget | null {
    return direct_children(this).find((child) => !(child instanceof Gtk.Popover)) ?? null;
  }

  /** With true, the pointer's events go to the box, and never to its child. */
  set_above_child(above_child: boolean): void {
    require_type('above_child', above_child, 'boolean');
    if (above_child !== this.#is_above_child) this.get_child()?.set_can_target(!above_child);
    this.#is_above_child = above_child;
  }

  get_above_child(): boolean {
    return this.#is_above_child;
  }

  /** Only keeps the value: the box is transparent until it is given a background. */
  set_visible_window(visible_window: boolean): void {
    require_type('visible_window', visible_window, 'boolean');
    this.#has_visible_window = visible_window;
  }

  get_visible_window(): boolean {
    return this.#has_visible_window;
  }
}
