import Gtk from 'gi://Gtk?version=4.0';
import { set_type_name } from '../../object/type-names.js';
import { require_type } from '../toolkit/misuse.js';
import { across, cores, type Look } from './look.js';
import { PAINT, ToolItem, type ItemProperties } from './tool-item.js';

/**
 * A line or a gap between a toolbar's items. One that expands and is not drawn pushes what follows to the far end.
 *
 * @example new Gtk.Toolbar().append(new Gtk.SeparatorToolItem());
 */
export class SeparatorToolItem extends ToolItem {
  static {
    set_type_name(this, 'XfcSeparatorToolItem');
  }

  readonly #line = new Gtk.Separator({
    orientation: Gtk.Orientation.VERTICAL,
    halign: Gtk.Align.CENTER,
    vexpand: true,
  });

  constructor(properties: ItemProperties = {}) {
    super({ valign: Gtk.Align.FILL, ...properties });
    super.append(cores.set(this, this.#line));
  }

  get_draw(): boolean {
    return this.#line.get_opacity() > 0;
  }

  /** With false, the item is only a gap. */
  set_draw(draw: boolean): void {
    require_type('draw', draw, 'boolean');
    this.#line.set_opacity(draw ? 1 : 0);
  }

  /** @internal */
  override [PAINT](look: Look): void {
    super[PAINT](look);
    const { CENTER, FILL } = Gtk.Align;
    const is_row = look.orientation === Gtk.Orientation.HORIZONTAL;
    this.#line.set({
      orientation: across(look),
      halign: is_row ? CENTER : FILL,
      valign: is_row ? FILL : CENTER,
    });
  }
}
