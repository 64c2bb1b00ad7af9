import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { menu_of, type MenuEntry } from '../actions/primary-menu.js';
import { require_alive } from '../toolkit/misuse.js';
import { attach_context_menu } from './context-menu.js';

/** The entries of a menu, in groups that lines divide. */
type Sections = readonly (readonly MenuEntry[])[];

/**
 * Gives a widget a menu that a right click, a long touch, the Menu key or Shift+F10 opens. Each further argument is a
 * section. In a list, the click first selects its row.
 *
 * @example
 * import { _, add_actions, context_menu, Gtk } from 'xfc-gjs';
 *
 * const label = new Gtk.Label('Milk');
 * const { clear } = add_actions(label, { clear: { label: _('_Clear'), activate: () => label.set_text('') } });
 * context_menu(label, [clear]);
 */
export function context_menu(widget: Gtk.Widget, ...sections: Sections): void {
  if (!(widget instanceof Gtk.Widget))
    throw new TypeError('context_menu() takes a widget first, as in context_menu(list, [rename, remove]).');
  require_alive(widget);
  const menu_model = menu_of(sections);
  let menu: Gtk.PopoverMenu | undefined;
  attach_context_menu(widget, () => {
    menu ??= with_actions(new (derivable(Gtk.PopoverMenu))({ menu_model }), sections);
    return menu;
  });
}

// The menu is a child of the window, from where GTK would not find the actions of a widget in that.
function with_actions(menu: Gtk.PopoverMenu, sections: Sections): Gtk.PopoverMenu {
  const groups = new Map<string, Gio.SimpleActionGroup>();
  const add = (entry: MenuEntry): void => {
    if (entry instanceof Gio.MenuItem) return;
    if ('sections' in entry) return entry.sections.flat().forEach(add);
    const [prefix = ''] = entry.name.split('.');
    if (prefix === 'app' || prefix === 'win') return;
    if (!groups.has(prefix)) groups.set(prefix, new Gio.SimpleActionGroup());
    groups.get(prefix)!.add_action(entry.gio_action);
  };
  sections.flat().forEach(add);
  for (const [prefix, group] of groups) menu.insert_action_group(prefix, group);
  return menu;
}
