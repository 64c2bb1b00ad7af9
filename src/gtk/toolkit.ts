import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import { with_flags } from './toolkit-flags.js';

let program_args: string[] | undefined;
let started = false;

/** Starts GTK once, as the command line asks, and returns the arguments that are left for the program. */
export function start_toolkit(): string[] {
  try {
    program_args ??= start();
  } catch (error) {
    printerr(`${GLib.get_prgname()}: ${error instanceof Error ? error.message : String(error)}`);
    System.exit(1);
  }
  return [...(program_args ?? [])];
}

/** Starts GTK unless something, such as a `Gtk.Application`, has. A widget that is made before that crashes. */
export function require_toolkit(): void {
  if (!started && !Gtk.is_initialized()) start_toolkit();
  started = true;
}

function start(): string[] {
  // Otherwise the desktop would know every program as "gjs".
  if (/^gjs(-console)?$/.test(GLib.get_prgname() ?? 'gjs'))
    GLib.set_prgname(GLib.path_get_basename(System.programInvocationName).replace(/\.m?js$/, ''));

  const args = System.programArgs;
  if (args.some((arg) => arg.startsWith('--'))) return with_flags(args, open_display);
  open_display();
  return args;
}

function open_display(): void {
  if (!Gtk.init_check()) throw new Error(no_display());
}

function no_display(): string {
  const tried = GLib.getenv('GDK_BACKEND') === 'x11' ? ['DISPLAY'] : ['WAYLAND_DISPLAY', 'DISPLAY'];
  const name = tried.map((variable) => GLib.getenv(variable)).find(Boolean);
  const cause = name
    ? `cannot open the display "${name}"`
    : 'no display: neither DISPLAY nor WAYLAND_DISPLAY is set';
  return `${cause}. Run the program in a desktop session, or under xvfb-run.`;
}
