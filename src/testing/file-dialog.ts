// With no portal on the tests' desktop, every kind of file dialog is a Gtk.FileChooserDialog on screen.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { fill_location, folder_loaded, open_location_entry } from './chooser-parts.js';
import { show } from './differences.js';
import { find, find_all } from './queries.js';
import { on_screen } from './semantics.js';
import { comes_true, PATIENCE } from './waiting.js';
import { open_windows, widget_tree } from './widget-tree.js';
import { settle } from './x11.js';

const { ACCEPT, APPLY, CANCEL, DELETE_EVENT, OK, YES } = Gtk.ResponseType;

/**
 * Waits for a file dialog, and answers it with a file, a folder or several of one folder. `null` cancels it.
 * A file that is there is replaced. It resolves once the dialog has responded.
 *
 * @example await answer_file_dialog(`${GLib.get_home_dir()}/notes.txt`);
 */
export async function answer_file_dialog(
  answer: string | Gio.File | readonly (string | Gio.File)[] | null,
): Promise<void> {
  const files = answer === null ? null : files_of(answer);
  const dialog = await find({ type: Gtk.FileChooserDialog });
  await settle();
  await folder_loaded(dialog);
  if (!files) return respond(dialog, dialog.get_widget_for_response(CANCEL) ? CANCEL : DELETE_EVENT);

  const response = [ACCEPT, OK, YES, APPLY].find((id) => dialog.get_widget_for_response(id));
  if (response === undefined)
    throw new Error('The file dialog has no button that accepts. Add one for Gtk.ResponseType.ACCEPT.');
  for (const file of files) check_kind(dialog, file);
  await (files.length > 1 ? select(dialog, files) : enter(dialog, files[0]!));
  await respond(dialog, response);
}

function files_of(answer: unknown): Gio.File[] {
  const given = [answer].flat();
  if (
    given.length === 0 ||
    !given.every((each) => each instanceof Gio.File || (each && typeof each === 'string'))
  )
    throw new TypeError(
      `A file dialog is answered with a path, a Gio.File, an array of those or null, not ${show(answer)}.`,
    );
  return given.map((each) => (each instanceof Gio.File ? each : Gio.File.new_for_path(each as string)));
}

const name_of = (file: Gio.File): string => show(file.get_parse_name());
const type_of = (file: Gio.File | null): Gio.FileType | undefined =>
  file?.query_file_type(Gio.FileQueryInfoFlags.NONE, null);

// GTK would show an error or enter the folder, and go on waiting.
function check_kind(dialog: Gtk.FileChooserDialog, file: Gio.File): void {
  const { DIRECTORY, UNKNOWN } = Gio.FileType;
  const wants_folder = dialog.get_action() === Gtk.FileChooserAction.SELECT_FOLDER;
  const type = type_of(file);
  if (type === UNKNOWN && type_of(file.get_parent()) !== DIRECTORY)
    throw new Error(`The folder of ${name_of(file)} is not there. Make it first.`);
  if (type !== UNKNOWN && wants_folder !== (type === DIRECTORY))
    throw new Error(
      `The dialog asks for a ${wants_folder ? 'folder' : 'file'}, and ${name_of(file)} is none.`,
    );
}

async function enter(dialog: Gtk.FileChooserDialog, file: Gio.File): Promise<void> {
  const entry = open_location_entry(dialog);
  await fill_location(entry, () => entry.set_text(file.get_parse_name()));
  // The entry drops the spaces around a name.
  if (!dialog.get_file()?.equal(file)) await select(dialog, [file]);
}

async function select(dialog: Gtk.FileChooserDialog, files: Gio.File[]): Promise<void> {
  const folder = files[0]!.get_parent()!;
  if (files.length > 1 && !dialog.get_select_multiple())
    throw new Error(`The dialog asks for one file, and was given ${files.length}.`);
  if (!files.every((file) => file.has_parent(folder)))
    throw new Error('A dialog can select several files only in one folder.');

  dialog.set_current_folder(folder);
  await folder_loaded(dialog);
  const list = on_screen(dialog).map(file_list_of).find(Boolean)!;
  const rows = files.map((file) => list.files.findIndex((shown) => shown?.equal(file)));
  const missing = files[rows.indexOf(-1)];
  if (missing)
    throw new Error(`The dialog does not list ${name_of(missing)}. Is it missing, hidden or filtered out?`);
  list.select(rows);
}

interface FileList {
  files: (Gio.File | null)[];
  select(rows: number[]): void;
}

function file_list_of(part: Gtk.Widget): FileList | undefined {
  if (part instanceof Gtk.TreeView) return tree_of_files(part);
  if (!(part instanceof Gtk.ColumnView || part instanceof Gtk.GridView)) return undefined;
  const model = part.get_model()!;
  return {
    files: Array.from({ length: model.get_n_items() }, (_, row) =>
      (model.get_item(row) as Gio.FileInfo).get_attribute_object<Gio.File>('standard::file'),
    ),
    select(rows) {
      part.grab_focus();
      rows.forEach((row, index) => model.select_item(row, index === 0));
    },
  };
}

// Before GTK 4.10.
function tree_of_files(view: Gtk.TreeView): FileList {
  const [model, selection] = [view.get_model()!, view.get_selection()];
  // GJS finds no methods on a model of a private class.
  const { get_column_type, get_n_columns, get_value, iter_n_children, iter_nth_child } =
    Gtk.TreeModel.prototype;
  const types = Array.from({ length: get_n_columns.call(model) }, (_, index) =>
    get_column_type.call(model, index),
  );
  const iter_of = (row: number): Gtk.TreeIter => iter_nth_child.call(model, null, row)[1];
  return {
    files: Array.from(
      { length: iter_n_children.call(model, null) },
      (_, row) => get_value.call(model, iter_of(row), types.indexOf(Gio.File.$gtype)) as Gio.File,
    ),
    select(rows) {
      view.grab_focus();
      selection.unselect_all();
      for (const row of rows) selection.select_iter(iter_of(row));
    },
  };
}

// The chooser holds an accepting response back while it looks at the file, and asks before it replaces one.
async function respond(dialog: Gtk.FileChooserDialog, response: Gtk.ResponseType): Promise<void> {
  let has_responded = false;
  // Not signal_response(), which would go on watching a window that GTK may free in a collection.
  const handler = dialog.connect('response', () => void (has_responded = true));
  const is_over = (): boolean => has_responded || !open_windows().includes(dialog);
  const replace_button = (): Gtk.Button | undefined =>
    find_all({ type: Gtk.MessageDialog })
      .filter((question) => question.get_transient_for() === dialog)
      .flatMap((within) => find_all({ type: Gtk.Button, name: 'Replace', within }))[0];
  try {
    // Not from this promise job, so that the program's slot may block in Dialog.run().
    GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => (dialog.response(response), GLib.SOURCE_REMOVE));
    if ((await comes_true(() => is_over() || replace_button(), PATIENCE)) && !is_over()) {
      await settle();
      replace_button()?.emit('clicked');
      await comes_true(is_over, PATIENCE);
    }
    if (!is_over()) throw new Error(`The file dialog did not take the answer.\n${widget_tree()}`);
  } finally {
    if (Gtk.Window.list_toplevels().includes(dialog)) dialog.disconnect(handler);
  }
  await settle();
}
