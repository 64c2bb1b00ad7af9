import Gdk from 'gi://Gdk?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Graphene from 'gi://Graphene?version=1.0';
import { count_as_instances, derivable, is_properties } from '../../object/derivable.js';
import { set_type_name } from '../../object/type-names.js';
import { needs_workaround } from '../../object/workarounds.js';
import { set_accessible_name, without_mnemonic } from '../toolkit/accessible-name.js';
import { pixel_size_of } from '../toolkit/icon-sizes.js';
import { require_at_most } from '../toolkit/misuse.js';
import type { StockId } from './stock-id.js';
import { is_stock_item } from './stock-item.js';

/**
 * GTK's image, but a picture keeps its own size and is not fitted into the square of an icon.
 * Icons, and pictures that are given a `pixel_size`, are shown as GTK shows them.
 *
 * @example
 * import logo from './logo.png';
 * box.pack_start(new Gtk.Image(logo));
 */
export class Image extends derivable(Gtk.Image) {
  static {
    set_type_name(this, 'XfcImage');
    count_as_instances(this, Gtk.Image);
  }

  constructor(properties?: Partial<Gtk.Image.ConstructorProps>);
  /** Loads a picture from a path, or from the bytes of an imported file. Throws if that fails. */
  constructor(file: string | Uint8Array);
  /** @param size a `Gtk.ICON_SIZE_…` */
  constructor(stock_id: StockId, size?: Gtk.IconSize);
  constructor(source: unknown = {}, size?: Gtk.IconSize, ...surplus: unknown[]) {
    require_at_most(is_stock_item(source) ? 2 : 1, [source, size, ...surplus]);
    if (is_properties(source)) super(source);
    else if (is_stock_item(source)) super({ icon_name: source.icon_name, ...size_properties(size) });
    else super({ paintable: load(source) });
    if (is_stock_item(source)) set_accessible_name(this, without_mnemonic(source.label));
    // GTK takes it that a new picture cannot change the size.
    if (needs_workaround('image-resize')) this.connect('notify::paintable', resize);
  }

  override vfunc_measure(orientation: Gtk.Orientation, for_size: number): [number, number, number, number] {
    const picture = picture_of(this);
    const across = orientation === Gtk.Orientation.HORIZONTAL;
    if (!picture) {
      // GJS starts the baselines at 0, where GTK expects those that it does not set to stay -1.
      const [minimum, natural, ...baselines] = super.vfunc_measure(orientation, for_size);
      return across ? [minimum, natural, -1, -1] : [minimum, natural, ...baselines];
    }
    const size = across ? picture.get_intrinsic_width() : picture.get_intrinsic_height();
    return [size, size, -1, -1];
  }

  override vfunc_snapshot(snapshot: Gtk.Snapshot): void {
    const picture = picture_of(this);
    if (!picture) return super.vfunc_snapshot(snapshot);

    const [width, height] = [picture.get_intrinsic_width(), picture.get_intrinsic_height()];
    const [x, y] = [Math.floor((this.get_width() - width) / 2), Math.floor((this.get_height() - height) / 2)];
    snapshot.save();
    snapshot.translate(new Graphene.Point({ x, y }));
    picture.snapshot(snapshot, width, height);
    snapshot.restore();
  }
}

export declare namespace Image {
  type ConstructorProps = Gtk.Image.ConstructorProps;
  type SignalSignatures = Gtk.Image.SignalSignatures;
}

function size_properties(size: Gtk.IconSize | undefined): Partial<Gtk.Image.ConstructorProps> {
  if (size === undefined) return {};
  if (typeof size !== 'number' || !(Math.trunc(size) in [0, 1, 2]))
    throw new RangeError(
      `An icon's size must be a Gtk.ICON_SIZE_…, not ${size}. For pixels, call set_pixel_size().`,
    );
  return { icon_size: size, pixel_size: pixel_size_of(size) };
}

const resize = (image: Gtk.Image): void => image.queue_resize();

/** What `image` shows, if that has a size of its own to keep. */
function picture_of(image: Gtk.Image): Gdk.Paintable | null {
  const paintable = image.get_pixel_size() === -1 ? image.get_paintable() : null;
  return paintable?.get_intrinsic_width() && paintable.get_intrinsic_height() ? paintable : null;
}

function load(file: unknown): Gdk.Texture {
  if (typeof file !== 'string' && !(file instanceof Uint8Array))
    throw new TypeError(`Gtk.Image needs a path, an imported file or a stock item, not ${String(file)}.`);
  try {
    const bytes = typeof file === 'string' ? GLib.file_get_contents(file)[1] : file;
    if (bytes.length === 0) throw new Error('it is empty');
    return Gdk.Texture.new_from_bytes(new GLib.Bytes(bytes));
  } catch (cause) {
    const what = typeof file === 'string' ? `the image "${file}"` : 'an imported image';
    const cure =
      cause instanceof GLib.FileError
        ? 'A path counts from the current folder; import the file to carry it in the bundle.'
        : 'Check the file. Formats other than PNG, JPEG and TIFF need a loader for GdkPixbuf, such as librsvg.';
    throw new Error(`Cannot load ${what}: ${(cause as Error).message}. ${cure}`, { cause });
  }
}
