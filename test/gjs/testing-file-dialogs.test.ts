// Answering GTK's file dialogs in a test.
import { Dialogs, Gio, GLib, Gtk } from 'xfc-gjs';
import {
  answer_file_dialog,
  equal,
  find,
  find_all,
  press,
  rejects,
  show,
  skip,
  test,
  type,
} from 'xfc-gjs/testing';
import { next_frame } from '../support/helpers.js';

const { OPEN, SELECT_FOLDER } = Gtk.FileChooserAction;
const { ACCEPT, DELETE_EVENT, OK } = Gtk.ResponseType;

const home = GLib.get_home_dir();
const folder = `${home}/My Żółw`;
const at = (name) => `${folder}/${name}`;
GLib.mkdir_with_parents(at('sub/only'), 0o755);
for (const name of [
  'a',
  'notes',
  'notes 2.txt',
  'notes.txt',
  'notes.txt.bak',
  'żó 😀.txt',
  ' padded ',
  '../first',
])
  GLib.file_set_contents(at(name), '');

const paths_of = (files) =>
  Array.from({ length: files.get_n_items() }, (_, index) => files.get_item(index).get_path()).sort();

/** Shows `chooser`, and resolves to the paths that it accepts, or else to its response. */
function ask(chooser, accept = ACCEPT) {
  return new Promise((resolve) => {
    chooser.signal_response().connect((response) => {
      resolve(response === accept ? paths_of(chooser.get_files()) : response);
      chooser.hide();
    });
    chooser.show();
  });
}

test('the answer to Dialogs.open and save is the file that was given, whatever is beside it', async () => {
  const window = await show(new Gtk.Window());
  const here = { folder: Gio.File.new_for_path(folder) };
  for (const [question, options, path] of [
    [Dialogs.open, { filters: { Backups: ['*.bak'] } }, at('notes.txt')],
    [Dialogs.open, here, at(' padded ')],
    [Dialogs.save, { ...here, name: 'Untitled.txt' }, at('żó')],
    [Dialogs.save, {}, at('notes 2.txt')],
    [Dialogs.open, here, null],
  ]) {
    const asking = question(window, options);
    await answer_file_dialog(path);
    equal([(await asking)?.get_path() ?? null, find_all({ type: Gtk.Window })], [path, [window]]);
  }
});

test('a native chooser takes several files, and says why it cannot take others', async () => {
  const transient_for = await show(new Gtk.Window());
  const chooser = new Gtk.FileChooserNative({ transient_for, action: OPEN, select_multiple: true });
  const asking = ask(chooser);
  for (const [answer, complaint] of [
    [undefined, /a path, a Gio.File, an array of those or null, not undefined/],
    [[], /not \[\]/],
    [at('sub'), /asks for a file, and ".*sub" is none/],
    [at('gone/new'), /The folder of ".*gone\/new" is not there/],
    [[at('a'), `${home}/first`], /only in one folder/],
    [[at('a'), at('gone')], /does not list ".*gone"/],
  ])
    await rejects(answer_file_dialog(answer), complaint);
  await answer_file_dialog([at('żó 😀.txt'), Gio.File.new_for_path(at('notes'))]);
  equal(await asking, [at('notes'), at('żó 😀.txt')]);
});

test("a program's own chooser takes a folder, and is closed if it has no button to cancel", async () => {
  const chooser = new Gtk.FileChooserDialog({
    action: SELECT_FOLDER,
    transient_for: await show(new Gtk.Window()),
  });
  const asking = ask(chooser, OK);
  await rejects(answer_file_dialog(folder), /no button that accepts/);
  chooser.add_button('Pick', OK);
  await rejects(answer_file_dialog(at('a')), /asks for a folder/);
  await rejects(answer_file_dialog([folder, at('sub')]), /asks for one file, and was given 2/);
  await answer_file_dialog(at('sub'));
  equal(await asking, [at('sub')]);

  const again = ask(chooser, OK);
  await answer_file_dialog(null);
  equal(await again, DELETE_EVENT);
  chooser.destroy();
});

test('Gtk.FileDialog takes several files, and a folder', async () => {
  if (!Gtk.FileDialog) skip('needs GTK 4.10');
  const [window, dialog] = [await show(new Gtk.Window()), new Gtk.FileDialog()];
  const answer = async (method, given) => {
    const asking = new Promise((resolve) => dialog[method](window, null, (_, result) => resolve(result)));
    await answer_file_dialog(given);
    return dialog[`${method}_finish`](await asking);
  };
  const several = [at('notes 2.txt'), at('notes.txt')];
  equal(paths_of(await answer('open_multiple', several)), several);
  equal((await answer('select_folder', folder)).get_path(), folder);
});

test('a path can be typed into a chooser', async () => {
  const window = await show(new Gtk.Window());
  for (const [question, path] of [
    [Dialogs.open, at('notes')],
    [Dialogs.save, at('note')],
  ]) {
    const asking = question(window);
    await find({ type: Gtk.FileChooserDialog });
    await type(path);
    await press('Return');
    equal((await asking).get_path(), path);
  }
});

/** Keeps Gio's threads waiting, as a busy machine would, until the function that it gives is called. */
function hold_threads() {
  const pipe = Gio.File.new_for_path(`${home}/.pipe`);
  Gio.Subprocess.new(['mkfifo', pipe.get_path()], Gio.SubprocessFlags.NONE).wait_check(null);
  // Gio has ten, and adds more ever more slowly.
  const opening = Array.from({ length: 40 }, () => pipe.read_async(GLib.PRIORITY_HIGH, null));
  return async () => {
    const writer = pipe.open_readwrite(null);
    for (const stream of [...(await Promise.all(opening)), writer]) stream.close(null);
    pipe.delete(null);
  };
}

test('a chooser that is drawn before it has its folder logs nothing, and is answered', async () => {
  const window = await show(new Gtk.Window());
  const release = hold_threads();
  const asking = Dialogs.open(window, { folder: Gio.File.new_for_path(folder) });
  await next_frame(await find({ type: Gtk.FileChooserDialog }));
  await Promise.all([answer_file_dialog(at('a')), release()]);
  equal((await asking).get_path(), at('a'));
});
