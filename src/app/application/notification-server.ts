import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';

const FREEDESKTOP = 'org.freedesktop.Notifications';
const BUS = 'org.freedesktop.DBus';

/** How long the program may wait for an answer, in milliseconds. */
const PATIENCE = 2000;

/**
 * Whether the desktop would take a notification's body for markup. GNOME's server and the portal do not. Elsewhere
 * GLib hands the text as it is to a freedesktop.org server, and most of those do, as Xfce's does.
 */
export function reads_markup(bus: Gio.DBusConnection | null): boolean {
  if (!bus || GLib.file_test('/.flatpak-info', GLib.FileTest.EXISTS)) return false;
  const ask = <T>(name: string, method: string, args: GLib.Variant | null): T => {
    const path = `/${name.replaceAll('.', '/')}`;
    const answer = bus.call_sync(
      name,
      path,
      name,
      method,
      args,
      null,
      Gio.DBusCallFlags.NONE,
      PATIENCE,
      null,
    );
    return answer.get_child_value(0).recursiveUnpack() as T;
  };
  try {
    if (ask<boolean>(BUS, 'NameHasOwner', new GLib.Variant('(s)', ['org.gtk.Notifications']))) return false;
    return ask<string[]>(FREEDESKTOP, 'GetCapabilities', null).includes('body-markup');
  } catch {
    return true; // a server that is slow to start shows an entity at worst
  }
}
