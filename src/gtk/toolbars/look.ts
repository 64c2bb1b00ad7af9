// What a toolbar decides for its items, and how they hear of it.
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { TOOLBAR_ICONS } from '../toolkit/constants.js';
import { direct_children } from '../toolkit/widget-calls.js';

export interface Look {
  style: number;
  tooltips: boolean;
  orientation: Gtk.Orientation;
  /** The items that are all of one size. */
  sizes?: Gtk.SizeGroup;
}

export const new_look = (orientation = Gtk.Orientation.HORIZONTAL): Look => ({
  style: TOOLBAR_ICONS,
  tooltips: true,
  orientation,
});

/** By toolbar. */
export const looks = new Attachment<Look>();

/** How each item takes on a look. */
export const painters = new Attachment<(look: Look) => void>();

/** The tooltips that items were given, which their toolbar may turn off. */
export const tips = new Attachment<string | null>();

/** The button or the line that an item comes down to. Tab passes over a run of these. */
export const cores = new Attachment<Gtk.Widget>();

/** The button of each toolbar that opens its overflow menu. It is a child, but no item. */
export const arrows = new Attachment<Gtk.Widget>();

export function items_in(toolbar: Gtk.Widget): Gtk.Widget[] {
  return direct_children(toolbar).filter(
    (child) => child !== arrows.get(toolbar) && !(child instanceof Gtk.Popover),
  );
}

/** Makes `item` follow the toolbar that it is in. */
export function repaint(item: Gtk.Widget): void {
  const look = looks.get(item.get_parent() ?? item) ?? new_look();
  const tip = tips.get(item);
  if (tip !== undefined) item.set_tooltip_text(look.tooltips ? tip : null);
  painters.get(item)?.(look);
}

/** The orientation of a line between a toolbar's items. */
export function across({ orientation }: Look): Gtk.Orientation {
  return orientation === Gtk.Orientation.HORIZONTAL ? Gtk.Orientation.VERTICAL : Gtk.Orientation.HORIZONTAL;
}
