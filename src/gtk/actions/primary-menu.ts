import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { framework_text as _ } from '../../i18n/framework.js';
import { derivable } from '../../object/derivable.js';
import { set_accessible_name } from '../toolkit/accessible-name.js';
import { types_of } from './declaration.js';
import { NamedAction } from './named-action.js';

/**
 * What a section of a menu holds: an action, a submenu, or an item of Gio's.
 *
 * @example
 * import type { MenuEntry } from 'xfc-gjs';
 *
 * const submenu = (label: string, ...items: MenuEntry[]): MenuEntry => ({ label, sections: [items] });
 */
export type MenuEntry =
  | Pick<NamedAction, 'name' | 'gio_action'>
  | { label: string; sections: readonly (readonly MenuEntry[])[] }
  | Gio.MenuItem;

/**
 * Makes the main menu's button for a header bar. F10 opens it. Each argument is a section.
 *
 * @example
 * import { _, add_actions, Gtk, primary_menu } from 'xfc-gjs';
 *
 * const [window, header] = [new Gtk.Window(), new Gtk.HeaderBar()];
 * const { close } = add_actions(window, { close: { label: _('_Close'), activate: () => window.close() } });
 * header.pack_end(primary_menu([close]));
 * window.set_titlebar(header);
 */
export function primary_menu(...sections: (readonly MenuEntry[])[]): Gtk.MenuButton {
  const name = _('Main Menu');
  const button = new (derivable(Gtk.MenuButton))({
    menu_model: menu_of(sections),
    icon_name: 'open-menu-symbolic',
    tooltip_text: name,
    primary: true,
  });
  set_accessible_name(button, name);
  return button;
}

export function menu_of(sections: readonly (readonly MenuEntry[])[]): Gio.Menu {
  const menu = new Gio.Menu();
  for (const entries of sections) {
    if (!Array.isArray(entries))
      throw new TypeError('Each section of a menu is an array, as in primary_menu([open, save], [about]).');
    const section = new Gio.Menu();
    for (const item of entries.flatMap(items_of)) section.append_item(item);
    menu.append_section(null, section);
  }
  return menu;
}

function items_of(entry: MenuEntry): Gio.MenuItem[] {
  if (entry instanceof Gio.MenuItem) return [entry];
  if (entry instanceof NamedAction) return items_of_action(entry as NamedAction<unknown[]>);
  if (Object(entry) === entry && 'sections' in entry)
    return [Gio.MenuItem.new_submenu(entry.label, menu_of(entry.sections))];
  throw new TypeError(
    `A menu holds actions, Gio.MenuItems and { label, sections }, not ${JSON.stringify(entry)}.`,
  );
}

function items_of_action(action: NamedAction<unknown[]>): Gio.MenuItem[] {
  const { declaration, name } = action;
  const item = (label?: string, choice?: string): Gio.MenuItem => {
    if (label !== undefined) return action.menu_item(label, choice);
    throw new TypeError(
      `${choice ? `The choice "${choice}" of ` : ''}${name} needs a label to be in a menu.`,
    );
  };
  if (declaration.choices)
    return Object.entries(declaration.choices).map(([choice, { label }]) => item(label, choice));
  if (!types_of(declaration).parameter) return [item(declaration.label)];
  throw new TypeError(`${name} takes a parameter. Put its menu_item(label, parameter) in the menu.`);
}
