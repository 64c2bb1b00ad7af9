// GTK 4.10 brought FileDialog, and deprecated FileChooserNative.
'use deferred';

import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';

interface Request {
  purpose: 'open' | 'save' | 'select_folder';
  parent: Gtk.Window | null;
  title: string | undefined;
  folder: Gio.File | null | undefined;
  name: string | undefined;
  filters: Gtk.FileFilter[];
}

/** What is used of the class that GTK 4.8's typings lack. */
type FileDialog = {
  set_title(title: string): void;
  set_initial_folder(folder: Gio.File): void;
  set_initial_name(name: string): void;
  set_filters(filters: Gio.ListModel): void;
} & Record<
  Request['purpose'],
  (parent: Gtk.Window | null, cancellable: Gio.Cancellable, done: Done) => void
> &
  Record<`${Request['purpose']}_finish`, (result: Gio.AsyncResult) => Gio.File>;

type Done = (source: unknown, result: Gio.AsyncResult) => void;

/** Resolves to null if the user cancels, or the parent is disposed. */
export async function choose_file(request: Request): Promise<Gio.File | null> {
  const cancellable = new Gio.Cancellable();
  const watching = request.parent?.signal_destroy().connect(() => cancellable.cancel());
  const { FileDialog } = Gtk as { FileDialog?: unknown };
  try {
    if (!FileDialog) return await with_native_chooser(request, cancellable);
    return await with_file_dialog(new (FileDialog as new () => FileDialog)(), request, cancellable);
  } finally {
    watching?.disconnect();
  }
}

async function with_file_dialog(
  dialog: FileDialog,
  { purpose, parent, title, folder, name, filters }: Request,
  cancellable: Gio.Cancellable,
): Promise<Gio.File | null> {
  if (title) dialog.set_title(title);
  if (folder) dialog.set_initial_folder(folder);
  if (name) dialog.set_initial_name(name);
  if (filters.length > 0) {
    const list = new Gio.ListStore({ item_type: Gtk.FileFilter.$gtype });
    for (const filter of filters) list.append(filter);
    dialog.set_filters(list);
  }
  const result = await new Promise<Gio.AsyncResult>((resolve) =>
    dialog[purpose](parent, cancellable, (_dialog, result) => resolve(result)),
  );
  try {
    return dialog[`${purpose}_finish`](result);
  } catch (error) {
    const FAILED = 0; // the other codes of GtkDialogError are CANCELLED and DISMISSED
    const is_refusal = error instanceof GLib.Error && error.code !== FAILED;
    if (is_refusal || cancellable.is_cancelled()) return null;
    throw error;
  }
}

/** A native chooser that nothing refers to vanishes at the next collection. */
const showing = new Set<Gtk.FileChooserNative>();

async function with_native_chooser(
  { purpose, parent, title, folder, name, filters }: Request,
  cancellable: Gio.Cancellable,
): Promise<Gio.File | null> {
  const action = Gtk.FileChooserAction[purpose.toUpperCase() as Uppercase<typeof purpose>];
  const chooser = Gtk.FileChooserNative.new(title ?? null, parent, action, null, null);
  chooser.set_modal(true);
  if (folder) chooser.set_current_folder(folder);
  if (name) chooser.set_current_name(name);
  for (const filter of filters) chooser.add_filter(filter);

  showing.add(chooser);
  const accepted = await new Promise<boolean>((resolve) => {
    chooser
      .signal_response()
      .connect((response: Gtk.ResponseType) => resolve(response === Gtk.ResponseType.ACCEPT));
    cancellable.signal_cancelled().connect(() => resolve(false));
    chooser.show();
  });
  const file = accepted ? chooser.get_file() : null;
  chooser.hide();
  chooser.set_transient_for(null);
  showing.delete(chooser);
  return file;
}
