// Takes the place of ../namespaces.js in a worker, if that uses neither Gtk nor Gdk.
import NativeGio from 'gi://Gio?version=2.0';
import NativeGLib from 'gi://GLib?version=2.0';
import NativeGObject from 'gi://GObject?version=2.0';
import { guarded_settings } from '../app/settings/guard.js';
import { make_collections_whole } from '../gtk/toolkit/whole-collections.js';
import { report_callback_errors } from '../object/callback-errors.js';
import { overlay } from '../object/overlay.js';
import { install_proxies } from '../object/proxies.js';

report_callback_errors();
make_collections_whole();
install_proxies();

export let Gdk, Gtk;
export const Gio = overlay(NativeGio, {
  get Settings() {
    return guarded_settings();
  },
});
export const GLib = overlay(NativeGLib);
export const GObject = overlay(NativeGObject);
