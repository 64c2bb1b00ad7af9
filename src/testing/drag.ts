import Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import { move_to, press_on, release, type Edge } from './drag-steps.js';
import { make_file_source } from './file-source.js';
import { approach, resolve, type Target } from './input.js';
import { activate } from './reach.js';
import { settle } from './x11.js';

/**
 * Drags a widget, or files as a file manager would, and drops in the middle of `to`. Resolves once the drag has ended.
 *
 * @param at the edge of `to` to drop just inside of
 * @example await drag({ text: 'Milk' }, { text: 'Bread' }, { at: 'top' });
 */
export async function drag(from: Target | Gio.File[], to: Target, { at }: { at?: Edge } = {}): Promise<void> {
  if (at !== undefined && !['top', 'bottom', 'left', 'right'].includes(at))
    throw new TypeError(`There is no edge "${at}". Drop at top, bottom, left or right.`);
  if (Array.isArray(from)) return drag_files(from, to, at);
  const [source, target] = [await resolve(from), await resolve(to)];
  if ((await approach(target)) && (await approach(source))) await carry(source, target, at);
}

async function drag_files(files: Gio.File[], to: Target, at: Edge | undefined): Promise<void> {
  if (files.length === 0 || !files.every((file) => file instanceof Gio.File))
    throw new TypeError('drag() needs a widget, a query, or an array of one Gio.File or more.');
  const target = await resolve(to);
  if (!(await approach(target))) return;
  const source = make_file_source(files);
  try {
    await activate(source);
    await carry(source, target, at);
  } finally {
    source.dispose();
  }
  await settle();
}

async function carry(source: Gtk.Widget, target: Gtk.Widget, at: Edge | undefined): Promise<void> {
  try {
    await press_on(source);
    // Getting to the source may have covered the target, or scrolled away from it.
    if (await approach(target)) await move_to(target, at);
  } finally {
    await release();
  }
}
