import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { AccelKey } from '../actions/accel-key.js';
import { require_addable } from '../toolkit/misuse.js';
import type { StockId } from '../widgets/stock-id.js';
import { is_stock_item } from '../widgets/stock-item.js';
import { AccelGroup } from './accel-group.js';
import type { Menu } from './menu.js';
import { item_properties, MenuItem, type ItemProperties } from './menu-item.js';
import { item_nodes, keep } from './menu-nodes.js';

/** The properties that an item with an image can be made with. */
type Properties = ItemProperties & { image?: Gtk.Widget };

/**
 * A menu item with a stock item's label and accelerator, or with an image. GTK 4's menus do not show the image.
 *
 * @example new Gtk.ImageMenuItem(Gtk.StockId.OPEN, new Gtk.Window().add_accel_group());
 */
export class ImageMenuItem extends MenuItem {
  static {
    set_type_name(this, 'XfcImageMenuItem');
  }

  #image: Gtk.Widget | null = null;

  constructor(properties?: Properties);
  /** With `use_underline`, an underscore marks the mnemonic. */
  constructor(label: string, use_underline?: boolean);
  constructor(image: Gtk.Widget, label: string, use_underline?: boolean);
  constructor(image: Gtk.Widget, label: string, submenu: Menu, use_underline?: boolean);
  /** With a group, the item has the stock item's accelerator. */
  constructor(stock_id: StockId, accel_group?: AccelGroup | null);
  constructor(...args: unknown[]) {
    const [first, ...rest] = args;
    const group = is_stock_item(first) && rest[0] ? AccelGroup.keys_of(rest[0] as AccelGroup) : null;
    const { image, ...properties }: Properties = is_stock_item(first)
      ? { label: first.label, use_underline: true }
      : first instanceof Gtk.Widget
        ? { ...item_properties(rest), image: first }
        : item_properties(args);
    super(properties);
    if (image) this.#set_image(image);
    if (!is_stock_item(first)) return;

    const node = item_nodes.get(this)!;
    node.action!.set_icon_name(first.icon_name); // by which a Paste keeps its key from a text widget
    if (group && first.accelerator) node.set_key(new AccelKey(first.accelerator), group);
  }

  get_image(): Gtk.Widget | null {
    return this.#image;
  }

  /** The image ends with the item, and is not shown. */
  set_image(image: Gtk.Widget | StockId): void {
    this.#set_image(is_stock_item(image) ? new Gtk.Image({ icon_name: image.icon_name }) : image);
  }

  #set_image(image: Gtk.Widget): void {
    require_addable(this, image);
    keep(this, 'image', (this.#image = image));
  }
}
