// Geometry, and steps that several tests take.
import { Gtk } from 'xfc-gjs';
import { answer_file_dialog, click, find, find_all, until } from 'xfc-gjs/testing';
import { send } from '../../src/testing/x11.ts';
import { next_frame } from './helpers.js';

/** `[x, y, width, height]` of `widget` within `ancestor`. */
export function rect(widget, ancestor = widget.get_parent()) {
  const [, { origin, size }] = widget.compute_bounds(ancestor);
  return [origin.x, origin.y, size.width, size.height];
}

/** Gives `widget`, which needs no window, its size. */
export function allocate(widget, width, height) {
  widget.measure(Gtk.Orientation.HORIZONTAL, -1);
  widget.measure(Gtk.Orientation.VERTICAL, width);
  widget.allocate(width, height, -1, null);
}

export function minimum(widget) {
  return [Gtk.Orientation.HORIZONTAL, Gtk.Orientation.VERTICAL].map((side) => widget.measure(side, -1)[0]);
}

/** A widget that has a size and nothing else. */
export function leaf(width_request = 10, height_request = 10) {
  return new Gtk.Box({ width_request, height_request });
}

export function children(widget) {
  return [...widget];
}

/** The texts that are to be seen in `widget`. */
export const texts = (widget) =>
  find_all({ type: Gtk.Label, within: widget }).map((label) => label.get_text());

/** Waits for a dialog of `parent` to have the focus. */
export async function dialog_of(parent) {
  const dialog = await until(() =>
    find_all({ type: Gtk.Window }).find((window) => window.transient_for === parent && window.is_active),
  );
  await next_frame(dialog);
  return dialog;
}

/** Clicks the button `name` of the next dialog of `parent`, and returns what that said. */
export async function answer(parent, name) {
  const within = await dialog_of(parent);
  const said = texts(within);
  await click(await find({ role: 'button', name, within }));
  await until(() => !within.visible);
  return said;
}

/** Answers the next file chooser of `parent` with `file`, and returns it. */
export async function choose_file(parent, file) {
  const dialog = await dialog_of(parent);
  await answer_file_dialog(file);
  return dialog;
}

export const point_away = () => send('xdotool', 'mousemove', 1279, 899);
export const mouse = (action, button = 1) => send('xdotool', action, button);
