// Widgets of the program's own that follow an action.
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import type { SignalProxy } from '../../object/proxies.js';
import { describe } from '../../object/reflection.js';
import { run_soon } from '../../object/run-soon.js';
import type { Connection } from '../../sigc/connection.js';
import { track_obj } from '../../sigc/slot.js';
import { manages_visibility } from '../containers/children.js';
import { give_up_focus } from '../toolkit/lost-focus.js';
import { require_alive } from '../toolkit/misuse.js';
import { is_widget } from '../toolkit/widget-calls.js';
import { is_shown, type Action } from './action.js';
import { changes_of, FOLLOW_ACTION, SHOW_ACTION } from './links.js';

/** A menu item does all the following itself, and a tool button the showing. */
type Proxy = Gtk.Widget & {
  [FOLLOW_ACTION]?: (action: Action | null) => void;
  [SHOW_ACTION]?: (label: string, icon_name: string | null, tooltip: string | null) => void;
};

type Clickable = Proxy & { signal_clicked(): SignalProxy<() => void> };
type Toggle = Clickable & Pick<Gtk.ToggleButton, 'get_active' | 'set_active'>;

const links = new Attachment<{ action: Action; connections: Connection[] }>();

export function connect_proxy(action: Action, proxy: Proxy): void {
  if (!is_widget(proxy)) throw new TypeError(`connect_proxy() needs a widget, not ${String(proxy)}.`);
  require_alive(proxy);
  const old = links.get(proxy);
  if (old) disconnect_proxy(old.action, proxy);
  proxy[FOLLOW_ACTION]?.(action);
  links.set(proxy, { action, connections: proxy[FOLLOW_ACTION] ? [] : follow(action, proxy) });
}

export function disconnect_proxy(action: Action, proxy: Proxy): void {
  const link = links.get(proxy);
  if (link?.action !== action)
    throw new Error(
      `This ${describe(proxy)} does not follow the action "${action.get_name()}". Call connect_proxy() first.`,
    );
  links.take(proxy);
  for (const connection of link.connections) connection.disconnect();
  if (proxy[FOLLOW_ACTION]) proxy[FOLLOW_ACTION](null);
  else manages_visibility.take(proxy);
}

function follow(action: Action, proxy: Proxy): Connection[] {
  const is_clickable =
    proxy instanceof Gtk.Button || proxy instanceof Gtk.CheckButton || SHOW_ACTION in proxy;
  const toggle = is_clickable && 'set_active' in proxy && action.get_state() ? (proxy as Toggle) : null;
  const is_on = (): boolean => action.get_state()!.get_boolean();

  const update = (): void => {
    show_texts(action, proxy);
    if (!action.get_enabled() || !is_shown(action)) give_up_focus(proxy);
    proxy.set_sensitive(action.get_enabled());
    proxy.set_visible(is_shown(action));
    toggle?.set_active(is_on());
  };
  // A toggle is clicked by each change of its state, also by those that only bring it into line.
  const on_clicked = (): void => {
    if (toggle && toggle.get_active() === is_on()) return;
    action.activate();
    // A radio action does not go off. But the widget may be giving way to another of its own group, so that is waited for.
    if (toggle && toggle.get_active() !== is_on())
      run_soon(track_obj(() => links.get(proxy)?.action === action && toggle.set_active(is_on()), proxy));
  };

  manages_visibility.set(proxy, true);
  update();
  const slot = track_obj(update, proxy);
  return [
    changes_of(action).connect(slot),
    action.signal_notify('enabled').connect(slot),
    action.signal_notify('state').connect(slot),
    ...(is_clickable ? [(proxy as Clickable).signal_clicked().connect(on_clicked)] : []),
  ];
}

function show_texts(action: Action, proxy: Proxy): void {
  const label = action.get_label();
  if (proxy[SHOW_ACTION]) return proxy[SHOW_ACTION](label, action.get_icon_name(), action.get_tooltip());
  proxy.set_tooltip_text(action.get_tooltip());
  if (!(proxy instanceof Gtk.Button || proxy instanceof Gtk.CheckButton)) return;
  // A picture or a child that the program gave the button stays.
  if (proxy.get_label() === null && proxy.get_child()) return;
  proxy.set_use_underline(true);
  proxy.set_label(label);
}
