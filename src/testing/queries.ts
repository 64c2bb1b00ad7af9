import Gtk from 'gi://Gtk?version=4.0';
import { show } from './differences.js';
import { label_of, name_of, on_screen, role_of, text_of, type Role } from './semantics.js';
import { comes_true, PATIENCE } from './waiting.js';
import { open_windows, summary_of, widget_tree } from './widget-tree.js';

/** A string must be the whole text. */
type Pattern = string | RegExp;

/** Describes widgets on screen. All that is given must hold. */
export interface Query<T extends Gtk.Widget = Gtk.Widget> {
  role?: Role | RegExp;
  /** What a screen reader calls it: its label, the text inside a button, a window's title, or else its tooltip. */
  name?: Pattern;
  /** What a label, an entry or a text view shows. */
  text?: Pattern;
  /** The text of the label whose mnemonic widget it is, or its accessible label. */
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
  return widgets.filter(
    (widget): widget is T => (!type || widget instanceof type) && tests.every((test) => test(widget)),
  );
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
