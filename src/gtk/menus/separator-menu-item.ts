import type Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import type { ItemKind } from './item-action.js';
import { ITEM_KIND, MenuItem } from './menu-item.js';

/**
 * A line between the items of a menu. One that separates nothing is not shown.
 *
 * @example new Gtk.Menu().append(new Gtk.SeparatorMenuItem());
 */
export class SeparatorMenuItem extends MenuItem {
  static {
    set_type_name(this, 'XfcSeparatorMenuItem');
  }

  /** @internal */
  static override readonly [ITEM_KIND]: ItemKind = 'separator';

  constructor(properties?: Partial<Gtk.Widget.ConstructorProps>) {
    super(properties);
  }
}
