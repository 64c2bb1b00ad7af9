import Gtk from 'gi://Gtk?version=4.0';
import { show } from './differences.js';
import { is_row } from './rows.js';
import {
  label_of,
  name_of,
  on_screen,
  own_label_of,
  role_of,
  text_of,
  whole_of,
  type Role,
} from './semantics.js';
import { comes_true, PATIENCE } from './waiting.js';
import { open_windows, summary_of, widget_tree } from './widget-tree.js';

/** A string must be the whole text. */
type Pattern = string | RegExp;

/** Describes widgets on screen. All that is given must hold. */
export interface Query<T extends Gtk.Widget = Gtk.Widget> {
  role?: Role | RegExp;
  /** What a screen reader calls it: its label, the text inside a button, a window's or a row's title, or else its tooltip. */
  name?: Pattern;
  /** What a label, an entry or a text view shows. */
  text?: Pattern;
  /** The text of the label whose mnemonic widget it is, its accessible label, or the title of its libadwaita row. */
  label?: Pattern;
  /** Its class, which is also the type of the result. */
  type?: abstract new (...args: never[]) => T;
  /** Where to look. Without it, that is all open windows. */
  within?: Gtk.Widget;
}

const READERS = { role: role_of, name: name_of, text: text_of, label: label_of };

/**
 * The widgets that match now, in reading order.
 *
 * @example equal(find_all({ role: 'dialog' }), []);
 */
export function find_all<T extends Gtk.Widget = Gtk.Widget>({ type, within, ...patterns }: Query<T>): T[] {
  const tests = Object.entries(patterns).map(([key, pattern]) => {
    if (!Object.hasOwn(READERS, key))
      throw new TypeError(`A query has no "${key}". It may have role, name, text, label, type and within.`);
    return (widget: Gtk.Widget) => matches(READERS[key as keyof typeof READERS](widget), pattern);
  });
  // A row is named after what is in it, so a name alone would find both.
  const is_by_name = !patterns.role && (patterns.name ?? patterns.label) !== undefined;
  const widgets = (within ? [within] : open_windows())
    .flatMap(on_screen)
    .filter((widget) => !(is_by_name && widget.get_parent() instanceof Gtk.ListBase));
  const found = widgets.filter(
    (widget): widget is T => (!type || widget instanceof type) && tests.every((test) => test(widget)),
  );
  return tests.length > 0 ? each_once(found) : found;
}

/** A row, its title and its control have one name, and count as the outermost of them that matches. */
function each_once<T extends Gtk.Widget>(found: T[]): T[] {
  // A widget that the program has labelled like its row is the one that is meant.
  const gives_way = (row: T): boolean =>
    found.some((inner) => inner.is_ancestor(row) && own_label_of(inner) === label_of(row));
  const [kept, wholes] = [[] as T[], new Set<Gtk.Widget>()];
  for (const widget of found) {
    const whole = whole_of(widget);
    if (wholes.has(whole) || (is_row(widget) && gives_way(widget))) continue;
    wholes.add(whole);
    kept.push(widget);
  }
  return kept;
}

function matches(text: string | undefined, pattern: Pattern): boolean {
  return typeof pattern === 'string' ? text === pattern : text !== undefined && text.search(pattern) !== -1;
}

/**
 * Waits until exactly one widget matches, and resolves to it. Otherwise it fails with the widget tree.
 *
 * @example const entry = await find({ label: 'Name', type: Gtk.Entry });
 */
export async function find<T extends Gtk.Widget = Gtk.Widget>(
  query: Query<T>,
  { timeout = PATIENCE }: { timeout?: number } = {},
): Promise<T> {
  if (typeof query !== 'object') throw new TypeError(`A query is an object, as in { name: ${show(query)} }.`);
  let found: T[] = [];
  if (await comes_true(() => (found = find_all(query)).length === 1, timeout)) return found[0]!;

  const { type, within, ...patterns } = query;
  const wanted = [
    ...Object.entries(patterns).map(
      ([key, pattern]) => `${key} ${typeof pattern === 'string' ? show(pattern) : String(pattern)}`,
    ),
    ...(type ? [`type ${type.name.replace('Gtk_', 'Gtk.')}`] : []),
  ].join(', ');
  const problem =
    found.length === 0
      ? `No widget on screen has ${wanted}.`
      : `${found.length} widgets have ${wanted}: ${found.map(summary_of).join('; ')}. Narrow the query.`;
  throw new Error(`${problem}\n${widget_tree(within)}`);
}
