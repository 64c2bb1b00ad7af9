import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { NamedAction, public_name } from '../../gtk/actions/named-action.js';
import { require_type } from '../../gtk/toolkit/misuse.js';
import { reads_markup } from './notification-server.js';

/** How urgent a notification is. The desktop decides what follows from that. */
type Priority = 'low' | 'normal' | 'high' | 'urgent';

/** What a notification shows. No text is markup. */
interface Content {
  title: string;
  body?: string | undefined;
  icon_name?: string | undefined;
  priority?: Priority | undefined;
  /** It takes the place of an earlier one with this id, even one from an earlier run. */
  id?: string | undefined;
}

/** An action of the application, as `add_actions()` gives it, for a click to activate. */
type Action<Parameter extends unknown[]> = Pick<NamedAction<Parameter, unknown>, 'name' | 'activate'>;

/**
 * A message that the desktop shows, outside the program's windows. Its buttons activate the application's actions.
 *
 * @example
 * import { Notification } from 'xfc-gjs';
 * new Notification({ title: _('Download finished'), body: name }).send();
 */
export class Notification {
  readonly #id: string;
  readonly #body: string | undefined;
  readonly #native = new Gio.Notification();

  constructor({ title, body, icon_name, priority = 'normal', id = GLib.uuid_string_random() }: Content) {
    for (const [name, text] of Object.entries({ title, body: body ?? '', icon_name: icon_name ?? '', id }))
      require_type(`A notification's ${name}`, text, 'string');
    const { LOW, NORMAL, HIGH, URGENT } = Gio.NotificationPriority;
    const priorities = { low: LOW, normal: NORMAL, high: HIGH, urgent: URGENT };
    if (!Object.hasOwn(priorities, priority))
      throw new RangeError(
        `"${priority}" is no priority. Give one of ${Object.keys(priorities).join(', ')}.`,
      );
    this.#id = id;
    this.#body = body;
    this.#native.set_title(title);
    this.#native.set_priority(priorities[priority]);
    if (icon_name) this.#native.set_icon(Gio.ThemedIcon.new(icon_name));
  }

  /** Chooses what a click on the notification does. Without this, it raises or opens a window. */
  set_default_action<P extends unknown[]>(action: Action<P>, ...parameter: NoInfer<P>): this {
    this.#native.set_default_action_and_target(...name_and_target(action, parameter));
    return this;
  }

  add_button<P extends unknown[]>(label: string, action: Action<P>, ...parameter: NoInfer<P>): this {
    require_type('The label', label, 'string');
    this.#native.add_button_with_target(label, ...name_and_target(action, parameter));
    return this;
  }

  send(): void {
    const [application, body] = [running_application(), this.#body];
    const is_escaped = body && /[<&]/.test(body) && reads_markup(application.get_dbus_connection());
    if (body)
      this.#native.set_body(is_escaped ? body.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : body);
    application.send_notification(this.#id, this.#native);
  }

  /** Takes it off the desktop, if it is still there. */
  withdraw(): void {
    running_application().withdraw_notification(this.#id);
  }
}

function name_and_target(action: object, parameter: unknown[]): [string, GLib.Variant | null] {
  if (!(action instanceof NamedAction) || !action.name.startsWith('app.'))
    throw new TypeError(
      'A notification can outlast any window, so it takes only what add_actions() gives for the application.',
    );
  return [public_name(action.name), action.pack(...parameter)];
}

function running_application(): Gio.Application {
  const application = Gio.Application.get_default();
  if (application?.get_is_registered() && !application.get_is_remote()) return application;
  throw new Error(
    'A notification needs an application that has started. Send it from on_startup() or later.',
  );
}
