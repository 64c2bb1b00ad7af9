// When XfcApp writes and deletes a draft, and what is in one.
import { Gio, GLib, Gtk } from 'xfc-gjs';
import { click, close, equal, find, find_all, ok, press, test, throws, type, until } from 'xfc-gjs/testing';
import { Document } from '../../apps/xfcapp/document.ts';
import { EncodedText } from '../../apps/xfcapp/encoded-text.ts';
import { decode_draft, encode_draft } from '../../apps/xfcapp/files/draft-format.ts';
import { DraftKeeper } from '../../apps/xfcapp/draft-keeper.ts';
import { CHUNK } from '../../apps/xfcapp/files/progress.ts';
import { file_with, new_folder, run_in, text_of, utf8 } from '../support/files.js';
import { answer } from '../support/screen.js';
import { drafts_of, ready, start, state_folder } from '../support/xfcapp.js';

const unseen = () => {};
const read = (draft) => decode_draft(draft.load_contents(null)[1]);
const has_draft = (file, text) => until(() => drafts_of(file).find((draft) => read(draft).text === text));
const has_none = (file) => until(() => drafts_of(file).length === 0);

async function start_with_draft(file = file_with('old')) {
  const app = await start(file);
  await type('x');
  return [app, file, await has_draft(file, 'xold')];
}

// Users have drafts like this one on their disks. It must never be changed.
const VERSION_1 =
  '{"version":1,"uri":"file:///tmp/caf%C3%A9.txt","encoding":"UTF-16LE","marked":true,"newline":"\\r\\n",' +
  '"stamp":"da39a3ee5e6b4b0d3255bfef95601890afd80709","size":12}\n\uFEFFé\n😀\n\n';

test('version 1 of the format is read and written', () => {
  const draft = {
    uri: 'file:///tmp/caf%C3%A9.txt',
    format: { encoding: 'UTF-16LE', marked: true, newline: '\r\n' },
    stamp: 'da39a3ee5e6b4b0d3255bfef95601890afd80709',
    text: '\uFEFFé\n😀\n\n',
  };
  equal(decode_draft(Uint8Array.from(utf8(VERSION_1))), draft);
  equal([...encode_draft(draft, [Uint8Array.from(utf8(draft.text))])], utf8(VERSION_1));
});

test('a draft that is cut short, garbled or newer is refused', () => {
  const bytes = utf8(VERSION_1);
  const changed = (from, to) => utf8(VERSION_1.replace(from, to));
  for (const damaged of [
    ...bytes.map((_, length) => bytes.slice(0, length)),
    ...['null\n', '1\n', '[]\n', '{}\n'].map(utf8),
    [...bytes.slice(0, -1), 0xff],
    [...bytes.slice(0, -1), 0],
    changed('"\\r\\n"', '"x"'),
    changed('true', '1'),
  ])
    throws(() => decode_draft(Uint8Array.from(damaged)), /It is damaged/);
  throws(() => decode_draft(Uint8Array.from(changed(':1,', ':2,'))), /from a newer version/);
});

test('a draft is for the user alone, and knows its file', async () => {
  const file = file_with([0xff, 0xfe, 0x61, 0, 0x0d, 0, 0x0a, 0]);
  await start(file);
  await type('x');
  const draft = await has_draft(file, 'xa\n');
  equal(read(draft), {
    uri: file.get_uri(),
    format: { encoding: 'UTF-16LE', marked: true, newline: '\r\n' },
    stamp: run_in(file.get_parent(), 'sha1sum', 'a.txt').split(' ')[0],
    text: 'xa\n',
  });
  equal(run_in(draft.get_parent(), 'stat', '-c', '%a', draft.get_basename(), '.', '..'), '600\n700\n700');
});

test('a draft is written while the typing goes on', async () => {
  const file = file_with('');
  const { document } = (await start(file)).editor;
  await until(() => (document.insert_at_cursor('a', -1), drafts_of(file).length > 0));
  await has_draft(file, document.text);
});

const ENDS = {
  'a save': () => press('ctrl+s'),
  'an undo to the saved text': () => press('ctrl+z'),
  'Discard at a close': (app) => close(app).then(() => answer(app, 'Discard')),
  'Save at a close': (app) => close(app).then(() => answer(app, 'Save')),
  'Discard at New': (app) => press('ctrl+n').then(() => answer(app, 'Discard')),
};

for (const [name, end] of Object.entries(ENDS))
  test(`a draft goes at ${name}`, async () => {
    const [app, file] = await start_with_draft();
    await end(app);
    await has_none(file);
    app.dispose();
    await app.safeguard.finish();
    equal(drafts_of(file), []);
  });

