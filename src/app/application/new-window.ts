// A window belongs to its application from its super() on. The program hears of it only when its constructor is done.
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { observe } from '../../object/observe.js';
import { has_ended } from '../../sigc/lifetime.js';

const unfinished = new Set<Gtk.Window>();

let on_next_window: ((window: Gtk.Window) => void) | undefined;

observe(Gtk.Window.prototype, '_init', {
  after: (self, _args, result: unknown) => on_next_window?.(result instanceof Gtk.Window ? result : self),
});

export const is_unfinished = (window: Gtk.Window): boolean => unfinished.has(window);

/** @param add_quietly adds a window to `application`, and emits no signal */
export function make_window<W extends Gtk.Window>(
  application: Gtk.Application,
  WindowClass: new () => W,
  add_quietly: (window: Gtk.Window) => void,
): W {
  let added: Gtk.Window | undefined;
  on_next_window = (window) => {
    if (!(window instanceof WindowClass)) return;
    on_next_window = undefined;
    if (window.get_application()) return;
    unfinished.add((added = window));
    add_quietly(window);
  };
  try {
    const window = new WindowClass();
    unfinished.delete(window);
    if (has_ended(window)) return window;
    if (window === added && window.get_application() === application)
      GObject.signal_emit_by_name(application, 'window-added', window);
    else application.add_window(window);
    return window;
  } catch (error) {
    added?.set_application(null); // or it would keep the program running, unseen
    throw error;
  } finally {
    on_next_window = undefined;
    unfinished.delete(added!);
  }
}
