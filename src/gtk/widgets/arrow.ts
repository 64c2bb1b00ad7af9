import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import type { PropertyProxy } from '../../object/property-proxies.js';
import { set_type_name } from '../../object/type-names.js';
import { require_constant } from '../toolkit/arguments.js';
import { SHADOW_OUT } from '../toolkit/layout-constants.js';
import { require_shadow_type } from '../toolkit/shadow.js';

/** The properties that an arrow can be made with. */
type Properties = Partial<Gtk.Image.ConstructorProps> & { arrow_type?: Gtk.ArrowType };

/** In the order of `Gtk.ArrowType`. GTK carries these icons itself. */
const ICONS = ['up', 'down', 'start', 'end'].map((direction) => `pan-${direction}-symbolic`);

/**
 * A small arrow, as the theme draws it. Left and right change places in a right-to-left locale.
 *
 * @example button.add(new Gtk.Arrow(Gtk.ArrowType.DOWN));
 */
export class Arrow extends derivable(Gtk.Image) {
  static {
    set_type_name(this, 'XfcArrow');
    const [name, flags] = ['arrow-type', GObject.ParamFlags.READWRITE];
    const spec = GObject.ParamSpec.enum(name, name, name, flags, Gtk.ArrowType.$gtype, Gtk.ArrowType.RIGHT);
    Object.defineProperty(this, GObject.properties, { value: { [name]: spec } });
  }

  /** Where it points. That is right by default. */
  declare arrow_type: Gtk.ArrowType;
  declare property_arrow_type: () => PropertyProxy<Gtk.ArrowType>;

  /** @param shadow_type a `Gtk.SHADOW_…`. They all look the same. */
  constructor(arrow_type: Gtk.ArrowType, shadow_type?: number);
  constructor(properties?: Properties);
  constructor(first: Gtk.ArrowType | Properties = {}, shadow_type?: number) {
    super(properties_for(first, shadow_type));
    this.connect('notify::arrow-type', draw);
    draw(this);
  }

  /** Turns the arrow. The arguments are those of the constructor. */
  override set(arrow_type: Gtk.ArrowType, shadow_type?: number): void;
  /** Sets properties, as on any object. */
  override set(properties: object): void;
  override set(first: Gtk.ArrowType | Properties, shadow_type?: number): void {
    Object.assign(this, properties_for(first, shadow_type));
  }
}

function draw(arrow: Arrow): void {
  arrow.set_from_icon_name(ICONS[arrow.arrow_type] ?? null);
}

function properties_for(first: Gtk.ArrowType | Properties, shadow_type = SHADOW_OUT): Properties {
  if (typeof first === 'object') return first;
  require_constant('The arrow type', first, 'ARROW', Gtk.ArrowType.NONE);
  require_shadow_type(shadow_type);
  return { arrow_type: first };
}
