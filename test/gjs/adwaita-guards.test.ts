// Misuse at which libadwaita would abort throws.
import { Gtk, load_ui } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { equal, show, test, throws } from 'xfc-gjs/testing';
import { tap } from '../support/helpers.js';

test("libadwaita's own add() refuses what the framework's does", () => {
  for (const Class of [Adw.PreferencesGroup, Adw.ViewStack]) {
    const [container, gone] = [new Class(), tap(new Gtk.Label(), (label) => label.dispose())];
    throws(() => container.add(container), /inside itself/);
    throws(() => container.add(gone), /is disposed/);
    throws(() => container.add(new Gtk.Window()), /is a window/);
  }
});

test("the places of GTK's window are refused on libadwaita's", async () => {
  for (const Class of [Adw.Window, Adw.ApplicationWindow, class extends Adw.Window {}]) {
    const [window, label] = [new Class(), new Gtk.Label('a')];
    for (const place of ['child', 'titlebar']) {
      const message = new RegExp(`The ${place} of an Adw.*libadwaita's own`);
      throws(() => window[`set_${place}`](label), message);
      throws(() => (window[place] = label), message);
      throws(() => new Class({ [place]: label }), message);
      const file = `<interface><object class="AdwWindow"><property name="${place}"><object class="GtkBox"/></property></object></interface>`;
      throws(() => load_ui(window, file), message);
    }
    window.add(label);
    await show(window);
    equal(window.child, window.get_child());
  }
});
