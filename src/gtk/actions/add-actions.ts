import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { action_groups } from '../lifetime/records.js';
import { require_alive } from '../toolkit/misuse.js';
import { AccelKey } from './accel-key.js';
import { require_declaration } from './declaration.js';
import type { At, Declaration, Declarations, ParameterOf, Presentation, StateOf } from './declaration.js';
import { key_controller, type KeyBinding } from './key-routing.js';
import { stand_in_for } from './links.js';
import { NamedAction, public_name } from './named-action.js';

type Owner = Gtk.Application | Gtk.Widget;
type AnyAction = NamedAction<unknown[], unknown>;

/** The prefixed names that each owner was given. Those of an application are found by their spelling with dashes. */
const declared = new Attachment<Map<string, string>>();

/**
 * Gives an application its `app.` actions, a window its `win.` actions, or another widget actions whose keys work only
 * while the focus is in it. They end with their owner. An application's need no display.
 *
 * @param prefix for a widget's actions, in place of `win` or `widget`
 * @example
 * import { _, add_actions, Gtk } from 'xfc-gjs';
 *
 * class Viewer extends Gtk.Window {
 *   readonly actions = add_actions(this, {
 *     close: { label: _('_Close'), accel: '<Control>w', activate: () => this.close() },
 *     rename: { parameter: 's', activate: (title) => this.set_title(title) },
 *     fixed: { label: _('_Fixed Size'), state: false, change: (is_on) => this.set_resizable(!is_on) },
 *   });
 * }
 */
export function add_actions<const P, const S, const C>(
  owner: Gtk.Application | Gtk.Widget,
  declarations: Declarations<P, S, C>,
  prefix?: string,
): {
  readonly [K in keyof P]: NamedAction<
    ParameterOf<P[K], At<S, K>, At<C, K>>,
    StateOf<P[K], At<S, K>, At<C, K>>
  >;
};
export function add_actions(owner: Owner, declarations: object, prefix = prefix_of(owner)): object {
  require_owner(owner, prefix);
  const is_application = owner instanceof Gtk.Application;
  const names = new Map(declared.get(owner));
  // All that can throw comes before the owner is changed.
  const actions = Object.entries(declarations as Record<string, Declaration>).map(([name, declaration]) => {
    require_declaration(name, declaration);
    require_no_prefix(name, prefix);
    const key = `${prefix}.${is_application ? public_name(name) : name}`;
    if (names.has(key)) throw new Error(`The action ${names.get(key)} exists already. Choose another name.`);
    names.set(key, `${prefix}.${name}`);
    return [name, new NamedAction<unknown[], unknown>(owner, prefix, name, declaration)] as const;
  });
  const accelerators = actions.flatMap(([, action]) => accelerators_for(action));

  const map = action_map_of(owner, prefix);
  declared.set(owner, names);
  for (const [name, { gio_action }] of actions) {
    map.add_action(gio_action);
    if (is_application && public_name(name) !== name)
      map.add_action(stand_in_for(gio_action, public_name(name)));
  }
  if (accelerators.length > 0) add_keys(owner, accelerators);
  return Object.fromEntries(actions);
}

function prefix_of(owner: Owner): string {
  return owner instanceof Gtk.Application ? 'app' : owner instanceof Gtk.Window ? 'win' : 'widget';
}

function require_owner(owner: Owner, prefix: string): void {
  if (owner instanceof Gtk.Widget) require_alive(owner);
  else if (!(owner instanceof Gtk.Application))
    throw new TypeError(`add_actions() needs an application, a window or a widget, not ${String(owner)}.`);
  else if (prefix !== 'app')
    throw new RangeError("An application's actions have the prefix app. Leave it out.");
  if (!/^[\w-]+$/.test(prefix))
    throw new RangeError(`"${prefix}" cannot be a prefix of actions. Give a word, such as "songs".`);
}

function require_no_prefix(name: string, prefix: string): void {
  const given = [prefix, 'app', 'win'].find((each) => name.startsWith(`${each}.`));
  if (given)
    throw new TypeError(
      `The action "${name}" gets the prefix "${prefix}" from its owner. Call it "${name.slice(given.length + 1)}".`,
    );
}

function action_map_of(owner: Owner, prefix: string): Gio.ActionMap {
  if (owner instanceof Gtk.Application || (owner instanceof Gtk.ApplicationWindow && prefix === 'win'))
    return owner;
  const inserted = action_groups.get(owner)?.get(prefix);
  if (inserted instanceof Gio.SimpleActionGroup) return inserted;
  if (inserted)
    throw new Error(`This widget has a group "${prefix}" already. Give add_actions() another prefix.`);
  const group = new Gio.SimpleActionGroup();
  owner.insert_action_group(prefix, group);
  return group;
}

function accelerators_for(action: AnyAction): KeyBinding[] {
  const { choices = {}, section } = action.declaration;
  const keys_of = ({ accel = [], label }: Presentation, choice?: string): KeyBinding[] =>
    [accel].flat().map((text) => {
      const { key, modifiers } = new AccelKey(text);
      return { key, modifiers, action: action.name, target: action.pack(choice), label, section };
    });
  return [
    keys_of(action.declaration),
    ...Object.entries(choices).map(([name, choice]) => keys_of(choice, name)),
  ].flat();
}

function add_keys(owner: Owner, accelerators: KeyBinding[]): void {
  if (owner instanceof Gtk.Application) {
    for (const window of owner.get_windows()) add_keys(window, accelerators);
    owner.signal_window_added().connect((window) => add_keys(window, accelerators));
    return;
  }
  owner.add_controller(key_controller(() => accelerators));

  // This controller gets no keys. Menus learn from it which accelerator to show: the last that an action is given.
  const controller = new Gtk.ShortcutController({ propagation_phase: Gtk.PropagationPhase.NONE });
  for (const { key, modifiers, action, target } of [...accelerators].reverse()) {
    const shortcut = Gtk.Shortcut.new(Gtk.KeyvalTrigger.new(key, modifiers), Gtk.NamedAction.new(action));
    shortcut.set_arguments(target);
    controller.add_shortcut(shortcut);
  }
  owner.add_controller(controller);
}
