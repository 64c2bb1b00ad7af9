export * as G from './app/g.js';
export * as Main from './app/main.js';
export { Gdk, Gio, GLib, GObject, Gtk } from './namespaces.js';
export type { SignalProxy } from './object/proxies.js';
export * as sigc from './sigc/index.js';
