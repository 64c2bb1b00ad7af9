// GObject's own data are C pointers, which JavaScript has none of.
import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { require_type } from '../toolkit/misuse.js';

const data_of = new Attachment<Map<string, unknown>>();

export function get_data(widget: Gtk.Widget, key: string): unknown {
  require_type('The key', key, 'string');
  return data_of.get(widget)?.get(key) ?? null;
}

export function set_data(widget: Gtk.Widget, key: string, data: unknown): void {
  require_type('The key', key, 'string');
  (data_of.get(widget) ?? data_of.set(widget, new Map<string, unknown>())).set(key, data);
}
