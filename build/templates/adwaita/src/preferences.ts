import { _, Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { settings } from './settings.js';

export function preferences_page(): Adw.PreferencesPage {
  const dark = new Gtk.Switch({ valign: Gtk.Align.CENTER });
  settings.bind('dark', dark, 'active');
  const row = new Adw.ActionRow({ title: _('_Dark Style'), use_underline: true, activatable_widget: dark });
  row.add_suffix(dark);

  const [page, group] = [new Adw.PreferencesPage(), new Adw.PreferencesGroup({ title: _('Appearance') })];
  group.add(row);
  page.add(group);
  return page;
}