test('a draft stays as long as its text does, though the user said Discard', async () => {
  const [app, file] = await start_with_draft();
  await press('ctrl+o');
  await answer(app, 'Discard');
  await answer(app, 'Cancel');
  await ready(app);
  await type('y');
  await has_draft(file, 'xyold');
});

test('a write that is under way does not bring back a draft that was saved, undone or discarded', async () => {
  for (const end of [
    (document) => document.save(document.file, document.format, () => true, unseen),
    (document) => document.undo(),
    (_, keeper) => keeper.discard(),
  ]) {
    const file = file_with('');
    const document = await Document.load(file, new Uint8Array(), unseen);
    const keeper = new DraftKeeper(document);
    document.insert_at_cursor('a line\n'.repeat(100_000), -1);
    const writing = keeper.flush();
    while (!document.draft_file) await Promise.resolve();
    await end(document, keeper);
    await Promise.all([writing, keeper.finish()]);
    equal(drafts_of(file), []);
  }
});

test('after any edits of a large text only their surroundings are read, and the bytes are right', () => {
  const document = new Document();
  const encoded = new EncodedText(document);
  document.insert_at_cursor('é😀 a line of some length\r\n'.repeat(CHUNK / 6), -1);
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  let last = encoded.read();
  for (let round = 0; round < 30; round++) {
    const count = document.get_char_count();
    const place = [0, CHUNK, 2 * CHUNK - 1, count, below(count)][round % 5];
    document.replace(place, place + below(3) * below(50), 'ß😀\n'.repeat(below(3)));
    if (below(3) === 0) document.undo();
    const pieces = encoded.read();
    ok(pieces.filter((piece) => !last.includes(piece)).length <= 3, `round ${round}`);
    ok(pieces.map((piece) => new TextDecoder().decode(piece)).join('') === document.text, `round ${round}`);
    last = pieces;
  }
  encoded.disconnect();
});

const LOSSES = {
  deleted: 'rm folder/a.txt',
  moved: 'mv folder/a.txt folder/b.txt',
  'replaced by a link to nothing': 'ln -sf nothing folder/a.txt',
  'in a folder that was moved': 'mv folder other',
};

function file_in_folder() {
  const top = new_folder();
  top.get_child('folder').make_directory(null);
  return [file_with('old', 'a.txt', top.get_child('folder')), (command) => run_in(top, 'sh', '-c', command)];
}

for (const [name, command] of Object.entries(LOSSES))
  test(`the text of a file that is ${name} is unsaved, until the file is back`, async () => {
    const [file, run] = file_in_folder();
    const app = await start(file);
    run(command);
    await app.editor.document.check_file();
    equal(app.title, '*a.txt');
    run('mkdir -p folder && printf old > folder/a.txt');
    await app.editor.document.check_file();
    equal(app.title, 'a.txt');
  });

test('a window notices by itself that its file has gone, and has a draft until it is back', async () => {
  const file = file_with('old');
  const app = await start(file);
  file.delete(null);
  await has_draft(file, 'old');
  equal(app.title, '*a.txt');
  file_with('old', 'a.txt', file.get_parent());
  await has_none(file);
  equal(app.title, 'a.txt');
});

test('a file that went a moment ago is noticed by a close, and by an end that asks nobody', async () => {
  const file = file_with('old');
  const app = await start(file);
  file.delete(null);
  const closing = app.close_async();
  equal(
    (await answer(app, 'Save'))[1],
    'The file has been moved or deleted. If you do not save the text, it may be lost.',
  );
  equal([await closing, text_of(file)], [true, 'old']);

  const other = await start(file);
  file.delete(null);
  other.dispose();
  await has_draft(file, 'old');
});

test('a file that is yet to be made has nothing to lose', async () => {
  ok(await (await start(new_folder().get_child('new'))).close_async());
});

test('a draft that cannot be written is told once, without taking the keys, and is tried again', async () => {
  const home = Gio.File.new_for_path(GLib.get_home_dir());
  const block = () =>
    run_in(home, 'sh', '-c', 'rm -rf "$0" && mkdir -p "${0%/*}" && touch "$0"', state_folder.get_path());
  const notice = { text: /^No draft of “a.txt” can be kept/, type: Gtk.Label };
  block();
  const file = file_with('old');
  const app = await start(file);
  await type('x');
  await find(notice);
  await click({ name: 'Close the notice', role: 'button' });
  await type('y');
  await app.safeguard.keeper.flush();
  equal(find_all(notice), []);
  state_folder.delete(null);
  await has_draft(file, 'xyold');
});

test('a notice is laid out without a critical, though the baselines of its buttons differ', async () => {
  const app = await start();
  const text = 'Von einer früheren Sitzung gibt es ungespeicherten Text von „notes.txt“.';
  app.notices.post('topic', text, ['_Wiederherstellen …', unseen]);
  await click({ name: 'Close the notice', role: 'button' });
});
