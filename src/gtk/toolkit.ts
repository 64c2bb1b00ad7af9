import gi from 'gi';
import Gdk from 'gi://Gdk?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import { class_of } from '../object/reflection.js';
import { parse_flags, type Flag } from './toolkit-flags.js';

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

  const { flags, rest } = parse_flags(System.programArgs);
  for (const [flag, value] of flags) BEFORE_START[flag]?.(value);
  if (!Gtk.init_check() || !Gdk.Display.get_default()) throw new Error(no_display());
  for (const [flag, value] of flags) if (flag === 'class') set_window_class(value);
  return rest;
}

// GTK 4 reads from the environment what GTK 2 read from the command line. It has no modules to load.
const BEFORE_START: Partial<Record<Flag, (value: string) => void>> = {
  'g-fatal-warnings': () =>
    GLib.log_set_always_fatal(GLib.LogLevelFlags.LEVEL_WARNING | GLib.LogLevelFlags.LEVEL_CRITICAL),
  'gtk-debug': (keys) => switch_debugging('GTK_DEBUG', keys, true),
  'gtk-no-debug': (keys) => switch_debugging('GTK_DEBUG', keys, false),
  'gdk-debug': (keys) => switch_debugging('GDK_DEBUG', keys, true),
  'gdk-no-debug': (keys) => switch_debugging('GDK_DEBUG', keys, false),
  sync: () => GLib.setenv('GDK_SYNCHRONIZE', '1', true),
  name: (name) => GLib.set_prgname(name),
  display(name) {
    const is_x11 = name.includes(':');
    GLib.setenv(is_x11 ? 'DISPLAY' : 'WAYLAND_DISPLAY', name, true);
    GLib.setenv('GDK_BACKEND', is_x11 ? 'x11' : 'wayland', true);
  },
};

function switch_debugging(variable: string, keys: string, on: boolean): void {
  const split = (list: string): string[] => list.split(/[:;,\s]+/).filter(Boolean);
  const changed = split(keys);
  const others = split(GLib.getenv(variable) ?? '').filter((key) => !changed.includes(key));
  if (on) GLib.setenv(variable, [...others, ...changed].join(','), true);
  else GLib.setenv(variable, changed.includes('all') ? '' : others.join(','), true);
}

// Only X11 has window classes.
function set_window_class(name: string): void {
  const display = Gdk.Display.get_default();
  if (!display || class_of(display).$gtype.name !== 'GdkX11Display') return;
  const GdkX11 = gi.require('GdkX11', '4.0') as {
    X11Display: { set_program_class(display: Gdk.Display, name: string): void };
  };
  GdkX11.X11Display.set_program_class(display, name);
}

function no_display(): string {
  const tried = GLib.getenv('GDK_BACKEND') === 'x11' ? ['DISPLAY'] : ['WAYLAND_DISPLAY', 'DISPLAY'];
  const name = tried.map((variable) => GLib.getenv(variable)).find(Boolean);
  const cause = name
    ? `cannot open the display "${name}"`
    : 'no display: neither DISPLAY nor WAYLAND_DISPLAY is set';
  return `${cause}. Run the program in a desktop session, or under xvfb-run.`;
}
