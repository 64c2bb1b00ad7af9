// save_file() within one program. Other users, full disks and kills are in test/save-file-*.test.js.
import { Gio, GLib, save_file } from 'xfc-gjs';
import { equal, ok, rejects, test, until } from 'xfc-gjs/testing';
import { bytes_of, file_with, new_folder, run_in, text_of, utf8 } from '../support/files.js';

const BIG = 'x'.repeat(3_000_000);

function folder_after(script) {
  const folder = new_folder();
  run_in(folder, 'sh', '-ec', script);
  return folder;
}

async function code_of(saving) {
  const error = await saving.catch((error) => error);
  ok(error instanceof GLib.Error, String(error));
  return Object.keys(Gio.IOErrorEnum).find((name) => error.matches(Gio.IOErrorEnum, Gio.IOErrorEnum[name]));
}

test('text is saved as UTF-8, and bytes as they were at the call', async () => {
  const file = new_folder().get_child('a');
  for (const text of ['', 'é\0😀', '']) {
    await save_file(file, text);
    equal(bytes_of(file), utf8(text));
  }
  const bytes = Uint8Array.of(1, 255, 0, 4);
  const saving = save_file(file, bytes.subarray(1, 3));
  bytes.fill(9);
  await saving;
  equal(bytes_of(file), [255, 0]);
});

test('a private file is for the user alone, and one that exists keeps its mode', async () => {
  const folder = folder_after('touch old; chmod 644 old');
  for (const name of ['new', 'old']) await save_file(folder.get_child(name), 'a', { private: true });
  equal(run_in(folder, 'stat', '-c', '%a', 'new', 'old'), '600\n644');
});

test('progress rises to 1, and before_replace comes after it and can stop the save', async () => {
  const file = file_with('old');
  const steps = [];
  const before_replace = async () => {
    steps.push(text_of(file));
    throw new Error('changed');
  };
  await rejects(save_file(file, BIG, { progress: (step) => steps.push(step), before_replace }), /changed/);
  equal(steps.splice(-2), [1, 'old']);
  ok(steps.length > 2 && steps.every((step, at) => step > (steps[at - 1] ?? 0) && step < 1));
  equal([text_of(file), run_in(file.get_parent(), 'ls', '-A')], ['old', 'a.txt']);

  file.delete(null);
  await save_file(file, 'new', { before_replace });
  equal(text_of(file), 'new');
});

test('before_replace also hears of a file that appears during the save', async () => {
  const folder = new_folder();
  const progress = () => file_with('theirs', 'a', folder);
  const before_replace = () => Promise.reject(new Error('changed'));
  await rejects(save_file(folder.get_child('a'), 'mine', { progress, before_replace }), /changed/);
  equal(text_of(folder.get_child('a')), 'theirs');
});

test('of saves that overlap the later wins, under any name and after a failure', async () => {
  for (const [script, other] of [
    [':', 'a'],
    ['ln -s a link', 'link'],
    ['ln -s . here', 'here/a'],
    ['touch a; ln a b', 'b'],
  ]) {
    const folder = folder_after(script);
    const file = folder.get_child('a');
    const failing = save_file(file, BIG, { progress: () => JSON.parse('{') });
    await Promise.all([
      rejects(failing, /JSON/),
      save_file(file, BIG),
      save_file(folder.get_child(other), 'last'),
    ]);
    equal(text_of(file).slice(0, 9), 'last', script);
  }
});

test('links stay links, and lead to the new contents', async () => {
  const folder = folder_after(`mkdir -p real/deep; echo old > real/a; ln real/a hard; ln -s real/deep short
    ln -s ../a real/deep/up; ln -s "$PWD/short/up" chain; ln -s short/../new dangling
    odd=$(printf 'b\\377 %%41#?\\\\x41'); ln -s "$odd" odd`);
  for (const name of ['chain', 'dangling', 'odd']) await save_file(folder.get_child(name), name);
  equal(run_in(folder, 'cat', 'hard', 'real/new', 'odd'), 'chaindanglingodd');
  equal(run_in(folder, 'sh', '-c', 'find . -type l | wc -l; find . -type f | wc -l'), '5\n4');
});

test('a name may be as long as names get, and need not be UTF-8', async () => {
  for (const name of ['n'.repeat(255), '%F0%9F%98%80'.repeat(63), '%FF%0A%25', '%FF'.repeat(255)]) {
    const folder = folder_after(`mkdir "$(printf '\\376')"`);
    const file = Gio.File.new_for_uri(`${folder.get_uri()}/%FE/${name}`);
    await save_file(file, 'new');
    await save_file(file, 'renamed');
    run_in(folder, 'sh', '-c', 'ln */* link');
    await save_file(file, 'in place');
    equal(run_in(folder, 'sh', '-c', 'cat link; find . -type f -printf .'), 'in place..');
  }
});

