/** @module xfc-gjs */
export { Application, type ApplicationInfo } from './app/application.js';
export * as Dialogs from './app/dialogs/index.js';
export type { SaveOptions } from './app/files/options.js';
export { save_file } from './app/files/save-file.js';
export * as G from './app/g.js';
export * as Main from './app/main.js';
export { Settings } from './app/settings/settings.js';
export * as DBus from './dbus/index.js';
export { add_css } from './gtk/toolkit/css.js';
export { add_icons } from './gtk/toolkit/icons.js';
export { load_ui, type UiFile } from './gtk/builder/load-ui.js';
export * as i18n from './i18n/index.js';
export { _, C_, N_, ngettext, type Msgid } from './i18n/messages.js';
export { Gdk, Gio, GLib, GObject, Gtk } from './namespaces.js';
export { bind_property, watch_property } from './object/bindings.js';
export { gsignal, property } from './object/decorators.js';
export type { SignalProxy } from './object/proxies.js';
export * as sigc from './sigc/index.js';
