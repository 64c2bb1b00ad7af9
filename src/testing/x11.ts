// Real input, from the X server of the private desktop.
import gi from 'gi';
import Gdk from 'gi://Gdk?version=4.0';
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { counted, next_turn, until } from './waiting.js';

gi.require('GdkX11', '4.0');

export function xid_of(widget: Gtk.Widget): number {
  return (widget.get_native()!.get_surface() as unknown as { get_xid(): number }).get_xid();
}

/** Runs xdotool or wmctrl, lets the program handle the events that this caused, and gives what was printed. */
export async function send(...command: (string | number)[]): Promise<string> {
  const { STDOUT_PIPE, STDERR_PIPE } = Gio.SubprocessFlags;
  const process = Gio.Subprocess.new(command.map(String), STDOUT_PIPE | STDERR_PIPE);
  const result = await counted(
    new Promise<Gio.AsyncResult>((resolve) =>
      process.communicate_utf8_async(null, null, (_process, result) => resolve(result)),
    ),
  );
  // xdotool passes over a key that it does not know, and succeeds.
  const [, output, errors] = process.communicate_utf8_finish(result);
  const complaint = errors?.split('\n')[0];
  const unknown = /No such key name '(.*)'/.exec(complaint ?? '')?.[1];
  if (unknown)
    throw new Error(`No such key: ${unknown}. Keys have X11's names, such as Return, Down and BackSpace.`);
  if (complaint || !process.get_successful()) throw new Error(`${command.join(' ')} failed: ${complaint}`);

  Gdk.Display.get_default()?.sync();
  // A program with an idle slot is never at rest.
  for (let turns = 0; turns === 0 || (turns < 50 && GLib.MainContext.default().pending()); turns++)
    await next_turn(1);
  return output ?? '';
}

/** Resolves once the window manager has dealt with all that it was asked, and the program with what it passed on. */
export async function sync_with_window_manager(): Promise<void> {
  // It answers requests in order, and this one has an answer that can be read.
  const desktops = (await count_desktops()) === 1 ? 2 : 1;
  await send('xdotool', 'set_num_desktops', desktops);
  await until(async () => (await count_desktops()) === desktops);
}

const count_desktops = async (): Promise<number> => Number(await send('xdotool', 'get_num_desktops'));
