import Graphene from 'gi://Graphene?version=1.0';
import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { Color } from '../toolkit/color.js';

/** A patch of one colour. */
export class Swatch extends derivable(Gtk.Widget) {
  static {
    set_type_name(this, 'XfcSwatch');
  }

  #color = new Color();

  get color(): Color {
    return this.#color;
  }

  set color(color: Color) {
    this.#color = new Color(color);
    this.queue_draw();
  }

  override vfunc_snapshot(snapshot: Gtk.Snapshot): void {
    const bounds = new Graphene.Rect().init(0, 0, this.get_width(), this.get_height());
    snapshot.append_color(this.#color.to_rgba(), bounds);
  }
}

/** As in `#FF8000`. */
export function hex_of(color: Color): string {
  const digits = (part: number): string =>
    Math.round(part * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${[color.red(), color.green(), color.blue()].map(digits).join('')}`.toUpperCase();
}
