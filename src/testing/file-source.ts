import Gdk from 'gi://Gdk?version=4.0';
import type Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';

const offer = (type: string, text: string): Gdk.ContentProvider =>
  Gdk.ContentProvider.new_for_bytes(type, new GLib.Bytes(new TextEncoder().encode(text)));

/** A small window from which `files` can be dragged, in the formats that a file manager offers. */
export function make_file_source(files: readonly Gio.File[]): Gtk.Window {
  const content = Gdk.ContentProvider.new_union([
    offer('text/uri-list', files.map((file) => `${file.get_uri()}\r\n`).join('')),
    offer('text/plain;charset=utf-8', files.map((file) => file.get_parse_name()).join('\n')),
  ]);
  const window = new Gtk.Window({ title: 'Files', decorated: false, default_width: 60, default_height: 60 });
  window.add_controller(new Gtk.DragSource({ content, actions: Gdk.DragAction.COPY | Gdk.DragAction.MOVE }));
  new Gtk.WindowGroup().add_window(window); // so that no modal dialog blocks it
  return window;
}
