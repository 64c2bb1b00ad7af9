// libadwaita 1.5 has dialogs in the place of its About and Preferences windows, which 1.6 deprecates.
import Adw from 'gi://Adw?version=1';
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { require_addable } from '../../gtk/toolkit/misuse.js';
import { escape_xml } from '../../gtk/toolkit/xml.js';
import { Attachment } from '../../object/attachment.js';
import { derivable } from '../../object/derivable.js';
import type { SignalProxy } from '../../object/proxies.js';
import { mem_fun } from '../../sigc/slot.js';
import { is_gone } from './parent.js';

type Kind = 'About' | 'Preferences';

type Dialog = Gtk.Widget & { present(parent?: Gtk.Window): void; signal_closed(): SignalProxy<() => void> };
type DialogClass = { new (properties: object): Dialog; prototype: Dialog };

/** What an About window and an About dialog both have. */
type Facts = Partial<Omit<Adw.AboutWindow.ConstructorProps, keyof Adw.Window.ConstructorProps>>;

/** The end of the one of each kind that a window has open. A window's keys still work under a dialog. */
const open = { About: new Attachment<Promise<void>>(), Preferences: new Attachment<Promise<void>>() };

/**
 * Shows libadwaita's About dialog, or its About window before 1.5, and resolves when that is closed. The name and
 * the icon are the application's unless you give others. No text is markup.
 *
 * @example
 * import { show_about } from 'xfc-gjs/adw';
 * await show_about(this, { version: '1.0', license_type: Gtk.License.MIT_X11 });
 */
export function show_about(parent: Gtk.Window, facts: Facts = {}): Promise<void> {
  const { comments, copyright, license } = facts;
  const properties = {
    application_name: GLib.get_application_name(),
    application_icon: Gio.Application.get_default()?.get_application_id() ?? '',
    ...facts,
    ...(comments && { comments: escape_xml(comments) }),
    ...(copyright && { copyright: escape_xml(copyright) }),
    ...(license && { license: escape_xml(license) }),
  };
  return show('About', parent, properties);
}

/**
 * Shows these pages in libadwaita's Preferences dialog, or in its Preferences window before 1.5. It resolves when that
 * is closed, and the pages end then.
 *
 * @example
 * import { Adw, show_preferences } from 'xfc-gjs/adw';
 * await show_preferences(this, new Adw.PreferencesPage({ title: _('General') }));
 */
export function show_preferences(parent: Gtk.Window, ...pages: Adw.PreferencesPage[]): Promise<void> {
  for (const page of pages) {
    if (!(page instanceof Adw.PreferencesPage))
      throw new TypeError(`show_preferences() takes Adw.PreferencesPages, not ${String(page)}.`);
    require_addable(parent, page);
  }
  return show('Preferences', parent, {}, pages);
}

function show(kind: Kind, parent: Gtk.Window, properties: object, pages: Gtk.Widget[] = []): Promise<void> {
  if (!(parent instanceof Gtk.Window))
    throw new TypeError(`The ${kind} dialog needs the window that it is for, not ${String(parent)}.`);
  const earlier = open[kind].get(parent);
  if (earlier || is_gone(parent)) {
    for (const page of pages) page.dispose();
    return earlier ?? Promise.resolve();
  }

  const dialog = make(kind, parent, properties);
  for (const page of pages) dialog.add(page);
  // Over a window that is not libadwaita's, a dialog would stay.
  parent.signal_destroy().connect(mem_fun(dialog, dialog.dispose));
  const closed = new Promise<void>((resolve) =>
    dialog.signal_destroy().connect(() => (void open[kind].take(parent), resolve())),
  );
  dialog.present(...(dialog instanceof Gtk.Window ? [] : [parent]));
  return open[kind].set(parent, closed);
}

function make(kind: Kind, parent: Gtk.Window, properties: object): Dialog {
  // The typings may be those of a library that lacks either.
  const classes = Adw as unknown as Partial<Record<string, DialogClass>>;
  const Dialog = classes[`${kind}Dialog`];
  if (!Dialog)
    return new (derivable(classes[`${kind}Window`]!))({ ...properties, transient_for: parent, modal: true });
  const dialog = new (derivable(Dialog))(properties);
  dialog.signal_closed().connect(() => dialog.dispose());
  return dialog;
}
