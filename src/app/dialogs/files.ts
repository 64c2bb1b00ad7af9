'use deferred';

import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { require_toolkit } from '../../gtk/toolkit/start.js';
import { choose_file } from './file-chooser.js';
import { is_gone } from './parent.js';

/** How a file dialog begins. */
export interface FileOptions {
  title?: string | undefined;
  /** The folder to start in. */
  folder?: Gio.File | null | undefined;
  /** Kinds of file to choose from, each with its patterns and MIME types: `{ Pictures: ['*.xcf', 'image/*'] }`. */
  filters?: Record<string, readonly string[]> | undefined;
}

/**
 * Asks for a file that exists. Resolves to null if the user cancels.
 *
 * @example const file = await Dialogs.open(this, { filters: { 'Text files': ['text/plain'] } });
 */
export function open(parent: Gtk.Window | null, options: FileOptions = {}): Promise<Gio.File | null> {
  return ask('open', parent, options);
}

/**
 * Asks where to save, and for consent if that replaces a file. Resolves to null if the user cancels.
 *
 * @example const file = await Dialogs.save(this, { name: 'notes.txt' });
 */
export function save(
  parent: Gtk.Window | null,
  options: FileOptions & { name?: string | undefined } = {},
): Promise<Gio.File | null> {
  return ask('save', parent, options);
}

/**
 * Asks for a folder. Resolves to null if the user cancels.
 *
 * @example const folder = await Dialogs.select_folder(this);
 */
export function select_folder(
  parent: Gtk.Window | null,
  options: Omit<FileOptions, 'filters'> = {},
): Promise<Gio.File | null> {
  return ask('select_folder', parent, options);
}

async function ask(
  purpose: 'open' | 'save' | 'select_folder',
  parent: Gtk.Window | null,
  { title, folder, filters = {}, name }: FileOptions & { name?: string | undefined },
): Promise<Gio.File | null> {
  if (is_gone(parent)) return null;
  if (folder && !(folder instanceof Gio.File))
    throw new TypeError('The folder must be a Gio.File. Make one with Gio.File.new_for_path().');
  require_toolkit();
  return choose_file({
    purpose,
    parent,
    title,
    folder,
    name,
    filters: Object.entries(filters).map(make_filter),
  });
}

function make_filter([name, kinds]: [string, readonly string[]]): Gtk.FileFilter {
  const filter = new Gtk.FileFilter({ name });
  for (const kind of kinds)
    if (kind.includes('/')) filter.add_mime_type(kind);
    else filter.add_pattern(kind);
  return filter;
}
