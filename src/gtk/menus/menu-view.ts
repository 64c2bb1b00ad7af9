import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { derivable } from '../../object/derivable.js';
import { native_type_names } from '../../object/reflection.js';
import type { Action } from '../actions/action.js';
import { parts_of } from '../toolkit/internal-parts.js';
import type { View } from './items.js';
import { MenuModel, type Close, type Entry } from './menu-model.js';

type Visit = (
  node: object,
  widget: Gtk.Widget,
  submenu: Gtk.PopoverMenu | undefined,
  depth: number,
) => boolean;

/** A menu bar goes on using the item under the pointer after it has removed it, so that must not be freed. */
const removed_item = new Attachment<Gtk.Widget>();

/** A menu bar, or a popup menu. GTK makes their items from a model, and offers no way from one to the other. */
export class MenuView implements View {
  readonly widget: Gtk.Widget;
  readonly #model: MenuModel;

  constructor(prefix: string, shape: 'bar' | 'menu') {
    this.#model = new MenuModel(prefix, shape);
    const { menu } = this.#model;
    this.widget =
      shape === 'bar'
        ? new (derivable(Gtk.PopoverMenuBar))({ menu_model: menu })
        : derivable(Gtk.PopoverMenu).new_from_model_full(menu, Gtk.PopoverMenuFlags.NESTED);
    this.widget.signal_destroy().connect(() => this.#change((close) => this.#model.clear(close)));
  }

  show(items: Entry[]): void {
    this.#change((close) => this.#model.show(items, close));
  }

  #change(change_model: (close: Close) => void): void {
    const selected = parts_of(this.widget).find(is_selected);
    // A menu that went while it was open would keep its grab, and no window would get input again.
    change_model((model) => {
      const open = open_menus(this.widget);
      if (open.some((menu) => menu.get_menu_model() === model))
        for (const menu of open.reverse()) menu.popdown();
    });
    // Only once it has left the bar: a part that is still in use must not outlive its owner.
    if (selected && !selected.get_parent()) removed_item.set(this.widget, selected);
  }

  find(trail: object[]): Gtk.Widget | null {
    let menu: Gtk.Widget | undefined = this.widget;
    let model: MenuModel | undefined = this.#model;
    let found: Gtk.Widget | undefined;
    for (const node of trail) {
      if (!menu || !model) return null;
      found = item_widgets(menu)[model.items.findIndex((item) => item.node === node)];
      [menu, model] = [found && submenu_of(found), model.submenu(node)];
    }
    return found ?? null;
  }

  /** Calls `visit` for each item, and goes into the submenu of one for which that gives true. */
  walk(visit: Visit, menu = this.widget, model = this.#model, depth = 0): void {
    const widgets = item_widgets(menu);
    model.items.forEach(({ node }, index) => {
      const [widget, submodel] = [widgets[index], model.submenu(node)];
      const submenu = widget && submodel && submenu_of(widget);
      if (widget && visit(node, widget, submenu, depth) && submenu)
        this.walk(visit, submenu, submodel, depth + 1);
    });
  }

  /** The action of `target`, if that is an item of this menu or of a submenu. */
  action_at(target: Gtk.Widget, menu = this.widget, model = this.#model): Action | null {
    const widgets = item_widgets(menu);
    const index = widgets.findIndex((widget) => target === widget || target.is_ancestor(widget));
    const [widget, item] = [widgets[index], model.items[index]];
    if (!widget || !item) return null;
    if (widget === target) return item.action;
    const [submenu, submodel] = [submenu_of(widget), model.submenu(item.node)];
    return submenu && submodel ? this.action_at(target, submenu, submodel) : null;
  }
}

function item_widgets(menu: Gtk.Widget): Gtk.Widget[] {
  const is_item = (part: Gtk.Widget): boolean =>
    ['GtkModelButton', 'GtkPopoverMenuBarItem'].includes(native_type_names(part)[0] ?? '');
  return parts_of(menu).flatMap((part) => (is_item(part) ? part : item_widgets(part)));
}

export const is_selected = (item: Gtk.Widget): boolean =>
  !!(item.get_state_flags() & Gtk.StateFlags.SELECTED);

function submenu_of(item: Gtk.Widget): Gtk.PopoverMenu | undefined {
  return parts_of(item).find((part) => part instanceof Gtk.PopoverMenu);
}

/** The submenus that are open below `menu`, outermost first. */
function open_menus(menu: Gtk.Widget): Gtk.PopoverMenu[] {
  const open = item_widgets(menu)
    .map(submenu_of)
    .find((submenu) => submenu?.get_visible());
  return open ? [open, ...open_menus(open)] : [];
}
