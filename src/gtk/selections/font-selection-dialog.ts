import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import { framework_text } from '../../i18n/framework.js';
import { set_type_name } from '../../object/type-names.js';
import { track_obj } from '../../sigc/slot.js';
import { ArrayListView } from '../lists/array-list-view.js';
import { require_type } from '../toolkit/misuse.js';
import { label_for } from './labelled.js';
import { SelectionDialog, type WindowProperties } from './selection-dialog.js';

const DEFAULT_FONT = 'Sans 10';

/** A larger sample would push the lists out of the window. */
const MAX_PREVIEW_POINTS = 48;

/**
 * A dialog in which the user chooses a font's family, style and size.
 *
 * @example
 * const dialog = new Gtk.FontSelectionDialog('Editor font');
 * if ((await dialog.run_async()) === Gtk.RESPONSE_OK) print(dialog.get_font_name());
 * dialog.dispose();
 */
export class FontSelectionDialog extends SelectionDialog {
  static {
    set_type_name(this, 'XfcFontSelectionDialog');
  }

  readonly #families = new ArrayListView<Pango.FontFamily>({ text: (family) => family.get_name() });
  readonly #faces = new ArrayListView<Pango.FontFace>({ text: (face) => face.get_face_name() });
  readonly #size = Gtk.SpinButton.new_with_range(1, 999, 1);
  readonly #preview = new Gtk.Entry({
    text: Pango.Language.get_default().get_sample_string(),
    height_request: 56,
  });
  /** It outlasts the lists, which are empty once the dialog is disposed. */
  #font = Pango.FontDescription.from_string(DEFAULT_FONT);
  /** Whether the controls are being made to agree with the font, and so have nothing to say. */
  #is_updating = false;

  constructor(title: string);
  constructor(properties?: WindowProperties);
  constructor(first?: string | WindowProperties) {
    super(first as WindowProperties);
    super.add(this.#lay_out());
    this.#size.set_digits(1);
    this.#size.connect('output', show_whole_size);
    this.#families.set_items(this.get_pango_context().list_families());
    this.#families.set_order((a, b) => a.get_name().localeCompare(b.get_name()));
    this.#families.signal_selection_changed().connect(([family]) => this.#on_family_chosen(family));
    this.#faces.signal_selection_changed().connect(([face]) => this.#on_face_chosen(face));
    this.#size.signal_value_changed().connect(track_obj(() => this.#on_size_chosen(), this));
    this.#show_font(this.#font, this.#family_of(this.#font) ?? this.#families.get_shown()[0]);
  }

  /** As in "Serif Bold 12", which `Pango.FontDescription` reads. */
  get_font_name(): string {
    return this.#font.to_string();
  }

  /** Chooses the font, or the nearest style of its family. If that is not installed, nothing changes, and the result is false. */
  set_font_name(name: string): boolean {
    require_type('The name of a font', name, 'string');
    const font = Pango.FontDescription.from_string(name);
    const family = this.#family_of(font);
    if (family) this.#show_font(font, family);
    return family !== undefined;
  }

  get_preview_text(): string {
    return this.#preview.get_text();
  }

  set_preview_text(text: string): void {
    this.#preview.set_text(text);
  }

  #lay_out(): Gtk.Grid {
    const grid = new Gtk.Grid({ column_spacing: 12, row_spacing: 6 });
    grid.set_border_width(12);
    Object.assign(this.#families, { has_frame: true, width_request: 220, hexpand: true });
    Object.assign(this.#faces, { has_frame: true, width_request: 150, height_request: 200, vexpand: true });
    this.#size.set_valign(Gtk.Align.START);
    const captions = [framework_text('_Family:'), framework_text('_Style:'), framework_text('Si_ze:')];
    for (const [column, control] of [this.#families, this.#faces, this.#size].entries()) {
      grid.attach(label_for(control, captions[column]!), column, 0, 1, 1);
      grid.attach(control, column, 1, 1, 1);
    }
    grid.attach(label_for(this.#preview, framework_text('_Preview:')), 0, 2, 3, 1);
    grid.attach(this.#preview, 0, 3, 3, 1);
    return grid;
  }

  #family_of(font: Pango.FontDescription): Pango.FontFamily | undefined {
    const name = font.get_family()?.toLowerCase();
    return this.#families.get_items().find((family) => family.get_name().toLowerCase() === name);
  }

  /** Chooses the face of `family` that is nearest to `wanted`. */
  #show_font(wanted: Pango.FontDescription, family: Pango.FontFamily | undefined): void {
    if (!family) return;
    const faces = by_likeness(family.list_faces() ?? [], new Pango.FontDescription());
    const [face] = by_likeness(faces, wanted);
    this.#is_updating = true;
    this.#families.set_selected([family]);
    this.#families.scroll_to(family);
    this.#faces.set_items(faces);
    this.#faces.set_selected(face ? [face] : []);
    if (wanted.get_size() > 0) this.#size.set_value(wanted.get_size() / Pango.SCALE);
    this.#is_updating = false;
    this.#use(face?.describe() ?? wanted);
  }

  #on_family_chosen(family: Pango.FontFamily | undefined): void {
    if (!this.#is_updating) this.#show_font(this.#font, family);
  }

  #on_face_chosen(face: Pango.FontFace | undefined): void {
    if (!this.#is_updating && face) this.#use(face.describe());
  }

  #on_size_chosen(): void {
    if (!this.#is_updating) this.#use(this.#font);
  }

  #use(font: Pango.FontDescription): void {
    const points = this.#size.get_value();
    font.set_size(Math.round(points * Pango.SCALE));
    this.#font = font;
    const attributes = new Pango.AttrList();
    attributes.insert(Pango.attr_font_desc_new(font));
    attributes.insert(Pango.attr_size_new(Math.round(Math.min(points, MAX_PREVIEW_POINTS) * Pango.SCALE)));
    this.#preview.set_attributes(attributes);
  }
}

/** GTK would write "18.0". */
function show_whole_size(size: Gtk.SpinButton): boolean {
  const is_whole = Number.isInteger(size.value);
  if (is_whole) size.set_text(String(size.value));
  return is_whole;
}

function by_likeness(faces: Pango.FontFace[], font: Pango.FontDescription): Pango.FontFace[] {
  return [...faces].sort((a, b) => distance(a, font) - distance(b, font));
}

/** How unlike `face` is to `font`. The slant counts most, then the width, then the weight. */
function distance(face: Pango.FontFace, font: Pango.FontDescription): number {
  const own = face.describe();
  const slant = (each: Pango.FontDescription): number => Number(each.get_style() !== Pango.Style.NORMAL);
  return (
    Math.abs(slant(own) - slant(font)) * 1e4 +
    Math.abs(own.get_stretch() - font.get_stretch()) * 1e3 +
    Math.abs(own.get_weight() - font.get_weight())
  );
}
