// Decides which accelerator gets a key, and whether a text widget comes first. GTK's shortcut controllers can do
// neither: each has one phase for all its keys, and knows nothing of the others.
'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import type GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { adopted_parts } from '../lifetime/records.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { latin_keystrokes } from './latin-keys.js';
import { editing_command, is_editing_action, is_text_key, is_text_widget } from './text-keys.js';

export interface Keystroke {
  readonly key: number;
  readonly modifiers: Gdk.ModifierType;
}

/** A key and its action. That is named, since a callback would keep its window alive from C. */
export interface KeyBinding extends Keystroke {
  /** With its prefix. */
  readonly action: string;
  readonly target: GLib.Variant | null;
  /** What the shortcuts window calls it, and the heading that it is under there. */
  readonly label?: string | undefined;
  readonly section?: string | undefined;
  /** Those of the action and its icon. If they make it an Undo, a Paste or the like, it keeps such a key from a text widget. */
  readonly names?: (string | null)[];
  /** GTK has this accelerator too, and runs it if the key is let through. */
  readonly is_native?: boolean;
}

type BindingSource = (widget: Gtk.Widget) => readonly KeyBinding[];

const sources = new Attachment<BindingSource>();
const has_way_up = new Attachment<boolean>();

/** A controller that makes the accelerators of `source` work while the focus is in the widget that it is added to. */
export function key_controller(source: BindingSource): Gtk.EventController {
  const controller = make_controller(Gtk.PropagationPhase.CAPTURE);
  sources.set(controller, source);
  return controller;
}

/** The accelerators of `widget` itself, in a list for each controller, the oldest first. */
export function bindings_of(widget: Gtk.Widget): (readonly KeyBinding[])[] {
  const parts = [...(adopted_parts.get(widget) ?? [])];
  return parts.flatMap((part) => sources.get(part) ?? []).map((source) => source(widget));
}

function make_controller(propagation_phase: Gtk.PropagationPhase): Gtk.EventController {
  const controller = new Gtk.EventControllerKey({ propagation_phase });
  controller.connect('key-pressed', on_key_pressed);
  return controller;
}

/** On the key's way down, runs an accelerator that need not wait for a text widget. On its way back up, one that had to. */
function on_key_pressed(controller: Gtk.EventControllerKey): boolean {
  const top: Gtk.Widget | null = controller.get_widget();
  if (!top) return false;
  const event = controller.get_current_event() as Gdk.KeyEvent;
  const is_way_down = controller.get_propagation_phase() === Gtk.PropagationPhase.CAPTURE;
  if (!has_way_up.get(top)) top.add_controller(make_controller(Gtk.PropagationPhase.BUBBLE));
  has_way_up.set(top, true);

  const latin = latin_keystrokes(event);
  const wanted = matches(top, event, latin);
  if (wanted.length === 0 && (is_way_down || latin.length === 0)) return false;

  const focus = with_owner_held(top.get_root()?.get_focus() ?? null);
  if (!is_way_down && run_editing_command(focus, latin[0])) return true;
  for (const widget of is_way_down ? path_up(focus, top) : [top])
    for (const accelerator of widget === top ? wanted : matches(widget, event, latin)) {
      if (is_way_down && must_wait(accelerator, widget, focus)) {
        if (!accelerator.is_native) continue;
        if (hand_to_text(controller, focus!, latin[0])) return true;
      }
      if (activate(accelerator, widget)) return true;
    }
  return false;
}

/** The accelerators of `widget` that `event` matches, the best first: the newest, and the application's last. */
function matches(widget: Gtk.Widget, event: Gdk.KeyEvent, latin: Keystroke[]): KeyBinding[] {
  const rank = ({ action }: KeyBinding): number => Number(action.startsWith('app.'));
  const all = bindings_of(widget).reverse().flat();
  all.sort((a, b) => rank(a) - rank(b));
  const qualities = all.map(({ key, modifiers }) => event.matches(key, modifiers));
  const found = [Gdk.KeyMatch.EXACT, Gdk.KeyMatch.PARTIAL].flatMap((quality) =>
    all.filter((_, index) => qualities[index] === quality),
  );
  if (found.length > 0) return found;
  return latin.flatMap((us) =>
    all.filter(({ key, modifiers }) => key === us.key && modifiers === us.modifiers),
  );
}

/** The widgets from `focus` up to `top`. A key that is limited to one of them comes before that of a wider one. */
function path_up(focus: Gtk.Widget | null, top: Gtk.Widget): Gtk.Widget[] {
  return focus?.is_ancestor(top) ? [focus, ...path_up(focus.get_parent(), top)] : [top];
}

function must_wait(accelerator: KeyBinding, owner: Gtk.Widget, focus: Gtk.Widget | null): boolean {
  // Keys that were put on the text widget itself are meant to replace its own.
  if (owner === focus || owner instanceof Gtk.Editable) return false;
  if (editing_command(accelerator) && is_editing_action(accelerator.names ?? [])) return false;
  return is_text_key(accelerator, focus);
}

function hand_to_text(controller: Gtk.EventControllerKey, focus: Gtk.Widget, latin?: Keystroke): boolean {
  // The arrow keys of a spin button are not its text's.
  const entry = focus.get_parent();
  if (controller.forward(focus) || (entry instanceof Gtk.Editable && controller.forward(entry))) return true;
  return run_editing_command(focus, latin);
}

/** Without a Latin layout, a text widget does not know its own Ctrl+C either. */
function run_editing_command(focus: Gtk.Widget | null, latin?: Keystroke): boolean {
  const action = latin && editing_command(latin);
  return !!action && is_text_widget(focus) && activate({ action, target: null }, focus);
}

/** Unlike `activate_action()`, this gives false for an action that is disabled. */
function activate({ action, target }: Pick<KeyBinding, 'action' | 'target'>, widget: Gtk.Widget): boolean {
  return Gtk.NamedAction.new(action).activate(Gtk.ShortcutActionFlags.EXCLUSIVE, widget, target);
}
