import Gtk from 'gi://Gtk?version=4.0';
import { describe } from '../../object/reflection.js';
import type { PropertyProxy } from '../../object/property-proxies.js';
import { set_type_name } from '../../object/type-names.js';
import { require_fraction } from '../toolkit/arguments.js';
import { require_addable, require_count } from '../toolkit/misuse.js';
import { declare_numbers } from '../toolkit/number-properties.js';
import { direct_children, insert_before } from '../toolkit/widget-calls.js';
import { AlignmentLayout, type Placement } from './alignment-layout.js';
import { PackingBox, type BoxProperties } from './packing-box.js';

/**
 * Places and stretches one child within its room. It is a `Gtk.Box` because that frees its child without help from JS.
 *
 * @example
 * const corner = new Gtk.Alignment(1, 0);
 * corner.add(new Gtk.Label('Top right'));
 */
export class Alignment extends PackingBox {
  static {
    set_type_name(this, 'XfcAlignment');
    declare_numbers(this, {
      xalign: ['double', 1, 0.5],
      yalign: ['double', 1, 0.5],
      xscale: ['double', 1, 1],
      yscale: ['double', 1, 1],
      top_padding: ['int', 0x7fff, 0],
      bottom_padding: ['int', 0x7fff, 0],
      left_padding: ['int', 0x7fff, 0],
      right_padding: ['int', 0x7fff, 0],
    });
  }

  /** From 0 for the start to 1 for the end. */
  declare xalign: number;
  /** From 0 for the top to 1 for the bottom. */
  declare yalign: number;
  /** How much of the spare width the child takes, from 0 to 1. */
  declare xscale: number;
  /** How much of the spare height the child takes, from 0 to 1. */
  declare yscale: number;
  declare top_padding: number;
  declare bottom_padding: number;
  declare left_padding: number;
  declare right_padding: number;

  declare property_xalign: () => PropertyProxy<number>;
  declare property_yalign: () => PropertyProxy<number>;
  declare property_xscale: () => PropertyProxy<number>;
  declare property_yscale: () => PropertyProxy<number>;
  declare property_top_padding: () => PropertyProxy<number>;
  declare property_bottom_padding: () => PropertyProxy<number>;
  declare property_left_padding: () => PropertyProxy<number>;
  declare property_right_padding: () => PropertyProxy<number>;

  /** The scales are 0 unless they are given. */
  constructor(xalign: number, yalign: number, xscale?: number, yscale?: number);
  /** Without arguments, the child fills the room. */
  constructor(properties?: BoxProperties & Partial<Placement>);
  constructor(first: number | BoxProperties = {}, yalign = NaN, xscale = 0, yscale = 0) {
    const properties =
      typeof first === 'object' ? first : fractions({ xalign: first, yalign, xscale, yscale });
    super(Gtk.Orientation.HORIZONTAL, properties);
    this.set_layout_manager(new AlignmentLayout());
    this.connect('notify', on_notify);
  }

  /** Sets the place and the share of spare room, each from 0 to 1. */
  override set(xalign: number, yalign: number, xscale: number, yscale: number): void;
  /** Sets properties, as on any object. */
  override set(properties: object): void;
  override set(first: number | object, yalign = NaN, xscale = NaN, yscale = NaN): void {
    Object.assign(
      this,
      typeof first === 'object' ? first : fractions({ xalign: first, yalign, xscale, yscale }),
    );
  }

  /** Keeps pixels free at each side. Left and right change places in a right-to-left locale. */
  set_padding(top: number, bottom: number, left: number, right: number): void {
    for (const pixels of [top, bottom, left, right]) require_count('The padding', pixels);
    [this.top_padding, this.bottom_padding, this.left_padding, this.right_padding] = [
      top,
      bottom,
      left,
      right,
    ];
  }

  get_padding(): [top: number, bottom: number, left: number, right: number] {
    return [this.top_padding, this.bottom_padding, this.left_padding, this.right_padding];
  }

  get_child(): Gtk.Widget | null {
    return child_of(this);
  }

  /** The same as `add()`. */
  override pack_start(child: Gtk.Widget): void {
    this.#fill(child);
  }

  /** The same as `add()`. */
  override pack_end(child: Gtk.Widget): void {
    this.#fill(child);
  }

  #fill(child: Gtk.Widget): void {
    require_addable(this, child);
    if (child_of(this))
      throw new Error(
        `This ${describe(this)} holds only one child, and is full. ` +
          'Pack the widgets into a Gtk.VBox, Gtk.HBox or Gtk.Table, and add that.',
      );
    insert_before.call(child, this, null);
  }
}

const child_of = (box: Gtk.Widget): Gtk.Widget | null =>
  direct_children(box).find((child) => !(child instanceof Gtk.Native)) ?? null;

function on_notify(alignment: Gtk.Widget, { name }: { name: string }): void {
  if (/^[xy](align|scale)$|-padding$/.test(name)) alignment.queue_resize();
}

function fractions(values: Record<string, number>): object {
  for (const [name, value] of Object.entries(values)) require_fraction(name, value);
  return values;
}
