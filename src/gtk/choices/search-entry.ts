import Gdk from 'gi://Gdk?version=4.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { framework_text } from '../../i18n/framework.js';
import { without_mnemonic } from '../toolkit/accessible-name.js';
import { add_css } from '../toolkit/css.js';
import { connect_to_part } from '../toolkit/part-signals.js';
import { name_part } from './names.js';

/** What the keys of a search entry do. C holds it. */
export interface Searcher {
  search(): void;
  accept(): void;
  cancel(): void;
  step(rows: number): void;
  erase(): void;
}

const STEPS: Partial<Record<number, number>> = {
  [Gdk.KEY_Down]: 1,
  [Gdk.KEY_KP_Down]: 1,
  [Gdk.KEY_Up]: -1,
  [Gdk.KEY_KP_Up]: -1,
};

// The themes do not mark the selected row of a menu, and here it is what Enter will pick.
const STYLE = 'popover.xfc-search listview > row:selected { background-color: alpha(currentColor, 0.1); }';
let has_style = false;

/** Puts a search entry at the top of `popover`, where it becomes one of the internal parts. */
export function add_search_entry(popover: Gtk.Popover, searcher: Searcher): Gtk.SearchEntry {
  const name = without_mnemonic(framework_text('_Find')); // GTK 4.8 has no translation of "Search"
  const margins = { margin_top: 6, margin_bottom: 6, margin_start: 6, margin_end: 6 };
  const entry = new Gtk.SearchEntry({ placeholder_text: name, width_chars: 12, ...margins });
  name_part(entry, name);
  // Not "search-changed", which comes late: a quick Enter would pick from the rows of before.
  connect_to_part(entry, 'changed', searcher.search.bind(searcher));
  connect_to_part(entry, 'activate', searcher.accept.bind(searcher));
  connect_to_part(entry, 'stop-search', searcher.cancel.bind(searcher));
  const keys = new Gtk.EventControllerKey();
  GObject.signal_connect_closure(keys, 'key-pressed', step.bind(null, searcher), false);
  entry.add_controller(keys);
  entry.set_key_capture_widget(popover);
  // GTK 4.24 passes on the keys that type, but not this one.
  const list_keys = new Gtk.EventControllerKey();
  GObject.signal_connect_closure(list_keys, 'key-pressed', erase.bind(null, searcher), false);
  popover.add_controller(list_keys);
  put_on_top(popover, entry);
  popover.add_css_class('xfc-search');
  if (!has_style) add_css(STYLE);
  has_style = true;
  return entry;
}

function step(searcher: Searcher, _keys: unknown, key: number): boolean {
  const rows = STEPS[key];
  if (rows) searcher.step(rows);
  return !!rows;
}

function erase(searcher: Searcher, _keys: unknown, key: number): boolean {
  if (key === Gdk.KEY_BackSpace) searcher.erase();
  return key === Gdk.KEY_BackSpace;
}

function put_on_top(popover: Gtk.Popover, widget: Gtk.Widget): void {
  const contents = popover.get_child()!;
  if (contents instanceof Gtk.Box) return contents.prepend(widget);
  // libadwaita 1.2 has nothing but the scrolled list.
  const box = Gtk.Box.new(Gtk.Orientation.VERTICAL, 0);
  popover.set_child(box);
  box.append(widget);
  box.append(contents);
}
