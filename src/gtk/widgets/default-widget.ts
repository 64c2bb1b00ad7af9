'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { CAN_DEFAULT, CAN_FOCUS } from '../toolkit/constants.js';
import { with_owner_held } from '../toolkit/internal-parts.js';

const has_enter_key = new Attachment<boolean>();

export function set_flags(widget: Gtk.Widget, flags: number): void {
  if (![CAN_DEFAULT, CAN_FOCUS, CAN_DEFAULT | CAN_FOCUS].includes(flags))
    throw new RangeError(
      `set_flags() takes Gtk.CAN_DEFAULT and Gtk.CAN_FOCUS, not ${flags}. GTK 4 has a setter for each other flag.`,
    );
  if (flags & CAN_DEFAULT) widget.set_receives_default(true);
  if (flags & CAN_FOCUS) widget.set_focusable(true);
}

/** Makes `widget` the default of its window, now or as soon as it is in one. */
export function grab_default(widget: Gtk.Widget): void {
  const window = widget.get_root();
  if (window instanceof Gtk.Window) {
    window.set_default_widget(widget);
    if (!has_enter_key.get(window)) add_enter_key(window);
    return;
  }
  // The handler is given the widget, so that it need not hold it.
  const id = widget.connect('notify::root', (rooted: Gtk.Widget) => {
    rooted.disconnect(id);
    grab_default(rooted);
  });
}

// GTK 4 lets a focused check or radio button swallow Enter, where XFC presses the default.
function add_enter_key(window: Gtk.Window): void {
  const keys = new Gtk.EventControllerKey({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
  keys.connect('key-pressed', on_key_pressed);
  window.add_controller(keys);
  has_enter_key.set(window, true);
}

function on_key_pressed(
  keys: Gtk.EventControllerKey,
  key: number,
  _code: number,
  state: Gdk.ModifierType,
): boolean {
  const is_enter = [Gdk.KEY_Return, Gdk.KEY_KP_Enter, Gdk.KEY_ISO_Enter].includes(key);
  if (!is_enter || state & Gtk.accelerator_get_default_mod_mask()) return false;

  const window = keys.get_widget() as Gtk.Window;
  const focus = with_owner_held(window.get_focus());
  const target = window.get_default_widget();
  const swallows =
    focus instanceof Gtk.CheckButton && !focus.get_receives_default() && focus.get_native() === window;
  return swallows && target !== null && target.is_sensitive() && target.activate();
}
