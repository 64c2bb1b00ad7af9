// The bundler passes each library that a program imports through "gi://" by here.
import './namespaces.js';
import { guard_adwaita_containers, type AdwaitaWindows } from './gtk/containers/adwaita-guards.js';
import { track_adwaita_lifetimes, type Adwaita } from './gtk/lifetime/adwaita.js';
import { after_start } from './gtk/toolkit/start.js';
import { overlay } from './object/overlay.js';

/** These must be initialised, which needs the display. */
const NEED_INIT = ['Adw', 'GtkSource'];

/** A program may import one library both with and without its version. */
const overlays = new Map<string, object>();

export function overlay_library(name: string, native: object): object {
  if (!overlays.has(name)) overlays.set(name, prepare(name, native));
  return overlays.get(name)!;
}

function prepare(name: string, native: object): object {
  const { init } = native as { init?: () => void };
  if (init && NEED_INIT.includes(name)) after_start(init);
  if (name === 'Adw') {
    track_adwaita_lifetimes(native as Adwaita);
    guard_adwaita_containers(native as AdwaitaWindows);
  }
  return overlay(native);
}
