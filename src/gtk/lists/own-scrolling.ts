// Hears a program scroll a list by GTK's own calls. Those leave no trace before the next layout.
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { observe } from '../../object/observe.js';
import { with_owner_held } from '../toolkit/internal-parts.js';

const listeners = new Attachment<() => void>();

let is_observing = false;

export function on_own_scrolling(scrolled: Gtk.ScrolledWindow, listener: () => void): void {
  listeners.set(scrolled, listener);
  if (is_observing) return;
  is_observing = true;
  observe(Gtk.Widget.prototype, 'activate_action', {
    before: (widget, [name]) => name === 'list.scroll-to-item' && tell(widget),
  });
  if (Gtk.get_minor_version() < 12) return;
  for (const { prototype } of [Gtk.ListView, Gtk.ColumnView, Gtk.GridView])
    observe(prototype as Gtk.Widget as Gtk.Widget & { scroll_to?: () => void }, 'scroll_to', {
      before: tell,
    });
}

function tell(widget: Gtk.Widget): void {
  const scrolled = with_owner_held(widget.get_ancestor(Gtk.ScrolledWindow.$gtype));
  if (scrolled) listeners.get(scrolled)?.();
}
