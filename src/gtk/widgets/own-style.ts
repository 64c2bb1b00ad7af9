// The colours and the font of one widget. GTK has deprecated a widget's own style sheets, so each look is a CSS class
// of the display, which the widgets with that look share.
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import type Pango from 'gi://Pango?version=1.0';
import { Attachment } from '../../object/attachment.js';
import { has_ended } from '../../sigc/lifetime.js';
import { at_disposal } from '../lifetime/records.js';
import { Color } from '../toolkit/color.js';
import { load_css } from '../toolkit/css.js';
import {
  STATE_ACTIVE,
  STATE_INSENSITIVE,
  STATE_NORMAL,
  STATE_PRELIGHT,
  STATE_SELECTED,
} from '../toolkit/widget-constants.js';
import { font_css } from './font-css.js';

/** Stands for the class in a selector. No font's name has it, since that is escaped. */
const SELF = '&';

/** The selectors of each state. Of two that match, the later wins. */
const STATES = new Map<number, string[]>([
  [STATE_NORMAL, ['&:not(:disabled)']],
  [STATE_PRELIGHT, ['&:hover']],
  [STATE_ACTIVE, ['&:active', '&:checked']],
  [STATE_SELECTED, ['&:selected']],
  [STATE_INSENSITIVE, ['&:disabled']],
]);

/** Where a text view or a view of an array has its text. */
const TEXT_PARTS = [' > text', ' > listview', ' > gridview', ' > columnview', ' > columnview > listview'];

const ROLES = ['fg', 'bg', 'text', 'base'] as const;

interface Look {
  name: string;
  provider: Gtk.CssProvider;
  users: number;
}

const looks = new Map<string, Look>();
let last_look = 0;

/** A widget's rules in the order of the style sheet, with gaps. */
const rules_of = new Attachment<string[]>();
const sheet_of = new Attachment<string>();

export function modify_color(
  role: (typeof ROLES)[number],
  widget: Gtk.Widget,
  state: number,
  color: Color | Gdk.RGBA | null,
): void {
  let selectors = STATES.get(state);
  if (!selectors)
    throw new RangeError(`The state must be one such as Gtk.STATE_NORMAL, not ${String(state)}.`);
  if (role === 'text' || role === 'base')
    selectors =
      state === STATE_SELECTED
        ? ['& selection', '& :selected']
        : selectors.flatMap((own) => [own, ...TEXT_PARTS.map((part) => own + part)]);
  // The shorthand also takes away the theme's gradient.
  const property = role === 'fg' || role === 'text' ? 'color' : 'background';
  const place = 1 + ROLES.indexOf(role) * STATES.size + [...STATES.keys()].indexOf(state);
  set_rule(widget, place, color === null ? '' : `${selectors.join()}{${property}:${color_css(color)};}`);
}

export function modify_font(widget: Gtk.Widget, font: Pango.FontDescription | string | null): void {
  set_rule(widget, 0, font === null ? '' : `${SELF}{${font_css(font)}}`);
}

function color_css(color: Color | Gdk.RGBA): string {
  if (color instanceof Color) return color_css(color.to_rgba());
  if (color instanceof Gdk.RGBA) return String(color.to_string());
  throw new TypeError(`The colour must be a Gdk.Color, a Gdk.RGBA or null, not ${String(color)}.`);
}

function set_rule(widget: Gtk.Widget, place: number, rule: string): void {
  const rules = rules_of.get(widget) ?? rules_of.set<string[]>(widget, []);
  rules[place] = rule;
  const sheet = rules.join('');
  // A program may say the same in each drawing, and a change would ask for the next.
  if (sheet === sheet_of.get(widget) || has_ended(widget)) return;
  take_off(widget);
  if (sheet) put_on(widget, sheet);
}

function put_on(widget: Gtk.Widget, sheet: string): void {
  const look = looks.get(sheet) ?? add_look(sheet, widget.get_display());
  look.users++;
  widget.add_css_class(look.name);
  sheet_of.set(widget, sheet);
  at_disposal(widget, looks, take_off);
}

function add_look(sheet: string, display: Gdk.Display): Look {
  const look = { name: `xfc-look-${++last_look}`, provider: new Gtk.CssProvider(), users: 0 };
  load_css(look.provider, sheet.replaceAll(SELF, `.${look.name}`));
  Gtk.StyleContext.add_provider_for_display(
    display,
    look.provider,
    Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION + 1,
  );
  looks.set(sheet, look);
  return look;
}

function take_off(widget: Gtk.Widget): void {
  const sheet = sheet_of.take(widget);
  if (sheet === undefined) return;
  const look = looks.get(sheet)!;
  widget.remove_css_class(look.name);
  if (--look.users > 0) return;
  looks.delete(sheet);
  Gtk.StyleContext.remove_provider_for_display(widget.get_display(), look.provider);
}
