// GDK closes a popover at a click outside only while that has the seat's grab. A submenu or a drop-down's list takes
// the grab, and does not hand it back. It can be had again only by showing the popover anew, which would flicker.
'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { native_type_names } from '../../object/reflection.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { connect_to_part } from '../toolkit/part-signals.js';
import { add_controller, remove_controller } from '../toolkit/widget-calls.js';

/** A popover is often an internal part, so it is found from its controller, and nothing here may hold one. */
interface Watch {
  controller: Gtk.EventController;
  disconnectors: (() => void)[];
  /** Whether the window has had the focus since the grab ended. Some windows never get it. */
  had_focus: boolean;
}

const watches = new Set<Watch>();

/** Stands in for the grab of the popover from which `closed` was opened, until that closes too. */
export function watch_outer_popover(closed: Gtk.Popover): void {
  const popover = outer_popover(with_owner_held(closed));
  if (!closed.get_autohide() || !popover?.get_mapped()) return;
  const watch = [...watches].find(({ controller }) => popover_of(controller) === popover);
  if (watch) watch.had_focus = false;
  else watches.add(start_watch(popover));
}

function start_watch(popover: Gtk.Popover): Watch {
  // GTK still leads the events of the whole window to the popover.
  const controller = new Gtk.EventControllerLegacy({
    propagation_phase: Gtk.PropagationPhase.CAPTURE,
    propagation_limit: Gtk.PropagationLimit.NONE,
  });
  controller.connect('event', on_event);
  add_controller.call(popover, controller);

  const watch: Watch = { controller, disconnectors: [], had_focus: false };
  watch.disconnectors.push(connect_to_part(popover, 'unmap', end_watch.bind(null, watch)));
  // A Wayland compositor has a grab of its own, and sees to the clicks in other programs.
  if (native_type_names(popover.get_display()).includes('GdkX11Display'))
    watch.disconnectors.push(
      connect_to_part(popover.get_root()!, 'notify::is-active', on_focus_changed.bind(null, watch)),
    );
  return watch;
}

function end_watch(watch: Watch, popover: Gtk.Widget): void {
  watches.delete(watch);
  for (const disconnect of watch.disconnectors) disconnect();
  remove_controller.call(with_owner_held(popover), watch.controller);
}

function popover_of(controller: Gtk.EventController): Gtk.Popover | null {
  return with_owner_held(controller.get_widget() as Gtk.Popover | null);
}

/** The popover that `widget` was opened from, if that should close at a click outside. */
function outer_popover(widget: Gtk.Widget): Gtk.Popover | null {
  const outer = with_owner_held(widget.get_parent()?.get_native() ?? null);
  return outer instanceof Gtk.Popover && outer.get_autohide() ? outer : null;
}

function on_event(controller: Gtk.EventController): boolean {
  const event = controller.get_current_event();
  const type = event?.get_event_type();
  if (type !== Gdk.EventType.BUTTON_PRESS && type !== Gdk.EventType.TOUCH_BEGIN) return false;
  return close_outside(popover_of(controller), event!.get_surface());
}

function on_focus_changed(watch: Watch, widget: Gtk.Widget): void {
  const [window, display] = [widget as Gtk.Window, widget.get_display()];
  if (window.is_active) return void (watch.had_focus = true);

  // The start or the end of a grab takes the focus too, but the event that gives it back is on its way.
  display.sync();
  GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => {
    if (!watches.has(watch) || !watch.had_focus || window.is_active) return GLib.SOURCE_REMOVE;
    const has_inner_popover = display.device_is_grabbed(display.get_default_seat()!.get_pointer()!);
    if (!has_inner_popover) close_outside(popover_of(watch.controller), null);
    return GLib.SOURCE_REMOVE;
  });
}

/** Closes `popover` and those around it, up to the one that `clicked` belongs to. Tells whether it closed any. */
function close_outside(popover: Gtk.Popover | null, clicked: Gdk.Surface | null): boolean {
  if (!popover || is_within(clicked, popover.get_surface())) return false;
  const outer = outer_popover(popover);
  popover.set_visible(false); // popdown() would close all the menus around it
  close_outside(outer, clicked);
  return true;
}

function is_within(surface: Gdk.Surface | null, outer: Gdk.Surface | null): boolean {
  return surface === outer || (surface instanceof Gdk.Popup && is_within(surface.get_parent(), outer));
}
