import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import { Attachment } from '../../object/attachment.js';
import { require_fraction } from '../toolkit/arguments.js';
import { require_type } from '../toolkit/misuse.js';

/** About where GTK 2 breaks a line. GTK 4 would ask for a whole paragraph on one, and so widen the window. */
const LINE_LENGTH = 60;

/** Marks the labels whose width `set_line_wrap()` has limited. */
const limited = new Attachment<boolean>();

/** The attributes that a label had before its pattern, and with it as text. */
const patterns = new Attachment<{ before: Pango.AttrList | null; after: string }>();

export function set_alignment(label: Gtk.Label, xalign: number, yalign: number): void {
  require_fraction('xalign', xalign);
  require_fraction('yalign', yalign);
  label.set_xalign(xalign);
  label.set_yalign(yalign);
}

export function set_line_wrap(label: Gtk.Label, wrap: boolean): void {
  require_type('wrap', wrap, 'boolean');
  label.set_wrap(wrap);
  const width = label.get_max_width_chars();
  const was_limited = limited.get(label) && width === LINE_LENGTH;
  const limit = limited.set(label, wrap && (was_limited || width === -1));
  if (!limit && !was_limited) return;
  label.set_max_width_chars(limit ? LINE_LENGTH : -1);
  // Or a column of such labels is given less width than it was measured for, and runs over the window's edge.
  label.set_natural_wrap_mode(Gtk.NaturalWrapMode[limit ? 'NONE' : 'INHERIT']);
}

export function set_pattern(label: Gtk.Label, pattern: string): void {
  require_type('The pattern', pattern, 'string');
  const [current, last] = [label.get_attributes(), patterns.get(label)];
  const before = last && last.after === current?.to_string() ? last.before : current;
  const attributes = before?.copy() ?? new Pango.AttrList();

  // The pattern counts characters, and Pango bytes.
  const characters = [...label.get_text()];
  const offset = (count: number): number =>
    new TextEncoder().encode(characters.slice(0, count).join('')).length;
  for (const { index = 0, 0: run } of pattern.matchAll(/_+/g)) {
    const underline = Pango.attr_underline_new(Pango.Underline.LOW);
    [underline.start_index, underline.end_index] = [offset(index), offset(index + run.length)];
    attributes.insert(underline);
  }
  label.set_attributes(attributes);
  patterns.set(label, { before, after: attributes.to_string() });
}
