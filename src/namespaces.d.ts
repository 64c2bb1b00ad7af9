// The types of namespaces.js. "xfc types" makes the "xfc:" modules from the installed libraries.
import './i18n/string-format.js';

export * as Gdk from './gtk/gdk-namespace.js';
export * as Gio from 'xfc:Gio-2.0';
export * as GLib from 'xfc:GLib-2.0';
export * as GObject from 'xfc:GObject-2.0';
export * as Gtk from './gtk/namespace.js';
