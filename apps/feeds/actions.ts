import { _, add_actions, context_menu, Gtk, primary_menu, show_shortcuts, sigc } from 'xfc-gjs';
import { show_about } from 'xfc-gjs/adw';
import { version } from './package.json';
import { FeedsApplication } from './application.js';
import { settings } from './model/settings.js';
import { ask_to_export, ask_to_import } from './views/opml-files.js';
import type { FeedsWindow } from './window.js';

/** The sections of the shortcuts window. */
const [FEEDS, ENTRIES] = [_('Feeds'), _('Entries')];

/** Gives a window its actions and their keys. Returns the button of its main menu. */
export function add_window_actions(window: FeedsWindow): Gtk.MenuButton {
  const { reader, sidebar, entries } = window;
  const actions = add_actions(window, {
    add: { label: _('Add Feed'), accel: '<Control>n', section: FEEDS, activate: () => window.ask_for_feed() },
    'new-folder': {
      label: _('New _Folder'),
      accel: '<Control><Shift>n',
      section: FEEDS,
      activate: () => sidebar.add_folder(),
    },
    import: {
      label: _('_Import…'),
      accel: '<Control>o',
      section: FEEDS,
      activate: () => ask_to_import(window),
    },
    export: { label: _('_Export…'), activate: () => ask_to_export(window) },
    refresh: {
      label: _('Refresh All'),
      accel: ['<Control>r', 'F5'],
      section: FEEDS,
      activate: () => reader.fetch(),
    },
    cancel: {
      label: _('Cancel the Refresh'),
      accel: '<Control>period',
      section: FEEDS,
      activate: () => reader.refresh?.end(),
    },
    search: {
      label: _('Search'),
      accel: '<Control>f',
      section: ENTRIES,
      activate: () => entries.search.grab_focus(),
    },
    next: {
      label: _('Next Unread'),
      accel: '<Control>j',
      section: ENTRIES,
      activate: () => entries.list.select_unread(),
    },
    'toggle-read': {
      label: _('_Mark as Read or Unread'),
      accel: '<Control>m',
      section: ENTRIES,
      activate: () => entries.list.toggle_read(),
    },
    'mark-all': {
      label: _('_Mark All as Read'),
      accel: '<Control><Shift>m',
      section: ENTRIES,
      activate: () => sidebar.mark_all_read(),
    },
    'open-link': {
      label: _('Open in _Browser'),
      accel: '<Control>b',
      section: ENTRIES,
      activate: () => window.open_link(),
    },
    'unread-only': { label: _('Only _Unread Entries'), accel: '<Control>u', section: ENTRIES, state: false },
    close: { label: _('Close Window'), accel: '<Control>w', activate: () => window.close() },
    shortcuts: {
      label: _('_Keyboard Shortcuts'),
      accel: '<Control>question',
      activate: () => show_shortcuts(window),
    },
    about: {
      label: _('A_bout Feeds'),
      activate: () => show_about(window, { version, license_type: Gtk.License.MIT_X11 }),
    },
  });

  actions['unread-only'].bind_setting(settings, 'unread_only');
  actions['unread-only'].watch((is_on) => entries.list.set_unread_only(is_on));

  const enable = sigc.track_obj(() => {
    const is_filled = reader.library.root.children.length > 0;
    actions.add.enabled = actions['new-folder'].enabled = actions.import.enabled = reader.is_open;
    actions.export.enabled =
      actions.refresh.enabled =
      actions.search.enabled =
      actions['mark-all'].enabled =
        is_filled;
    actions.cancel.enabled = reader.refresh !== null;
  }, window);
  reader.changed_signal.connect(enable);
  reader.library.arranged_signal.connect(enable);
  enable();

  const { auto_refresh, notify } = FeedsApplication.get().actions;
  context_menu(entries.list, [actions['open-link'], actions['toggle-read']]);
  return primary_menu(
    [actions['new-folder'], actions.import, actions.export],
    [actions['mark-all'], actions['unread-only']],
    [auto_refresh, notify],
    [actions.shortcuts, actions.about],
  );
}
