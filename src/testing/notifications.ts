// A test's desktop has no shell, so the kit takes the notifications, on the interface that GNOME's has.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { comes_true, PATIENCE } from './waiting.js';

const NAME = 'org.gtk.Notifications';
const INTERFACE = `<node><interface name="${NAME}">
  <method name="AddNotification"><arg type="s"/><arg type="s"/><arg type="a{sv}"/></method>
  <method name="RemoveNotification"><arg type="s"/><arg type="s"/></method>
</interface></node>`;

type Fields = Partial<Record<string, GLib.Variant>>;

/** A notification that is on show. */
interface ShownNotification {
  title: string;
  body: string | undefined;
  /** Does what a click on the button with this label does, or with none, a click on the notification. */
  click(button?: string): void;
}

const shown = new Map<string, ShownNotification>();

let server: Gio.DBusExportedObject | undefined;

/** Takes the notifications from now on, and forgets the earlier ones. */
export function serve_notifications(): void {
  shown.clear();
  if (server) return;
  server = Gio.DBusExportedObject.wrapJSObject(INTERFACE, {
    AddNotification: (_application: string, id: string, fields: Fields) =>
      void shown.set(id, read(id, fields)),
    RemoveNotification: (_application: string, id: string) => void shown.delete(id),
  });
  server.export(Gio.DBus.session, '/org/gtk/Notifications');
  const [bus, request] = ['org.freedesktop.DBus', new GLib.Variant('(su)', [NAME, 0])];
  Gio.DBus.session.call_sync(bus, '/', bus, 'RequestName', request, null, Gio.DBusCallFlags.NONE, -1, null);
}

/**
 * Waits until the application of `launch()` shows a notification with this title.
 *
 * @example (await find_notification('Download finished')).click('Open');
 */
export async function find_notification(title: string | RegExp): Promise<ShownNotification> {
  const find = (): ShownNotification | undefined =>
    [...shown.values()].find((each) =>
      typeof title === 'string' ? each.title === title : each.title.match(title),
    );
  if (await comes_true(find, PATIENCE)) return find()!;
  const titles = [...shown.values()].map((each) => each.title);
  throw new Error(
    `No notification has the title ${String(title)}. These are shown: ${JSON.stringify(titles)}.`,
  );
}

const text_of = (value: GLib.Variant | undefined): string | undefined => value?.get_string()[0];

function read(id: string, fields: Fields): ShownNotification {
  const buttons = fields['buttons']?.deepUnpack<Fields[]>() ?? [];
  const click = (label?: string): void => {
    const button = buttons.find((each) => text_of(each['label']) === label);
    if (label !== undefined && !button) throw new Error(`The notification has no button "${label}".`);
    const action = text_of(button?.['action'] ?? fields['default-action']);
    const target = button ? button['target'] : fields['default-action-target'];
    const application = Gio.Application.get_default()!;
    shown.delete(id);
    if (action) application.activate_action(action.slice('app.'.length), target ?? null);
    else application.activate();
  };
  return { title: text_of(fields['title']) ?? '', body: text_of(fields['body']), click };
}
