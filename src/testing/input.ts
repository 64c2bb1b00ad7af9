import Gtk from 'gi://Gtk?version=4.0';
import { face_of } from '../gtk/menus/items-on-screen.js';
import { parts_of, with_owner_held } from '../gtk/toolkit/internal-parts.js';
import { type_in_chooser } from './chooser-parts.js';
import { after_last_press, send_press } from './presses.js';
import { find, find_all, type Query } from './queries.js';
import { activate, middle_of, reach } from './reach.js';
import { aim_of, control_of, is_row } from './rows.js';
import { tell } from './runner.js';
import { role_of } from './semantics.js';
import { comes_true, counted, next_turn, PATIENCE, until } from './waiting.js';
import { open_windows, summary_of } from './widget-tree.js';
import { move_pointer, send, send_input, settle, xid_of } from './x11.js';

/** A widget, or a query to wait for. */
export type Target = Gtk.Widget | Query;

/** How long after a motion GTK selects a menu item for good and opens its submenu, in milliseconds. */
const MENU_ITEM_DELAY = 80;

export const resolve = async (target: Target): Promise<Gtk.Widget> =>
  target instanceof Gtk.Widget ? face_of(target) : find(target);

/** Whether input can get to `widget`. If it will do nothing, the report of a failed test says why. */
export async function approach(widget: Gtk.Widget): Promise<boolean> {
  const obstacle = await reach(widget);
  const reason = obstacle ?? (widget.is_sensitive() ? undefined : 'is disabled');
  if (reason) tell({ note: `Input did nothing, since this ${reason}: ${summary_of(widget)}` });
  return !obstacle;
}

/**
 * Shows a window, or a widget in a new window. Resolves to the window once that is drawn and has the focus.
 *
 * @example const window = await show(new Window());
 */
export async function show<T extends Gtk.Widget>(
  widget: T,
  properties: Partial<Gtk.Window.ConstructorProps> = {},
): Promise<T extends Gtk.Window ? T : Gtk.Window> {
  const window = widget instanceof Gtk.Window ? widget : new Gtk.Window({ ...properties, child: widget });
  await activate(window);
  return window as T extends Gtk.Window ? T : Gtk.Window;
}

/** A pixel aside and back. */
const NUDGE = 'mousemove_relative -- -1 0 mousemove_relative 1 0'.split(' ');

async function point_at(target: Gtk.Widget): Promise<boolean> {
  const widget = aim_of(target);
  if (!(await approach(widget))) return false;
  await move_pointer(widget, middle_of(widget, widget.get_native()!));
  return true;
}

/** Moves the pointer to the middle of a widget. */
export async function hover(target: Target): Promise<void> {
  const widget = await resolve(target);
  const is_menu_item = role_of(widget).startsWith('menu_item');
  // GTK's timer is the older and the more urgent, so it comes first however late both are.
  if ((await point_at(widget)) && is_menu_item) await counted(next_turn(MENU_ITEM_DELAY));
}

/**
 * Clicks in the middle of a widget. One that is disabled, hidden or behind a modal dialog does not respond.
 *
 * @param hold the keys that are down meanwhile
 * @example await click({ role: 'button', name: 'Save' });
 */
export async function click(
  target: Target,
  {
    button = 'left',
    count = 1,
    hold,
  }: { button?: 'left' | 'middle' | 'right'; count?: number; hold?: 'shift' | 'ctrl' | 'ctrl+shift' } = {},
): Promise<void> {
  await after_last_press();
  const widget = await resolve(target);
  if (!(await point_at(widget))) return;
  // GTK sends a click to where the last motion went, and GDK may have made one up for a popup that has closed.
  const lead = aim_of(widget).get_state_flags() & Gtk.StateFlags.PRELIGHT ? [] : NUDGE;
  try {
    // Not in one command with the click, which the window manager may hold back until the key is up again.
    if (hold) await send_input('keydown', '--delay', 0, hold);
    await click_button({ left: 1, middle: 2, right: 3 }[button], count, lead);
  } finally {
    if (hold) await send_input('keyup', '--delay', 0, hold);
  }
}

async function click_button(number: number, count: number, lead: string[]): Promise<void> {
  for (let left = count - 1; left >= 0; left--) {
    // At each press GTK reads how long to wait for another. So the clicks of one call count together however
    // slowly they come, and those of two calls never do.
    Gtk.Settings.get_default()!.gtk_double_click_time = left > 0 ? PATIENCE : 0;
    await send_press(...lead, 'click', '--delay', 0, number);
    if (left > 0) await after_last_press();
  }
}

