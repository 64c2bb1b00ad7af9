// The inside of GTK's file chooser, and what keeps its work in the background from racing with a test.
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { parts_of, with_owner_held } from '../gtk/toolkit/internal-parts.js';
import { native_type_names } from '../object/reflection.js';
import { on_screen } from './semantics.js';
import { comes_true, counted, next_turn, PATIENCE } from './waiting.js';

/** How long after its location entry has changed a chooser enables its button, in milliseconds. */
const LOCATION_DELAY = 150;

const is_a = (type_name: string, part: Gtk.Widget): boolean => native_type_names(part)[0] === type_name;

/**
 * GTK 4.8 allocates the two arrows of a path bar only once that has a folder, which a thread looks up. It warns
 * of each frame that comes first. So the arrows start hidden, and the bar shows them when it needs them.
 */
export function mend_path_bars(): void {
  if (Gtk.get_minor_version() >= 18) return; // which has no arrows
  const { $gtype, prototype } = Gtk.FileChooserWidget;
  const map = (chooser: Gtk.FileChooserWidget): void => {
    const buttons = path_bars_in(with_owner_held(chooser)).flatMap(parts_of);
    if (buttons.every((button) => button.has_css_class('slider-button')))
      for (const arrow of buttons) arrow.set_child_visible(false);
    prototype.vfunc_map.call(chooser);
  };
  GObject.signal_override_class_closure(GObject.signal_lookup('map', Gtk.Widget.$gtype), $gtype, map);
}

function path_bars_in(widget: Gtk.Widget): Gtk.Widget[] {
  if (is_a('GtkPathBar', widget)) return [widget];
  const leads_there = [Gtk.FileChooserWidget, Gtk.Box, Gtk.Paned, Gtk.Revealer, Gtk.Stack];
  return leads_there.some((type) => widget instanceof type) ? parts_of(widget).flatMap(path_bars_in) : [];
}

/**
 * Resolves once `dialog` has read its folder. Until then it may replace what is typed with the name of its first
 * file, and it reports a look-up that is cut short as an error.
 */
export async function folder_loaded(dialog: Gtk.FileChooserDialog): Promise<void> {
  // A chooser with no folder shows the recent files, a search or a location entry, or else is still looking it up.
  const needs_no_folder = (part: Gtk.Widget): boolean =>
    part instanceof Gtk.FileChooserWidget
      ? part.subtitle !== null
      : is_a('GtkPlacesSidebar', part) && 'location' in part && part.location !== null;
  const is_loaded = (): boolean =>
    !dialog.get_cursor() && (dialog.get_current_folder() !== null || on_screen(dialog).some(needs_no_folder));
  if (!(await comes_true(is_loaded, PATIENCE)))
    throw new Error(`The file dialog did not read its folder within ${PATIENCE} ms.`);
}

/** The entry that takes a path, if it is on screen. */
function location_entry_of(dialog: Gtk.FileChooserDialog): Gtk.Entry | undefined {
  return on_screen(dialog).find((part): part is Gtk.Entry => is_a('GtkFileChooserEntry', part));
}

/** Shows the entry that takes a path, as Ctrl+L does, and gives it the focus. */
export function open_location_entry(dialog: Gtk.FileChooserDialog): Gtk.Entry {
  if (!location_entry_of(dialog))
    on_screen(dialog)
      .find((part) => part instanceof Gtk.FileChooserWidget)!
      .emit('location-toggle-popup');
  const entry = location_entry_of(dialog)!;
  entry.grab_focus();
  return entry;
}

/** Has `write` fill a location entry, and resolves once its chooser has taken that in. */
export async function fill_location(entry: Gtk.Entry, write: () => unknown): Promise<void> {
  // What completion adds depends on how far a thread has read the folder. With no column, it adds nothing.
  Object.assign(entry.get_completion()!, { text_column: -1, popup_completion: false });
  await write();
  await counted(next_turn(LOCATION_DELAY)); // GTK's timer is the older and the more urgent
}

/** Has `type` type `text` into a chooser. A path goes to the location entry, which its first key would open. */
export async function type_in_chooser(
  dialog: Gtk.FileChooserDialog,
  text: string,
  type: () => Promise<void>,
): Promise<void> {
  await folder_loaded(dialog);
  const focus = (): Gtk.Widget | null => with_owner_held(dialog.get_focus());
  if (/^[/~]/.test(text) && !(focus() instanceof Gtk.Editable)) open_location_entry(dialog);
  const entry = location_entry_of(dialog);
  await (entry && focus()?.is_ancestor(entry) ? fill_location(entry, type) : type());
}
