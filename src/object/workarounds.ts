// Which versions need each workaround. docs/workarounds.md says what each is for, and a test holds the two together.
import gi from 'gi';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';

/** A library, its first minor version with the fault, and its first without. */
type Range = [library: 'GJS' | 'GTK', from: number, until: number];

const WORKAROUNDS = {
  'popover-grab': ['GTK', 0, 18],
  'whole-collections': ['GJS', 0, 82],
  'import-query': ['GJS', 0, 82],
  'dbus-call-leak': ['GJS', 0, 82],
  'f10-opens-menu': ['GTK', 23, Infinity],
  'hidden-column': ['GTK', 0, 18],
  'column-click': ['GTK', 0, 18],
  'image-resize': ['GTK', 9, Infinity],
  'menu-button-child': ['GTK', 0, 18],
  'chooser-subclass': ['GTK', 0, 18],
  'scrolled-viewport': ['GTK', 9, Infinity],
} satisfies Record<string, Range>;

const switched_off: string[] = GLib.getenv('XFC_DISABLE_WORKAROUNDS')?.match(/[^\s,]+/g) ?? [];

/** Whether the library that is running has the fault, and the user has not switched its workaround off. */
export function needs_workaround(name: keyof typeof WORKAROUNDS): boolean {
  const unknown = switched_off.find((word) => !Object.hasOwn(WORKAROUNDS, word));
  if (unknown)
    throw new RangeError(
      `XFC_DISABLE_WORKAROUNDS names "${unknown}", which is none of ${Object.keys(WORKAROUNDS).join(', ')}.`,
    );
  const [library, from, until]: Range = WORKAROUNDS[name];
  // Only the floors above ask about GTK, and they have loaded it.
  const minor =
    library === 'GJS'
      ? Math.floor(System.version / 100) - 100
      : (gi.require('Gtk', '4.0') as { get_minor_version(): number }).get_minor_version();
  return from <= minor && minor < until && !switched_off.includes(name);
}
