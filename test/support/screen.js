// Windows on the test desktop, and real input for them from the X server.
import 'gi://GdkX11?version=4.0';
import { Gdk, Gio, GLib, Gtk } from 'xfc-gjs';
import { ok } from './assert.js';
import { sleep, until } from './harness.js';

/** Shows `widget`, in a new window unless it is one, and returns the window once it is drawn and has the focus. */
export async function show(widget, properties = {}) {
  const window = widget instanceof Gtk.Window ? widget : new Gtk.Window({ ...properties, child: widget });
  window.present();
  await until(() => window.is_active);
  await next_frame(window);
  return window;
}

export function next_frame(widget) {
  return new Promise((resolve) => {
    const clock = widget.get_frame_clock();
    const id = clock.connect('after-paint', () => (clock.disconnect(id), resolve()));
    widget.queue_draw();
  });
}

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

export function descendants(widget) {
  return children(widget).flatMap((child) => [child, ...descendants(child)]);
}

/** The texts that are to be seen in `widget`. */
export function texts(widget) {
  return descendants(widget)
    .filter((part) => part instanceof Gtk.Label && part.get_mapped())
    .map((label) => label.get_text());
}

/** Waits for a dialog of `parent` to have the focus. */
export async function dialog_of(parent) {
  const find = () =>
    Gtk.Window.list_toplevels().find(
      (window) => window.transient_for === parent && window.is_active && window.visible,
    );
  await until(find);
  const dialog = find();
  await next_frame(dialog);
  return dialog;
}

/** Clicks the button `label` of the next dialog of `parent`, and returns what that said. */
export async function answer(parent, label) {
  const dialog = await dialog_of(parent);
  const said = texts(dialog);
  ok(said.includes(label), `no "${label}" among: ${said.join(' | ')}`);
  await click(descendants(dialog).find((part) => part instanceof Gtk.Label && part.get_text() === label));
  await until(() => !dialog.visible);
  return said;
}

/** Types a path into the next file chooser of `parent`, and accepts it. */
export async function choose_file(parent, file) {
  const dialog = await dialog_of(parent);
  await press('ctrl+l', 'ctrl+a');
  await until(() => dialog.get_focus() instanceof Gtk.Text);
  // Completion would race with typing.
  dialog.get_focus().set_text(file.get_path());
  await until(() => dialog.get_default_widget().sensitive);
  await press('Return');
  return dialog;
}

const xid = (widget) => widget.get_native().get_surface().get_xid();

/** Runs a command, and then handles the events that it caused. */
async function act(...command) {
  const process = Gio.Subprocess.new(command.map(String), Gio.SubprocessFlags.NONE);
  await new Promise((resolve) => process.wait_async(null, resolve));
  ok(process.get_successful(), `${command.join(' ')} failed`);
  Gdk.Display.get_default().sync();
  do await sleep(1);
  while (GLib.MainContext.default().pending());
}

export function point_at(widget) {
  const [x, y, width, height] = rect(widget, widget.get_native());
  const [left, top] = widget.get_native().get_surface_transform();
  const place = [left + x + width / 2, top + y + height / 2].map(Math.floor);
  return act('xdotool', 'mousemove', '--window', xid(widget), ...place);
}

export const point_away = () => act('xdotool', 'mousemove', 1279, 899);
export const mouse = (action, button = 1) => act('xdotool', action, button);
export const press = (...keys) => act('xdotool', 'key', ...keys);
export const type = (text) => act('xdotool', 'type', text);
export const request_close = (window) => act('wmctrl', '-i', '-c', xid(window));

export async function click(widget, button = 1) {
  await point_at(widget);
  await mouse('click', button);
}
