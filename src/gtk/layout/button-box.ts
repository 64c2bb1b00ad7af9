import Gtk from 'gi://Gtk?version=4.0';
import { is_properties } from '../../object/derivable.js';
import type { PropertyProxy } from '../../object/property-proxies.js';
import { set_type_name } from '../../object/type-names.js';
import { require_constant } from '../toolkit/arguments.js';
import { BUTTONBOX_CENTER, BUTTONBOX_DEFAULT_STYLE } from '../toolkit/layout-constants.js';
import { require_addable, require_child, require_count, require_type } from '../toolkit/misuse.js';
import { declare_numbers } from '../toolkit/number-properties.js';
import { insert_before } from '../toolkit/widget-calls.js';
import { ButtonBoxLayout, secondaries } from './button-box-layout.js';
import { PackingBox, type BoxProperties } from './packing-box.js';

/** The properties that a button box can be made with. */
export type ButtonBoxProperties = BoxProperties & { layout_style?: number };

/**
 * What `HButtonBox` and `VButtonBox` share: children of one size, which a `Gtk.BUTTONBOX_…` arranges.
 *
 * @example const buttons: Gtk.ButtonBox = new Gtk.HButtonBox(Gtk.BUTTONBOX_END, 6);
 */
export class ButtonBox extends PackingBox {
  static {
    set_type_name(this, 'XfcButtonBox');
    declare_numbers(this, { layout_style: ['int', BUTTONBOX_CENTER, BUTTONBOX_DEFAULT_STYLE] });
  }

  /** A `Gtk.BUTTONBOX_…`. */
  declare layout_style: number;
  declare property_layout_style: () => PropertyProxy<number>;

  protected constructor(
    direction: Gtk.Orientation,
    first: number | ButtonBoxProperties = BUTTONBOX_DEFAULT_STYLE,
    gap = 0,
  ) {
    super(direction, is_properties(first) ? first : properties_for(first, gap));
    const [orientation, spacing] = [super.get_orientation(), super.get_spacing()];
    this.set_layout_manager(new ButtonBoxLayout({ orientation, spacing }));
    this.connect('notify::layout-style', resize);
  }

  /** @param layout a `Gtk.BUTTONBOX_…` */
  set_layout(layout: number): void {
    require_layout(layout);
    this.layout_style = layout;
  }

  get_layout(): number {
    return this.layout_style;
  }

  /** Sets whether `child` stands apart from the others, as a Help button does. */
  set_child_secondary(child: Gtk.Widget, is_secondary: boolean): void {
    require_child(this, child);
    require_type('is_secondary', is_secondary, 'boolean');
    secondaries.set(child, is_secondary);
    this.queue_resize();
  }

  get_child_secondary(child: Gtk.Widget): boolean {
    require_child(this, child);
    return secondaries.get(child) ?? false;
  }

  /** Adds `child` after the others. The layout alone places it, so the options make no difference. */
  override pack_start(child: Gtk.Widget, _expand?: boolean, _fill?: boolean, _padding?: number): void {
    this.#append(child);
  }

  /** The same as `pack_start()`. */
  override pack_end(child: Gtk.Widget, _expand?: boolean, _fill?: boolean, _padding?: number): void {
    this.#append(child);
  }

  #append(child: Gtk.Widget): void {
    require_addable(this, child);
    secondaries.take(child);
    insert_before.call(child, this, null);
  }
}

const resize = (box: Gtk.Widget): void => box.queue_resize();

function require_layout(layout: number): void {
  require_constant('The layout', layout, 'BUTTONBOX', BUTTONBOX_CENTER);
}

function properties_for(layout_style: number, spacing: number): ButtonBoxProperties {
  require_layout(layout_style);
  require_count('The spacing', spacing);
  return { layout_style, spacing };
}
