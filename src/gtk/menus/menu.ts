import type Gtk from 'gi://Gtk?version=4.0';
import { is_properties } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { require_alive } from '../toolkit/misuse.js';
import { AccelGroup } from './accel-group.js';
import { shell_nodes } from './menu-nodes.js';
import { MenuShell } from './menu-shell.js';
import type { PositionSlot } from './popup-place.js';
import { pop_down_menu, pop_up_menu } from './popups.js';

/** The properties that a menu can be made with. */
type Properties = Partial<Gtk.Widget.ConstructorProps & { accel_group: AccelGroup | null }>;

/**
 * A menu that is built by hand, to be an item's submenu, to pop up, or both.
 *
 * @example
 * const menu = new Gtk.Menu();
 * menu.append(new Gtk.MenuItem('_Rename', true), () => print('rename'));
 * box.signal_button_press_event().connect((event) => {
 *   if (event.button() === 3) menu.popup(event.button(), event.time());
 *   return event.button() === 3;
 * });
 */
export class Menu extends MenuShell {
  static {
    set_type_name(this, 'XfcMenu');
  }

  #accel_group: AccelGroup | null = null;

  /** The accelerators of the items that are added go into `accel_group`. */
  constructor(accel_group?: AccelGroup | null);
  constructor(properties: Properties);
  constructor(first: AccelGroup | Properties | null = null) {
    const { accel_group, ...properties }: Properties = is_properties(first) ? first : { accel_group: first };
    super('menu', properties);
    this.#set_accel_group(accel_group ?? null);
  }

  get_accel_group(): AccelGroup | null {
    return this.#accel_group;
  }

  /** Sets the group for the items that are added from now on. */
  set_accel_group(accel_group: AccelGroup | null): void {
    this.#set_accel_group(accel_group);
  }

  /**
   * Opens the menu at the pointer, and keeps it until it closes.
   *
   * @param button the one that was pressed, or 0 for a key. The menu then opens in the active window, and at its focus
   * if the pointer is elsewhere.
   * @param activate_time is not needed, since GTK 4 knows it
   */
  popup(button?: number, activate_time?: number): void;
  /** @param position gives the place of the menu's corner, as `[x, y]` in the window */
  popup(button: number, position: PositionSlot, activate_time?: number): void;
  popup(button = 0, second?: number | PositionSlot): void {
    require_alive(this);
    if (typeof button !== 'number')
      throw new TypeError(`popup() takes a button's number first, such as event.button(), or 0 for a key.`);
    pop_up_menu(shell_nodes.get(this)!, button, typeof second === 'function' ? second : undefined);
  }

  /** Closes the menu, if `popup()` has opened it. */
  popdown(): void {
    pop_down_menu(shell_nodes.get(this)!);
  }

  #set_accel_group(accel_group: AccelGroup | null): void {
    shell_nodes.get(this)!.keys = accel_group === null ? null : AccelGroup.keys_of(accel_group);
    this.#accel_group = accel_group;
  }
}
