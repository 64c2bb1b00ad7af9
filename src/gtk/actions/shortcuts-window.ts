// Made of plain widgets: GTK's own window is deprecated since 4.18, and libadwaita has none before 1.8.
'use deferred';

import Gtk from 'gi://Gtk?version=4.0';
import { framework_text as _ } from '../../i18n/framework.js';
import { derivable } from '../../object/derivable.js';
import { without_mnemonic } from '../toolkit/accessible-name.js';
import { add_css } from '../toolkit/css.js';
import { require_alive } from '../toolkit/misuse.js';
import { user_widgets } from '../toolkit/user-widgets.js';
import { bindings_of, type KeyBinding } from './key-routing.js';

/** The keys of each action, as the user reads them, by its label. */
type Section = Map<string, Set<string>>;

const CSS = `
  .xfc-shortcuts { padding: 6px 24px 24px; }
  .xfc-shortcuts > .heading { margin: 18px 0 6px; }
  .xfc-shortcuts row > box { margin: 8px 10px; }
  .xfc-keys { padding: 3px 8px; border-radius: 6px; background: alpha(currentColor, 0.1); }`;

let is_styled = false;

/**
 * Shows the keyboard shortcuts that work in `window`: those of each action that has a label and an accelerator.
 * Returns the new window, which closes with Escape.
 *
 * @example
 * import { _, add_actions, Gtk, show_shortcuts } from 'xfc-gjs';
 *
 * const window = new Gtk.Window();
 * add_actions(window, {
 *   shortcuts: { label: _('_Keyboard Shortcuts'), accel: '<Control>question', activate: () => show_shortcuts(window) },
 * });
 */
export function show_shortcuts(window: Gtk.Window): Gtk.Window {
  if (!(window instanceof Gtk.Window))
    throw new TypeError(`show_shortcuts() needs the window whose keys to show, not ${String(window)}.`);
  require_alive(window);
  if (!is_styled) add_css(CSS);
  is_styled = true;

  const page = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, css_classes: ['xfc-shortcuts'] });
  const accelerators = [window, ...user_widgets.inside(window)].flatMap(bindings_of).flat();
  for (const [title, section] of sections_of(accelerators)) {
    page.append(new Gtk.Label({ label: title, xalign: 0, wrap: true, css_classes: ['heading'] }));
    page.append(list_of(section));
  }

  const dialog = new (derivable(Gtk.Window))({
    title: _('Keyboard Shortcuts'),
    titlebar: new Gtk.HeaderBar(),
    transient_for: window,
    modal: true,
    destroy_with_parent: true,
    default_width: 440,
    child: new Gtk.ScrolledWindow({
      child: page,
      hscrollbar_policy: Gtk.PolicyType.NEVER,
      propagate_natural_height: true,
      max_content_height: 520,
    }),
  });
  const keys = new Gtk.ShortcutController();
  keys.add_shortcut(
    Gtk.Shortcut.new(Gtk.ShortcutTrigger.parse_string('Escape'), Gtk.NamedAction.new('window.close')),
  );
  dialog.add_controller(keys);
  dialog.present();
  return dialog;
}

function sections_of(accelerators: KeyBinding[]): Map<string, Section> {
  const sections = new Map<string, Section>();
  for (const { label, section: title = _('General'), key, modifiers } of accelerators) {
    if (!label) continue;
    const name = without_mnemonic(label).replace(/\s*(…|\.{3})$/, '');
    const section = sections.get(title) ?? new Map<string, Set<string>>();
    sections.set(title, section);
    section.set(
      name,
      (section.get(name) ?? new Set<string>()).add(Gtk.accelerator_get_label(key, modifiers)),
    );
  }
  return sections;
}

function list_of(section: Section): Gtk.ListBox {
  const list = new Gtk.ListBox({
    selection_mode: Gtk.SelectionMode.NONE,
    show_separators: true,
    css_classes: ['boxed-list', 'frame'],
  });
  for (const [name, keys] of section) {
    const line = new Gtk.Box({ spacing: 6 });
    line.append(new Gtk.Label({ label: name, xalign: 0, hexpand: true, wrap: true }));
    // Side by side, several keys would leave the name no room.
    const column = new Gtk.Box({
      orientation: Gtk.Orientation.VERTICAL,
      spacing: 4,
      valign: Gtk.Align.CENTER,
    });
    for (const label of keys)
      column.append(new Gtk.Label({ label, halign: Gtk.Align.END, css_classes: ['xfc-keys'] }));
    line.append(column);
    list.append(new Gtk.ListBoxRow({ child: line, activatable: false }));
  }
  return list;
}
