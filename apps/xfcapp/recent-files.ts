// The files that XfcApp has opened or saved. They are in the desktop's list, and so obey its privacy settings.
import { Gio, GLib, Gtk, sigc } from 'xfc-gjs';
import { name_of, path_of } from './files/names.js';

const MAX_ITEMS = 10;
/** In characters. A menu is as wide as its longest label. */
const MAX_LABEL = 60;

export function remember(file: Gio.File): void {
  Gtk.RecentManager.get_default().add_item(file.get_uri());
}

export function forget(file: Gio.File): void {
  const manager = Gtk.RecentManager.get_default();
  if (manager.has_item(file.get_uri())) manager.remove_item(file.get_uri());
}

/** Lists the recent files in the File menu of `ui`, for as long as `window` lasts. */
export function show_recent_files(
  ui: Gtk.UIManager,
  window: Gtk.Window,
  open: (file: Gio.File) => unknown,
): void {
  let shown: string[] = [];
  let take_out: (() => void) | undefined;
  const update = (): void => {
    const uris = recent_uris();
    if (uris.join() === shown.join()) return;
    take_out?.();
    take_out = merge(ui, (shown = uris), open);
  };
  Gtk.RecentManager.get_default().signal_changed().connect(sigc.track_obj(update, window));
  update();
}

function recent_uris(): string[] {
  return Gtk.RecentManager.get_default()
    .get_items()
    .filter((item) => item.has_application(GLib.get_application_name()!))
    .sort((a, b) => b.get_modified().compare(a.get_modified()))
    .slice(0, MAX_ITEMS)
    .map((item) => item.get_uri());
}

/** Returns a function that takes the items out again. */
function merge(ui: Gtk.UIManager, uris: string[], open: (file: Gio.File) => unknown): () => void {
  const group = new Gtk.ActionGroup('Recent');
  const files = uris.map((uri) => Gio.File.new_for_uri(uri));
  const items = files.map((file, index) => {
    const has_namesake = files.some((other) => other !== file && name_of(other) === name_of(file));
    const label = shortened(has_namesake ? path_of(file) : name_of(file));
    const action = group.add(`Recent${index}`, label.replaceAll('_', '__'), null, null, path_of(file));
    action.signal_activate().connect(() => open(file));
    return `<menuitem action="Recent${index}"/>`;
  });
  ui.insert_action_group(group);
  const id = ui.add_ui_from_string(
    `<menubar name="MenuBar"><menu action="File"><placeholder name="Recent">${items.join('')}</placeholder></menu></menubar>`,
  );
  return () => {
    ui.remove_ui(id);
    ui.remove_action_group(group);
  };
}

function shortened(label: string): string {
  const characters = [...label];
  if (characters.length > MAX_LABEL) characters.splice(MAX_LABEL / 3, characters.length - MAX_LABEL + 1, '…');
  return characters.join('');
}
