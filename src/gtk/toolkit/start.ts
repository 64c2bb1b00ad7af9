import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import { parse_flags, with_flags } from './flags.js';
import { follow_shown_language } from './text-direction.js';

let program_args: string[] | undefined;
let started = false;
const waiting: (() => void)[] = [];

/** Does `work` as soon as GTK has its display, which may be now. */
export function after_start(work: () => void): void {
  if (Gtk.is_initialized()) work();
  else waiting.push(work);
}

/** Starts GTK once, as the command line asks, and returns the arguments that are left for the program. */
export function start_toolkit(): string[] {
  program_args ??= or_exit(start);
  require_toolkit();
  return [...program_args];
}

/**
 * Starts GTK through an application's `startup`. On Wayland, opening the display asks the portal for the desktop's
 * settings, and the portal takes an application's id only as the first call. So there, GTK is left to open it.
 */
export function start_toolkit_by(startup: () => void): void {
  if (!program_args) or_exit(() => start(() => has_compositor() || open_display()));
  startup();
  start_toolkit();
}

/** The program's arguments, without a start, so that `--help` needs no display. */
export function program_arguments(): string[] {
  return or_exit(() => parse_flags(System.programArgs).rest);
}

/** Starts GTK unless something, such as a `Gtk.Application`, has. A widget that is made before that crashes. */
export function require_toolkit(): void {
  if (started) return;
  if (!Gtk.is_initialized()) start_toolkit();
  started = true;
  follow_shown_language();
  for (const work of waiting.splice(0)) work();
}

function or_exit(work: () => string[]): string[] {
  // Otherwise the desktop would know every program as "gjs".
  if (/^gjs(-console)?$/.test(GLib.get_prgname() ?? 'gjs'))
    GLib.set_prgname(GLib.path_get_basename(System.programInvocationName).replace(/\.m?js$/, ''));
  try {
    return work();
  } catch (error) {
    printerr(`${GLib.get_prgname()}: ${error instanceof Error ? error.message : String(error)}`);
    return System.exit(1);
  }
}

function start(open: () => unknown = open_display): string[] {
  const args = System.programArgs;
  if (args.some((arg) => arg.startsWith('--'))) return with_flags(args, open);
  open();
  return args;
}

function open_display(): void {
  if (!Gtk.init_check()) throw new Error(no_display());
}

// Without one, GTK would exit with no word of the cause.
function has_compositor(): boolean {
  if (GLib.getenv('GDK_BACKEND') === 'x11') return false;
  const name = GLib.getenv('WAYLAND_DISPLAY') || 'wayland-0';
  const socket = GLib.canonicalize_filename(name, GLib.getenv('XDG_RUNTIME_DIR') || '/');
  return GLib.getenv('WAYLAND_SOCKET') !== null || GLib.file_test(socket, GLib.FileTest.EXISTS);
}

function no_display(): string {
  const tried = GLib.getenv('GDK_BACKEND') === 'x11' ? ['DISPLAY'] : ['WAYLAND_DISPLAY', 'DISPLAY'];
  const name = tried.map((variable) => GLib.getenv(variable)).find(Boolean);
  const cause = name
    ? `cannot open the display "${name}"`
    : 'no display: neither DISPLAY nor WAYLAND_DISPLAY is set';
  return `${cause}. Run the program in a desktop session, or under xvfb-run.`;
}
