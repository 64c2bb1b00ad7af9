/**
 * GTK and its libraries, with all that a program needs around them: an application, settings, translations, tasks and D-Bus.
 *
 * @module xfc-gjs
 */
export { Application, type ApplicationInfo } from './app/application.js';
export { Notification } from './app/application/notification.js';
export { add_options } from './app/application/options.js';
/** Asks the user a question or for a file, and gives a promise for the answer. */
export * as Dialogs from './app/dialogs/index.js';
export type { SaveOptions } from './app/files/options.js';
export { save_file } from './app/files/save-file.js';
/** Timers, idle calls and a few of GLib's functions, under XFC's names. */
export * as G from './app/g.js';
/** Starts GTK, runs its main loop and ends it. */
export * as Main from './app/main.js';
export { Settings } from './app/settings/settings.js';
/** Calls other programs over D-Bus, and offers objects to them, with types from one declaration. */
export * as DBus from './dbus/index.js';
export { add_actions } from './gtk/actions/add-actions.js';
export type { NamedAction } from './gtk/actions/named-action.js';
export { primary_menu, type MenuEntry } from './gtk/actions/primary-menu.js';
export { show_shortcuts } from './gtk/actions/shortcuts-window.js';
/** Draws lines, shapes and pictures. */
export * as Cairo from './gtk/events/cairo.js';
export { context_menu } from './gtk/menus/action-menu.js';
export { add_css } from './gtk/toolkit/css.js';
export { add_icons } from './gtk/toolkit/icons.js';
export { load_ui, type UiFile } from './gtk/builder/load-ui.js';
/** Chooses the catalogue that `_()` and its kin translate from. */
export * as i18n from './i18n/index.js';
export { _, C_, N_, ngettext, type Msgid } from './i18n/messages.js';
export { Gdk, Gio, GLib, GObject, Gtk } from './namespaces.js';
export { bind_property, watch_property } from './object/bindings.js';
export { gsignal, property } from './object/decorators.js';
export type { PropertyProxy } from './object/property-proxies.js';
export type { SignalProxy } from './object/proxies.js';
/** Signals of your own, and slots whose connections end with their object. */
export * as sigc from './sigc/index.js';
export { CommandError } from './tasks/command/error.js';
export type { CommandOptions } from './tasks/command/options.js';
export { run_command, type CommandResult } from './tasks/command/run-command.js';
export { start_worker, stop_worker } from './tasks/start-worker.js';
export type { Worker } from './tasks/worker/types.js';
