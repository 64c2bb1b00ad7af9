import Gdk from 'gi://Gdk?version=4.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { framework_text } from '../../i18n/framework.js';
import type { SignalProxy } from '../../object/proxies.js';
import { declare_signals } from '../../object/registration.js';
import { set_type_name } from '../../object/type-names.js';
import { track_obj } from '../../sigc/slot.js';
import { manages_visibility } from '../containers/children.js';
import type { BoxProperties } from '../layout/packing-box.js';
import { VBox } from '../layout/vbox.js';
import { set_accessible_name } from '../toolkit/accessible-name.js';
import { Color } from '../toolkit/color.js';
import { require_type } from '../toolkit/misuse.js';
import { HScale } from '../widgets/hscale.js';
import { label_for } from './labelled.js';
import { hex_of, Swatch } from './swatch.js';

const PALETTE = [
  '#000000 #7f7f7f #800000 #ff8000 #808000 #008000 #008080 #000080 #800080 #804000',
  '#ffffff #c0c0c0 #ff0000 #ffc080 #ffff00 #00ff00 #00ffff #0000ff #ff00ff #ffc0cb',
];

/** The upper ends of the scales for hue, saturation and value. */
const LIMITS = [360, 100, 100];

/** The space keeps the number clear of the knob. */
const format_value = (_scale: Gtk.Scale, value: number): string => `\u2002${Math.round(value)}`;

/**
 * Lets the user mix an opaque colour, or type its name. It shows that beside the previous one.
 *
 * @example
 * const selection = new Gtk.ColorSelection();
 * selection.signal_color_changed().connect(() => print(selection.get_current_color().get_red()));
 */
export class ColorSelection extends VBox {
  static {
    set_type_name(this, 'XfcColorSelection');
    declare_signals(this, { 'color-changed': [] });
  }

  /** The current colour is another, whoever changed it. */
  declare signal_color_changed: () => SignalProxy<() => void>;
  on_color_changed?(): void;

  readonly #previous = new Swatch({ height_request: 48 });
  readonly #current = new Swatch();
  readonly #scales = LIMITS.map((limit) => new HScale(0, limit));
  readonly #name = new Gtk.Entry();
  readonly #palette = new Gtk.Grid({
    visible: false,
    column_homogeneous: true,
    column_spacing: 2,
    row_spacing: 2,
  });
  #has_previous = false;
  /** Whether the controls are being made to agree with the colour, and so have nothing to say. */
  #is_updating = false;

  constructor(properties?: BoxProperties) {
    super({ spacing: 12, ...properties });
    const samples = new Gtk.Box({ homogeneous: true });
    samples.append(this.#previous);
    samples.append(this.#current);
    for (const part of [new Gtk.Frame({ child: samples }), this.#make_controls(), this.#palette])
      this.append(part);
    this.#fill_palette();
    this.#previous.color = this.#current.color = new Color('white');
    this.#update();
  }

  /** A copy of the colour. */
  get_current_color(): Color {
    return new Color(this.#current.color);
  }

  /** The first colour that is set also becomes the previous one, unless that was set. */
  set_current_color(color: Color): void {
    require_color(color);
    if (!this.#has_previous) this.#previous.color = color;
    this.#has_previous = true;
    this.#choose(color);
  }

  get_previous_color(): Color {
    return new Color(this.#previous.color);
  }

  /** Sets the colour that is shown for comparison. */
  set_previous_color(color: Color): void {
    require_color(color);
    this.#previous.color = color;
    this.#has_previous = true;
  }

  get_has_palette(): boolean {
    return this.#palette.get_visible();
  }

  /** Shows or hides twenty common colours to click on. */
  set_has_palette(has_palette: boolean): void {
    require_type('has_palette', has_palette, 'boolean');
    this.#palette.set_visible(has_palette);
  }

  #make_controls(): Gtk.Grid {
    const grid = new Gtk.Grid({ column_spacing: 12, row_spacing: 6 });
    const captions = [
      framework_text('_Hue:'),
      framework_text('_Saturation:'),
      framework_text('_Value:'),
      framework_text('Color _name:'),
    ];
    for (const [row, control] of [...this.#scales, this.#name].entries()) {
      grid.attach(label_for(control, captions[row]!), 0, row, 1, 1);
      grid.attach(Object.assign(control, { hexpand: true, width_request: 260 }), 1, row, 1, 1);
    }
    for (const scale of this.#scales) {
      scale.set_value_pos(Gtk.PositionType.RIGHT);
      scale.set_format_value_func(format_value);
      scale.signal_value_changed().connect(track_obj(() => this.#on_scale_moved(), this));
    }
    this.#name.signal_changed().connect(track_obj(() => this.#on_name_typed(), this));
    return grid;
  }

  #fill_palette(): void {
    manages_visibility.set(this.#palette, true);
    for (const [row, names] of PALETTE.entries())
      for (const [column, name] of names.split(' ').entries()) {
        const swatch = new Swatch({ height_request: 20 });
        const button = new Gtk.Button({ child: swatch, css_classes: ['image-button'] });
        swatch.color = new Color(name);
        set_accessible_name(button, hex_of(swatch.color));
        button.signal_clicked().connect(track_obj(() => this.#choose(swatch.color), this));
        this.#palette.attach(button, column, row, 1, 1);
      }
  }

  #on_scale_moved(): void {
    if (this.#is_updating) return;
    const [hue, saturation, value] = this.#scales.map((scale, index) => scale.get_value() / LIMITS[index]!);
    const [red, green, blue] = Gtk.hsv_to_rgb(hue!, saturation!, value!);
    this.#choose(new Color(new Gdk.RGBA({ red, green, blue })), 'scales');
  }

  #on_name_typed(): void {
    const color = new Color();
    if (!this.#is_updating && color.parse(this.#name.get_text().trim())) this.#choose(color, 'name');
  }

  #choose(color: Color, source?: 'scales' | 'name'): void {
    const is_new = !color.to_rgba().equal(this.#current.color.to_rgba());
    this.#current.color = color;
    this.#update(source);
    if (is_new) GObject.signal_emit_by_name(this, 'color-changed');
  }

  /** The control that the user is working is left alone: a grey has no hue, and a name may be half typed. */
  #update(source?: 'scales' | 'name'): void {
    const { color } = this.#current;
    this.#is_updating = true;
    if (source !== 'name') this.#name.set_text(hex_of(color));
    if (source !== 'scales')
      for (const [index, part] of Gtk.rgb_to_hsv(color.red(), color.green(), color.blue()).entries())
        this.#scales[index]!.set_value(part * LIMITS[index]!);
    this.#is_updating = false;
  }
}

function require_color(color: Color): void {
  if (!(color instanceof Color))
    throw new TypeError('A colour selection needs a Gdk.Color. Make one of a name or a Gdk.RGBA with "new".');
}
