import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { target_of, type Action } from '../actions/action.js';

/** What is to be seen of an element of a description, or of an item that is built by hand. */
export interface Entry {
  /** Tells it from the others at each change. */
  node: { readonly kind: string };
  /** Null for a separator. */
  action: Action | null;
  children: Entry[];
  /** Whether its menu is left empty for now. */
  is_unfilled?: boolean;
}

/** The attributes of a menu item, and the model of its submenu. */
interface Row {
  attributes: Record<string, string | boolean>;
  submenu: Gio.Menu | null;
}

/** Is told of a submenu whose widget is about to go. */
export type Close = (submenu: Gio.Menu) => void;

/** A `Gio.Menu` that is changed only where it differs, so that GTK keeps the other widgets, open or not. */
class Section {
  readonly menu = new Gio.Menu();
  #rows: Row[] = [];

  show(rows: Row[], close: Close): void {
    const old = this.#rows;
    const shared = Math.min(old.length, rows.length);
    let [head, tail] = [0, 0];
    while (head < shared && same(old[head]!, rows[head]!)) head++;
    while (head + tail < shared && same(old.at(-1 - tail)!, rows.at(-1 - tail)!)) tail++;

    this.#rows = rows;
    for (let index = old.length - tail - 1; index >= head; index--) {
      const { submenu } = old[index]!;
      if (submenu) close(submenu);
      this.menu.remove(index);
    }
    for (let index = head; index < rows.length - tail; index++)
      this.menu.insert_item(index, menu_item(rows[index]!));
  }
}

/** The model of a menu bar or of a menu, with those of its submenus. */
export class MenuModel {
  readonly menu: Gio.Menu;
  /** One for each item that GTK makes a widget for, in order. */
  items: Entry[] = [];

  readonly #prefix: string;
  readonly #is_submenu: boolean;
  /** A bar is one list. A menu is a list of sections, between which GTK draws the separators. */
  readonly #bar: Section | undefined;
  readonly #sections: Section[] = [];
  #submenus = new Map<object, MenuModel>();

  /** @param prefix the name under which the widgets know the actions */
  constructor(prefix: string, shape: 'bar' | 'menu' | 'submenu') {
    this.#is_submenu = shape === 'submenu';
    this.#prefix = prefix;
    this.#bar = shape === 'bar' ? new Section() : undefined;
    this.menu = this.#bar?.menu ?? new Gio.Menu();
  }

  submenu(node: object): MenuModel | undefined {
    return this.#submenus.get(node);
  }

  show(items: Entry[], close: Close): void {
    const old = this.#submenus;
    this.items = items.filter(({ action }) => action);
    this.#show_submenus(close);
    for (const [node, submenu] of old) if (!this.#submenus.has(node)) submenu.clear(close);
    if (this.#bar)
      this.#bar.show(
        this.items.map((item) => this.#row(item)),
        close,
      );
    else this.#show_sections(items, close);
  }

  /**
   * Empties the model for good. GTK never lets go of a submenu's or a section's, and would keep all that it holds.
   *
   * That is done from the inside out, while the widgets are whole. One that a wrapper has kept beyond its menu still
   * follows its model, and logs a critical at a change.
   */
  clear(close: Close): void {
    close(this.menu);
    for (const submenu of this.#submenus.values()) submenu.clear(close);
    for (const { menu } of [...this.#sections, this]) menu.remove_all();
  }

  #show_sections(items: Entry[], close: Close): void {
    const runs: Row[][] = [[]];
    for (const item of items)
      if (item.action) runs.at(-1)!.push(this.#row(item));
      else runs.push([]);
    // An empty submenu would open as a sliver. No group has this action, so the row is greyed.
    if (items.length === 0 && this.#is_submenu)
      runs[0]!.push({
        attributes: { label: GLib.dgettext('gtk40', '(None)'), action: 'xfc.none' },
        submenu: null,
      });
    for (const section of this.#sections.splice(runs.length)) {
      section.show([], close);
      this.menu.remove(runs.length);
    }
    runs.forEach((rows, index) => (this.#sections[index] ?? this.#add_section()).show(rows, close));
  }

  #add_section(): Section {
    const section = new Section();
    this.#sections.push(section);
    this.menu.append_section(null, section.menu);
    return section;
  }

  #show_submenus(close: Close): void {
    const old = this.#submenus;
    this.#submenus = new Map();
    for (const item of this.items) {
      // GTK's bar holds nothing but menus, so a lone item gets one of its own.
      const children = item.node.kind === 'menu' ? item.children : this.#bar ? [item] : null;
      if (!children) continue;
      const submenu = old.get(item.node) ?? new MenuModel(this.#prefix, 'submenu');
      if (!item.is_unfilled) submenu.show(children, close);
      this.#submenus.set(item.node, submenu);
    }
  }

  #row({ node, action }: Entry): Row {
    const label = action!.get_label();
    const submenu = this.#submenus.get(node)?.menu ?? null;
    if (submenu) return { attributes: { label }, submenu };

    const accel = action!.get_accel_key()?.toString();
    const attributes = {
      label,
      action: `${this.#prefix}.${action!.get_name()}`,
      ...(accel && { accel }),
      ...(target_of(action!) && { target: true }),
    };
    return { attributes, submenu };
  }
}

function same(a: Row, b: Row): boolean {
  return a.submenu === b.submenu && JSON.stringify(a.attributes) === JSON.stringify(b.attributes);
}

function menu_item({ attributes, submenu }: Row): Gio.MenuItem {
  const item = new Gio.MenuItem();
  for (const [name, value] of Object.entries(attributes))
    item.set_attribute_value(
      name,
      typeof value === 'string' ? GLib.Variant.new_string(value) : GLib.Variant.new_boolean(value),
    );
  if (submenu) item.set_submenu(submenu);
  return item;
}