test('what cannot be saved has a code of Gio’s, and stays as it was', async () => {
  const folder = folder_after(
    'mkdir folder; mkfifo pipe; touch file; ln -s loop loop; ln -s /dev/null device',
  );
  const listing = () => run_in(folder, 'ls', '-AF');
  const before = listing();
  for (const [name, code] of [
    ['folder', 'IS_DIRECTORY'],
    ['pipe', 'NOT_REGULAR_FILE'],
    ['device', 'NOT_REGULAR_FILE'],
    ['loop', 'TOO_MANY_LINKS'],
    ['absent/a', 'NOT_FOUND'],
    ['file/a', 'NOT_DIRECTORY'],
    ['n'.repeat(256), 'FILENAME_TOO_LONG'],
  ])
    equal(await code_of(save_file(folder.get_child(name), 'a')), code, name);
  equal(listing(), before);
  equal(await code_of(save_file(Gio.File.new_for_path('/'), 'a')), 'IS_DIRECTORY');
  equal(await code_of(save_file(Gio.File.new_for_uri('resource:///absent'), 'a')), 'NOT_SUPPORTED');
  await rejects(save_file(folder.get_child('absent/a'), 'a'), /absent\/a”/);
});

test('a wrong argument is named', async () => {
  await rejects(save_file('a.txt', 'a'), /needs a Gio.File/);
  await rejects(save_file(new_folder().get_child('a'), { a: 1 }), /needs a string or a Uint8Array/);
});

async function* pieces_of(...steps) {
  for (const step of steps) {
    if (typeof step === 'function') await step();
    else yield typeof step === 'string' ? new TextEncoder().encode(step) : step;
  }
}

test('pieces are saved by rename and in place, whether the file grows or shrinks', async () => {
  for (const script of [':', 'echo old > a', 'echo old > a; ln a b']) {
    const folder = folder_after(script);
    const [file, steps] = [folder.get_child('a'), []];
    for (const texts of [['ab', '', BIG, 'é'], ['c', 'd'], []]) {
      await save_file(file, pieces_of(...texts), { progress: (step) => steps.push(step) });
      ok(text_of(file) === texts.join(''), script);
      if (script.includes('ln')) ok(text_of(folder.get_child('b')) === texts.join(''));
    }
    equal([steps, run_in(folder, 'ls', '-A')], [[1, 1, 1], script.includes('ln') ? 'a\nb' : 'a']);
  }
});

test('pieces that fail leave the old file and no other, and the error is their own', async () => {
  const file = file_with('old');
  for (const error of [new Error('cut'), new GLib.MarkupError({ code: 1, message: 'bad: cut' })]) {
    const pieces = pieces_of(BIG, () => Promise.reject(error));
    ok((await save_file(file, pieces).catch((error) => error)) === error);
  }
  await rejects(save_file(file, pieces_of('a', [1])), /each piece as a Uint8Array/);
  equal([text_of(file), run_in(file.get_parent(), 'ls', '-A')], ['old', 'a.txt']);
});

test('a stream is cancelled when its save fails, even before the first piece', async () => {
  const folder = folder_after('ln -s loop loop');
  for (const name of ['absent/a', 'loop', 'a']) {
    let is_cancelled = false;
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue('no bytes'),
      cancel: () => void (is_cancelled = true),
    });
    await rejects(save_file(folder.get_child(name), stream), /Cannot save|each piece/);
    ok(is_cancelled, name);
  }
});

test('pieces that stall hold up no other save, and take their turn when they end', async () => {
  const file = file_with('old');
  let go_on;
  const stall = () => new Promise((resolve) => (go_on = resolve));
  const saving = save_file(file, pieces_of('slow', stall, 'ly'));
  await until(() => go_on);
  await save_file(file, 'quick');
  equal(text_of(file), 'quick');
  go_on();
  await saving;
  equal([text_of(file), run_in(file.get_parent(), 'ls', '-A')], ['slowly', 'a.txt']);
});

test('saves leave no descriptor open and no process behind', async () => {
  const folder = folder_after('touch a b; ln b c');
  const pid = new Gio.Credentials().get_unix_pid();
  const count = (script) => Number(run_in(folder, 'sh', '-c', `{ ${script}; } 2> /dev/null | wc -l`));
  const descriptors = () => count(`ls /proc/${pid}/fd`);
  await save_file(folder.get_child('a'), 'a');
  const before = descriptors();
  for (const name of 'ab'.repeat(10)) await save_file(folder.get_child(name), 'a');
  await until(() => descriptors() <= before);
  // The one child is the shell that counts.
  await until(() => count(`grep -lx 'PPid:.${pid}' /proc/*/status`) === 1);
});
