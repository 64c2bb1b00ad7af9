import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { run_soon } from '../../object/run-soon.js';
import { has_ended } from '../../sigc/lifetime.js';
import { pop_up } from './context-menu.js';
import type { ShellNode } from './menu-nodes.js';
import { popup_place, type Place, type PositionSlot } from './popup-place.js';
import { ShellView } from './shell-view.js';
import { is_in_choice, update_now } from './updates.js';

/** A window has one popup for all its menus, so that a menu leaves nothing behind when it closes. */
class SharedPopup extends ShellView {
  protected override on_closed(): void {
    if (!this.widget.get_visible()) this.show_shell(null);
  }
}

const shared_popups = new Attachment<SharedPopup>();

/** The view of a menu that has one of its own, as a manager's `<popup>` does. */
export const own_popups = new Attachment<ShellView>();

/** The popups that are on screen. Only one is, unless GDK has not got round to closing another. */
const open = new Set<ShellView>();

export function pop_up_menu(shell: ShellNode, button: number, position: PositionSlot | undefined): void {
  for (const view of open) popover_of(view).popdown();
  const place = popup_place(button, position);
  // GTK closes a popup once more after the click that has chosen an item.
  if (is_in_choice()) run_soon(() => open_at(shell, place));
  else open_at(shell, place);
}

function open_at(shell: ShellNode, [native, [x, y]]: Place): void {
  update_now();
  if (has_ended(shell.widget) || !native.get_mapped()) return;
  if (!shell.items.some(({ widget, action }) => action && widget.visible)) return;

  const view = own_popups.get(shell.widget) ?? shared_popup_of(native);
  shell.was_popped_up = true;
  view.show_shell(shell);
  open.add(view);
  const closings = [view.widget.signal_hide(), view.widget.signal_destroy()].map((signal) =>
    signal.connect(() => {
      open.delete(view);
      for (const closing of closings) closing.disconnect();
    }),
  );
  const within = (value: number, size: number): number => Math.max(0, Math.min(Math.round(value), size - 1));
  pop_up(popover_of(view), native, [within(x, native.get_width()), within(y, native.get_height())]);
  update_now();
}

export function pop_down_menu(shell: ShellNode): void {
  for (const view of open) if (view.shell === shell) popover_of(view).popdown();
}

const popover_of = ({ widget }: ShellView): Gtk.PopoverMenu => widget as Gtk.PopoverMenu;

function shared_popup_of(native: Gtk.Widget): SharedPopup {
  const known = shared_popups.get(native);
  return known && !has_ended(known.widget) ? known : shared_popups.set(native, new SharedPopup('menu'));
}
