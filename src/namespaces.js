// The values of the overlaid libraries. Their types are in namespaces.d.ts: TypeScript has no way to
// give one declaration both a value that is computed and a namespace of types.
import NativeGdk from 'gi://Gdk?version=4.0';
import NativeGio from 'gi://Gio?version=2.0';
import NativeGLib from 'gi://GLib?version=2.0';
import NativeGObject from 'gi://GObject?version=2.0';
import NativeGtk from 'gi://Gtk?version=4.0';
import { end_applications_in_order } from './app/main-loop.js';
import { guarded_settings } from './app/settings/guard.js';
import * as gdk_additions from './gtk/gdk.js';
import * as additions from './gtk/index.js';
import { install_members } from './gtk/members.js';
import { make_collections_whole } from './gtk/toolkit/whole-collections.js';
import { report_callback_errors } from './object/callback-errors.js';
import { overlay } from './object/overlay.js';
import { install_proxies } from './object/proxies.js';

report_callback_errors();
make_collections_whole();
install_proxies();
install_members();
end_applications_in_order();

export const Gdk = overlay(NativeGdk, { ...gdk_additions });
export const Gio = overlay(NativeGio, {
  get Settings() {
    return guarded_settings();
  },
});
export const GLib = overlay(NativeGLib);
export const GObject = overlay(NativeGObject);
export const Gtk = overlay(NativeGtk, { ...additions });
