// Which window a file opens in, and XfcApp's recent files.
import { choose, drag, equal, ok, press, test, type, until } from 'xfc-gjs/testing';
import { file_with, new_folder, run_in, text_of } from '../support/files.js';
import { outline } from '../support/menus.js';
import { answer, choose_file } from '../support/screen.js';
import { ready, start, text } from '../support/xfcapp.js';

const label_at = (app, index) => app.ui.get_action(`/MenuBar/File/Recent/Recent${index}`)?.get_label();

/** Waits for the menu of recent files to begin with `labels`, and gives them all. */
async function recent(app, ...labels) {
  await until(() =>
    labels.every((expected, index) => label_at(app, index) === expected.replaceAll('_', '__')),
  );
  const [{ File }] = await outline(app.ui.get_widget('/MenuBar'));
  return File.slice(6, -2);
}

test('recent files are those opened or saved, newest first, under names that stay text', async () => {
  const awkward = '_a & <b>_1.txt';
  const app = await start(file_with('first', awkward));
  await app.open_file(new_folder().get_child('never saved'));
  await app.open_file(new_folder().get_child('made'));
  await app.files.save();
  equal(await recent(app, 'made', awkward), ['made', awkward]);
  await choose('File', awkward);
  await until(() => text(app) === 'first');
  await type('the ');
  equal(text(app), 'the first');
  await recent(await start(), awkward, 'made');
});

test('there are ten recent files at most, and namesakes show their folders', async () => {
  const app = await start();
  const files = Array.from({ length: 11 }, () => file_with('', 'same'));
  for (const file of files) await app.open_file(file);
  const end_of = (path) => path.slice(-30);
  const ends = files.map((file) => end_of(file.get_path())).reverse();
  await until(() => label_at(app, 0)?.endsWith(ends[0]));
  equal((await recent(app)).map(end_of), ends.slice(0, 10));
});

test('a long name is shortened in the middle', async () => {
  const app = await start(file_with('', `${'a'.repeat(100)}${'😀'.repeat(30)}.txt`));
  await recent(app, `${'a'.repeat(20)}…aaaaa${'😀'.repeat(30)}.txt`);
});

test('a recent file that has gone is not opened as an empty text, and leaves the menu', async () => {
  const file = file_with('text', 'gone');
  const app = await start(file);
  await app.open_file(file_with('other', 'kept'));
  await recent(app, 'kept', 'gone');
  file.delete(null);
  await choose('File', 'gone');
  equal((await answer(app, 'OK')).slice(0, 2), ['Could not open “gone”.', 'It has been moved or deleted.']);
  await until(() => label_at(app, 1) !== 'gone');
  await ready(app);
  await type('an');
  equal([app.title, text(app)], ['*kept', 'another']);
});

test('a file that is open already gets its window raised, by whatever name and way it is asked for', async () => {
  const file = file_with('text', 'shared');
  const folder = file.get_parent();
  run_in(folder, 'sh', '-c', 'ln -s shared link && ln -s . here && ln shared hard');
  const [first, second] = [await start(file), await start()];
  const raises_first = async (open) => {
    second.present();
    await ready(second);
    await open();
    await until(() => first.is_active);
    equal(second.title, 'Untitled');
  };
  for (const name of ['shared', 'link', 'here/shared', 'hard'])
    await raises_first(() => second.open_file(folder.resolve_relative_path(name)));
  await recent(second, 'shared');
  await raises_first(() => second.ui.get_action('/MenuBar/File/Recent/Recent0').activate());
  await raises_first(() => press('ctrl+o').then(() => choose_file(second, file)));

  await first.open_file(folder.get_child('to be made'));
  await raises_first(() => second.open_file(folder.resolve_relative_path('here/to be made')));
});

test("Save As refuses another window's file", async () => {
  const file = new_folder().get_child('taken');
  await start(file);
  const app = await start();
  await type('mine');
  await press('ctrl+shift+s');
  await choose_file(app, file);
  await until(() => app.statusbar.get_text() === '' && !app.is_active);
  ok((await answer(app, 'OK')).includes('It is open in another window.'));
  equal([app.title, file.query_exists(null)], ['*Untitled', false]);
});

test('Open reads the file of its own window again', async () => {
  const file = file_with('old');
  const app = await start(file);
  await app.open_file(file_with('new', 'a.txt', file.get_parent()));
  equal([text(app), text_of(file)], ['new', 'new']);
});

test('a file that is dropped on the text is opened', async () => {
  const app = await start();
  await drag([file_with('dropped', 'a b.txt')], app.editor);
  await until(() => app.title === 'a b.txt');
  equal(text(app), 'dropped');
});
