/**
 * libadwaita as `Adw`, with an application, dialogs and a row that are built on it.
 *
 * @module xfc-gjs/adw
 */
export { default as Adw } from 'gi://Adw?version=1';
export { ArrayComboRow } from './gtk/choices/array-combo-row.js';
export { Application } from './app/application/adwaita-application.js';
export { show_toast } from './app/dialogs/toast.js';
export { show_about, show_preferences } from './app/dialogs/adwaita.js';
