// Real input, from the X server of the private desktop.
//
// Once xdotool has ended, the server has its events, but the program may not. The window manager holds back each
// button press until it has raised the window, passes on close requests, and decides where keys go.
import gi from 'gi';
import Gdk from 'gi://Gdk?version=4.0';
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { comes_true, counted, motions_handled, next_frame, next_turn, PATIENCE } from './waiting.js';
import { open_windows } from './widget-tree.js';

gi.require('GdkX11', '4.0');

type Command = (string | number)[];

interface X11Display extends Gdk.Display {
  get_screen(): { get_number_of_desktops(): number };
}

/** For how long the program is kept from its events while the window manager has some, in milliseconds. */
const LONGEST_HOLD = 1000;

const display = (): X11Display => Gdk.Display.get_default() as X11Display;

export function xid_of(widget: Gtk.Widget): number {
  return (widget.get_native()!.get_surface() as unknown as { get_xid(): number }).get_xid();
}

/** Runs xdotool or wmctrl, lets the program handle the events that this caused, and gives what was printed. */
export async function send(...command: Command): Promise<string> {
  const process = start(command);
  const result = await counted(
    new Promise<Gio.AsyncResult>((resolve) =>
      process.communicate_utf8_async(null, null, (_process, result) => resolve(result)),
    ),
  );
  const [, output, errors] = process.communicate_utf8_finish(result);
  check(command, process, errors);
  await settle();
  return output ?? '';
}

/**
 * Runs a short command of xdotool's, and resolves once the program has handled its events.
 * The program finds them all waiting, so no timer of GTK's can run out between a press and its release.
 */
export async function send_input(...command: Command): Promise<void> {
  await pass_window_manager(command);
  await handle_events();
}

/** Moves the pointer to a point of the window or popover that `widget` is in. */
export async function move_pointer(widget: Gtk.Widget, [x, y]: [x: number, y: number]): Promise<void> {
  const [left, top] = widget.get_native()!.get_surface_transform();
  await send_input('mousemove', '--window', xid_of(widget), '--', Math.floor(left + x), Math.floor(top + y));
  await motions_handled(widget);
}

/** Resolves once the window manager has dealt with all that it was asked, and the program with what it passed on. */
export function sync_with_window_manager(): Promise<void> {
  return send_input();
}

/** Resolves once the focus is where it was going, and each window is drawn as it is now. */
export async function settle(): Promise<void> {
  await sync_with_window_manager();
  await Promise.all(open_windows().map(next_frame));
  await handle_events();
}

/** The number of desktops that the window manager has been asked for, until it has that many. */
let requested: number | undefined;

function has_answered(): boolean {
  if (requested === display().get_screen().get_number_of_desktops()) requested = undefined;
  return requested === undefined;
}

async function wait_for_answer(): Promise<void> {
  if (!(await comes_true(has_answered, PATIENCE)))
    throw new Error(`The tests' window manager did not answer within ${PATIENCE} ms.`);
}

// The window manager works in order, so the command is followed by a request whose answer can be read.
async function pass_window_manager(command: Command): Promise<void> {
  while (!has_answered()) await wait_for_answer(); // a second request would undo the first
  display().sync(); // what the program has asked for comes first
  const desktops = display().get_screen().get_number_of_desktops() === 1 ? 2 : 1;
  const process = start(['xdotool', ...command, 'set_num_desktops', desktops]);
  const [, , errors] = process.communicate_utf8(null, null);
  if (process.get_successful()) requested = desktops;
  check(['xdotool', ...command], process, errors);

  for (const deadline = Date.now() + LONGEST_HOLD; !has_answered() && Date.now() < deadline;)
    GLib.usleep(500);
  await wait_for_answer();
}

function handle_events(): Promise<void> {
  const turn = async (): Promise<void> => {
    display().sync();
    // Events come before the first turn. A program with an idle slot is never at rest.
    for (let turns = 0; turns === 0 || (turns < 50 && GLib.MainContext.default().pending()); turns++)
      await next_turn();
  };
  return counted(turn());
}

function start(command: Command): Gio.Subprocess {
  // With INHERIT_FDS, GLib can start it without copying this whole process first.
  const { STDOUT_PIPE, STDERR_PIPE, INHERIT_FDS } = Gio.SubprocessFlags;
  return Gio.Subprocess.new(command.map(String), STDOUT_PIPE | STDERR_PIPE | INHERIT_FDS);
}

function check(command: Command, process: Gio.Subprocess, errors: string | null): void {
  // xdotool passes over a key that it does not know, and succeeds.
  const complaint = errors?.split('\n')[0];
  const unknown = /No such key name '(.*)'/.exec(complaint ?? '')?.[1];
  if (unknown)
    throw new Error(`No such key: ${unknown}. Keys have X11's names, such as Return, Down and BackSpace.`);
  if (complaint || !process.get_successful()) throw new Error(`${command.join(' ')} failed: ${complaint}`);
}
