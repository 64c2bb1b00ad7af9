import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { Allocator } from '../layout/allocator.js';
import { arrows, items_in } from './look.js';

const { HORIZONTAL, VERTICAL } = Gtk.Orientation;

/** Sizes along the toolbar. */
interface Survey {
  items: { item: Gtk.Widget; size: number }[];
  arrow: Gtk.Widget | undefined;
  arrow_size: number;
  gap: number;
  /** Of the items and the gaps between them. */
  total: number;
}

/**
 * Lays out a toolbar that may be too short: it shows the items that fit, and then its arrow.
 * It extends the layout of a box, in which GTK keeps a box's properties.
 */
export class OverflowLayout extends derivable(Gtk.BoxLayout) {
  static {
    set_type_name(this, 'XfcOverflowLayout');
  }

  override vfunc_get_request_mode(): Gtk.SizeRequestMode {
    return Gtk.SizeRequestMode.CONSTANT_SIZE;
  }

  override vfunc_measure(
    toolbar: Gtk.Widget,
    orientation: Gtk.Orientation,
  ): [number, number, number, number] {
    if (orientation !== this.get_orientation()) {
      const [minimum, natural] = super.vfunc_measure(toolbar, orientation, -1);
      return [minimum, natural, -1, -1];
    }
    const { arrow_size, total } = this.#survey(toolbar);
    return [arrow_size, Math.max(arrow_size, total), -1, -1];
  }

  override vfunc_allocate(toolbar: Gtk.Widget, width: number, height: number): void {
    const { items, arrow, arrow_size, gap, total } = this.#survey(toolbar);
    const orientation = this.get_orientation();
    const length = orientation === HORIZONTAL ? width : height;
    const allocator = new Allocator();
    const place = (child: Gtk.Widget, start: number, size: number, fits: boolean): void => {
      child.set_child_visible(fits);
      if (!fits) return;
      const is_mirrored = toolbar.get_direction() === Gtk.TextDirection.RTL;
      if (orientation === VERTICAL) allocator.allocate(child, 0, start, width, size);
      else allocator.allocate(child, is_mirrored ? width - start - size : start, 0, size, height);
    };

    const overflows = total > length;
    const room = overflows ? length - arrow_size - gap : length;
    const growers = overflows ? [] : items.filter(({ item }) => item.compute_expand(orientation));
    const share = Math.floor((length - total) / growers.length);
    let start = 0;
    for (const entry of items) {
      const size = entry.size + (growers.includes(entry) ? share : 0);
      place(entry.item, start, size, start + size <= room);
      start += size + gap;
    }
    if (!arrow) return;
    place(arrow, length - arrow_size, arrow_size, overflows);
    if (!overflows) (arrow as Gtk.MenuButton).popdown();
  }

  #survey(toolbar: Gtk.Widget): Survey {
    const orientation = this.get_orientation();
    const size_of = (child: Gtk.Widget): number => child.measure(orientation, -1)[1];
    const arrow = arrows.get(toolbar);
    const arrow_size = arrow ? size_of(arrow) : 0;
    const items = items_in(toolbar)
      .filter((item) => item.should_layout())
      .map((item) => ({ item, size: size_of(item) }));
    const sum = items.reduce((sum, { size }) => sum + size, 0);
    // The theme adds to the spacing, and only GTK can read by how much.
    const gaps = super.vfunc_measure(toolbar, orientation, -1)[1] - sum - arrow_size;
    const gap = items.length > 0 ? Math.floor(gaps / items.length) : 0;
    return { items, arrow, arrow_size, gap, total: sum + gap * Math.max(0, items.length - 1) };
  }
}
