import Gtk from 'gi://Gtk?version=4.0';
import { parts_of } from '../gtk/toolkit/internal-parts.js';
import { describe } from '../object/reflection.js';
import { show } from './differences.js';
import { is_named_by_content, name_of, role_of, text_of } from './semantics.js';

export function open_windows(): Gtk.Widget[] {
  const windows = Gtk.Window.list_toplevels();
  // The wrapper of a file chooser's question may outlive the chooser. GTK 4.8 forgets a parent that is freed only in
  // a window that is not to be destroyed with it.
  for (const window of windows)
    if (window instanceof Gtk.MessageDialog && window.get_transient_for() instanceof Gtk.FileChooserDialog)
      window.set_destroy_with_parent(false);
  return windows.filter((window) => window.get_mapped());
}

/** One line about `widget`, with what a query can ask for. */
export function summary_of(widget: Gtk.Widget): string {
  const [name, text] = [name_of(widget), text_of(widget)];
  const facts = [
    `${role_of(widget)}${name && ` ${show(name)}`}`,
    text && text !== name && `text ${show(text)}`,
    `(${describe(widget)})`,
    !widget.is_sensitive() && 'disabled',
    !widget.get_mapped() && 'hidden',
  ];
  return facts.filter(Boolean).join(' ');
}

/**
 * The widgets in `root`, or in all open windows, as indented lines. Those that only arrange others are left out.
 *
 * @example print(widget_tree(window));
 */
export function widget_tree(root?: Gtk.Widget): string {
  return (
    (root ? [root] : open_windows()).flatMap((widget) => lines_of(widget, '')).join('\n') ||
    'No window is open.'
  );
}

function lines_of(widget: Gtk.Widget, indent: string): string[] {
  const is_layout = /^(generic|group|widget|none|presentation|img|separator|scrollbar)$/.test(
    role_of(widget),
  );
  const is_listed = !is_layout || name_of(widget) !== '' || indent === '';
  // A button's label is told as its name.
  const is_told = (part: Gtk.Widget): boolean =>
    is_named_by_content(role_of(widget)) && !(part instanceof Gtk.Popover);
  const parts = widget.get_mapped() ? parts_of(widget).filter((part) => !is_told(part)) : [];
  const below = parts.flatMap((part) => lines_of(part, is_listed ? `${indent}  ` : indent));
  // A list has some hundred rows ready that are all alike to the eye.
  const is_hidden = (line = ''): boolean => line.endsWith(' hidden');
  const is_like = (line: string, last?: string): boolean =>
    line === last || (widget instanceof Gtk.ListBase && is_hidden(last));
  const distinct = below.filter((line, index) => !is_hidden(line) || !is_like(line, below[index - 1]));
  return is_listed ? [indent + summary_of(widget), ...distinct] : distinct;
}