/**
 * Presses keys in turn, in the window that has the focus. They have X11's names.
 *
 * @example await press('ctrl+a', 'BackSpace', 'shift+Tab', 'Return');
 */
export async function press(...keys: string[]): Promise<void> {
  for (const key of keys) await strike(key);
}

async function strike(...keys: string[]): Promise<void> {
  await settle(); // the focus may be on its way to a window that has just opened, or back
  await send_input('key', '--delay', 0, '--', ...keys);
  await buttons_released();
}

// A button that a key has activated looks pressed for a quarter of a second, and is clicked only then.
async function buttons_released(): Promise<void> {
  const is_held = (widget: Gtk.Widget): boolean =>
    widget.get_mapped() && (widget.has_css_class('keyboard-activating') || parts_of(widget).some(is_held));
  await until(() => !open_windows().some(is_held));
}

/**
 * Types `text`, where the focus is or after giving the focus to `target`.
 *
 * @example await type('Ada', { label: 'Name' });
 */
export async function type(text: string, target?: Target): Promise<void> {
  const found = target && (await resolve(target));
  const widget = found && is_row(found) ? (control_of(found) ?? found) : found;
  if (widget && !((await approach(widget)) && widget.is_sensitive())) return;
  const focus = with_owner_held(widget?.get_root()?.get_focus() ?? null);
  if (widget && focus !== widget && !focus?.is_ancestor(widget) && !widget.grab_focus())
    throw new Error(`This cannot take the focus: ${summary_of(widget)}`);
  if (widget instanceof Gtk.Editable && widget.get_root()?.get_focus() !== focus) widget.set_position(-1); // it has selected all

  const choosers = (): Gtk.FileChooserDialog[] =>
    open_windows().filter((window) => window instanceof Gtk.FileChooserDialog);
  if (choosers().length > 0) await settle(); // the focus may be on its way to one
  const chooser = choosers().find(({ is_active }) => is_active);
  await (chooser ? type_in_chooser(chooser, text, () => type_keys(text)) : type_keys(text));
}

async function type_keys(text: string): Promise<void> {
  // xdotool types other characters by changing the keyboard under the program's hands. GTK has a way of its own.
  for (const [run, plain] of text.matchAll(/([ -~\t]+)|[^]/gu))
    if (plain) await type_plain(plain);
    else if (run === '\n') await strike('Return');
    else await strike('ctrl+shift+u', ...run.codePointAt(0)!.toString(16), 'space');
}

async function type_plain(text: string): Promise<void> {
  await settle();
  await send('xdotool', 'type', '--', text);
  await buttons_released();
}

/**
 * Clicks the menu items with these names in turn, starting in a menu bar, in a menu that is open, or with the name
 * of a menu button. In a popover, a button counts as an item.
 *
 * @example await choose('File', 'Save As');
 */
export async function choose(...names: (string | RegExp)[]): Promise<void> {
  let within: Gtk.Widget | undefined;
  for (const [index, name] of names.entries()) {
    const queries: Query[] = [{ role: /^menu_item/, name, ...(within && { within }) }];
    if (index === 0) queries.push({ type: Gtk.MenuButton, name });
    if (within) queries.push({ type: Gtk.Button, name, within });
    const item = await find_first(queries);
    const responds = item.is_sensitive();
    await click(item);
    if (!responds) return;
    within = parts_of(item).find((part) => part instanceof Gtk.Popover);
  }
}

/** Waits for any of `queries` to match, and finds with the first that does. */
async function find_first(queries: Query[]): Promise<Gtk.Widget> {
  const matching = (): Query | undefined => queries.find((query) => find_all(query).length > 0);
  return (await comes_true(matching, PATIENCE)) ? find(matching()!) : find(queries[0]!, { timeout: 0 });
}

/**
 * Asks to close a window, as its close button does. The program may refuse, or ask a question first.
 *
 * @example await close(window);
 */
export async function close(target: Target): Promise<void> {
  const window = await resolve(target);
  if (!(window instanceof Gtk.Window))
    throw new TypeError(`Only a window can be closed, not ${summary_of(window)}.`);
  if (!(await approach(window))) return;

  await send('wmctrl', '-i', '-c', xid_of(window));
}
