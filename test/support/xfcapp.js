// Steps that the tests of XfcApp inside GJS share.
import { Gdk, Gio, GLib } from 'xfc-gjs';
import { show, until } from 'xfc-gjs/testing';
import { XfcApp } from '../../apps/xfcapp/window.ts';
import { run_in } from './files.js';

export async function start(file) {
  const app = await show(new XfcApp());
  if (file) await app.open_file(file);
  return app;
}

export const text = (app) => app.editor.document.text;

/** Waits until no dialog is open and no command runs. */
export const ready = (app) => until(() => app.is_active && app.ui.get_action('/ToolBar/New').enabled);

/** Offers `text` as another program would, with its line ends as they are. */
export function offer(text, clipboard = Gdk.Display.get_default().get_clipboard()) {
  const bytes = new GLib.Bytes(new TextEncoder().encode(text));
  clipboard.set_content(Gdk.ContentProvider.new_for_bytes('text/plain;charset=utf-8', bytes));
}

export const state_folder = Gio.File.new_for_path(`${GLib.get_user_state_dir()}/xfcapp`);

/** The drafts of this process that mention `file`. */
export function drafts_of(file) {
  const search = ['sh', '-c', 'grep -rlsF --include="*.draft" -e "$1" "$2" || true', '-'];
  const found = run_in(Gio.File.new_for_path('/'), ...search, file.get_uri(), state_folder.get_path());
  return found ? found.split('\n').map((path) => Gio.File.new_for_path(path)) : [];
}
