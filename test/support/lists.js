// What a user sees of a list, read from GTK's widgets and not from the list's own records.
import { Gtk } from 'xfc-gjs';
import { find_all, show, until } from 'xfc-gjs/testing';
import { next_frame } from './helpers.js';
import { rect, texts } from './screen.js';

export const SIZE = { default_width: 400, default_height: 300 };

export const numbers = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);

const is_row = (widget) => widget.get_parent() instanceof Gtk.ListBase;

/** Each makes a view whose rows begin with `content`. */
export const FLAT_VIEWS = {
  list: (content, options) => new Gtk.ArrayListView(content, options),
  table: (content, options) =>
    new Gtk.ArrayColumnView({ first: { title: 'First', expand: true, ...content } }, options),
  grid: (content, options) => new Gtk.ArrayGridView(content, options),
};

export const TREE_VIEWS = {
  tree: (content, options) => new Gtk.ArrayTreeView(content, { children: () => null, ...options }),
  'tree with columns': (content, options) =>
    new Gtk.ArrayTreeColumnView(
      { first: { title: 'First', expand: true, ...content } },
      { children: () => null, ...options },
    ),
};

export const VIEWS = { ...FLAT_VIEWS, ...TREE_VIEWS };

/** Sorts by the `sort_key` of the first column, or by the same as a comparison. `sign` is 1, -1 or 0 for no order. */
export function sort(view, key, sign) {
  if (view.sort_by) view.sort_by(sign ? 'first' : null, sign < 0 ? 'descending' : 'ascending');
  else view.set_order(sign ? (a, b) => sign * (key(a) - key(b)) : null);
}

/** The rows on screen in reading order, after the next frame. */
export async function rows_of(view) {
  await next_frame(view);
  const bottom = view.get_height();
  const top = bottom - view.get_vadjustment().page_size;
  return find_all({ within: view })
    .filter(is_row)
    .map((row) => {
      const [[x, y, , height], flags] = [rect(row, view), row.get_state_flags()];
      return {
        row,
        x,
        y,
        text: texts(row)[0],
        is_seen: y < bottom && y + height > top,
        is_whole: y >= top - 1 && y + height <= bottom + 1,
        is_selected: !!(flags & Gtk.StateFlags.SELECTED),
      };
    })
    .filter(({ is_seen }) => is_seen)
    .sort((a, b) => a.y - b.y || a.x - b.x);
}

export const texts_of = async (view) => (await rows_of(view)).map(({ text }) => text);

/** The text of the row that has the focus, even off screen. */
export function focused(view) {
  let row = view.get_root().get_focus();
  while (row && !is_row(row)) row = row.get_parent();
  const first_text = (widget) =>
    widget instanceof Gtk.Label ? widget.get_text() : [...widget].map(first_text).find(Boolean);
  return row?.is_ancestor(view) ? first_text(row) : undefined;
}

export async function scroll(view, share) {
  const adjustment = view.get_vadjustment();
  adjustment.set_value(Math.round(share * (adjustment.upper - adjustment.page_size)));
  await next_frame(view);
}

/** Waits for the view to show just these texts. */
export const shows = (view, ...expected) =>
  until(async () => (await texts_of(view)).join('|') === expected.join('|')).catch(async () => {
    throw new Error(`Expected ${expected.join('|')}, and saw ${(await texts_of(view)).join('|')}`);
  });

export const same = (number) => number;

export async function numbered(kind, count, options) {
  const view = VIEWS[kind]({ text: String, sort_key: same }, options);
  view.set_items(numbers(count));
  await show(view, SIZE);
  return view;
}
