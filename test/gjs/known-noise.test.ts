// On one stack or another these log warnings of the toolkit's own, which must not fail a test.
import { Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { click, expect_logged, hover, show, skip, test } from 'xfc-gjs/testing';
import { sleep } from '../support/helpers.js';

test('an empty preferences window can be shown', () => show(new Adw.PreferencesWindow()));

test('a view switcher title can be shown', () => show(new Adw.ViewSwitcherTitle()));

test('a font chooser can be shown', () => show(new Gtk.FontChooserWidget()));

test('a shortcuts dialog can be shown, where libadwaita has one', async () => {
  if (Adw.get_minor_version() < 8) skip('needs libadwaita 1.8');
  const [dialog, section] = [new Adw.ShortcutsDialog(), new Adw.ShortcutsSection({ title: 'General' })];
  section.add(Adw.ShortcutsItem.new('Quit', '<Control>q'));
  dialog.add(section);
  const window = new Adw.Window({ default_width: 700, default_height: 600 });
  dialog.present(window);
  await show(window);
});

test('a window can close while the pointer is in its popover', async () => {
  const label = new Gtk.Label('Inside');
  const button = new Gtk.MenuButton({ popover: new Gtk.Popover({ child: label }) });
  const window = await show(button);
  await click(button);
  await hover(label);
  window.close();
  await sleep(500); // GTK's tooltip timer is as long, and older
});

test("a program's own use of a property that libadwaita uses too is still logged", () => {
  const is_deprecated = Adw.get_minor_version() >= 4;
  if (is_deprecated) expect_logged(/Adw.Leaflet.can.unfold is deprecated/);
  new Adw.Leaflet().can_unfold = false;
});
