// Whether a person could get at a widget, and where.
import Gtk from 'gi://Gtk?version=4.0';
import { with_owner_held } from '../gtk/toolkit/internal-parts.js';
import { comes_true, next_frame, PATIENCE, visible_dialog_of } from './waiting.js';
import { open_windows } from './widget-tree.js';
import { sync_with_window_manager } from './x11.js';

/** Raises the window of `widget` and scrolls to it. Resolves to what still keeps a person from it, if anything. */
export async function reach(widget: Gtk.Widget): Promise<string | undefined> {
  await sync_with_window_manager(); // until then, GTK may not know which window is on top
  const window = widget.get_root();
  if (!(window instanceof Gtk.Window) || !widget.is_visible()) return 'is hidden';
  await next_frame(widget.get_native() ?? window);
  if (!widget.get_mapped()) return 'is hidden';
  if (open_windows().some((other) => blocks(other as Gtk.Window, window)) || is_covered(widget, window))
    return 'is behind a modal dialog';

  // A window whose menu is open may not count as active.
  if (open_windows().some((other) => other !== window && (other as Gtk.Window).is_active))
    await activate(window);
  await scroll_to(widget);
  return undefined;
}

function blocks(dialog: Gtk.Window, window: Gtk.Window): boolean {
  if (!dialog.get_modal() || dialog.get_group() !== window.get_group()) return false;
  for (let above: Gtk.Window | null = window; above; above = above.get_transient_for())
    if (above === dialog) return false;
  return true;
}

function is_covered(widget: Gtk.Widget, window: Gtk.Window): boolean {
  const dialog = visible_dialog_of(window);
  return !!dialog && widget !== window && widget !== dialog && !widget.is_ancestor(dialog);
}

export async function activate(window: Gtk.Window): Promise<void> {
  window.present();
  await sync_with_window_manager(); // it may count as active while the focus is on its way to another
  const has_focus = (): boolean =>
    open_windows().some((other) =>
      other === window ? window.is_active : blocks(other as Gtk.Window, window),
    );
  if (!(await comes_true(has_focus, PATIENCE)))
    throw new Error(`The window "${window.title}" did not get the focus.`);
  await next_frame(window);
}

/** The middle of `widget`, as seen from `ancestor`. */
export function middle_of(widget: Gtk.Widget, ancestor: Gtk.Widget): [x: number, y: number] {
  const [, { origin, size }] = widget.compute_bounds(ancestor);
  return [origin.x + size.width / 2, origin.y + size.height / 2];
}

async function scroll_to(widget: Gtk.Widget): Promise<void> {
  for (
    let outer = with_owner_held(widget.get_parent());
    outer && outer.get_native() === widget.get_native();
    outer = with_owner_held(outer.get_parent())
  ) {
    if (!(outer instanceof Gtk.ScrolledWindow)) continue;
    const [x, y] = middle_of(widget, outer);
    const [width, height] = [outer.get_width(), outer.get_height()];
    if (x >= 0 && x < width && y >= 0 && y < height) continue;
    outer.get_hadjustment().value += x - width / 2;
    outer.get_vadjustment().value += y - height / 2;
    await next_frame(outer);
  }
}
