// XfcApp's promises about text, on its documents and without a window.
import { Document } from '../../apps/xfcapp/document.ts';
import { LEGACY_ENCODINGS } from '../../apps/xfcapp/files/encodings.ts';
import { MAX_BYTES, read_file } from '../../apps/xfcapp/files/read.ts';
import { PLAIN } from '../../apps/xfcapp/files/text-format.ts';
import { Gio } from 'xfc-gjs';
import { equal, ok, rejects, test } from 'xfc-gjs/testing';
import { bytes_of, file_with, new_folder, run_in, text_of, utf8 } from '../support/files.js';

const unseen = () => {};
const open = async (file, encoding) => Document.load(file, await read_file(file, unseen), unseen, encoding);
const save = (document, file = document.file) =>
  document.save(file, document.format, (stamp) => stamp === document.stamp, unseen);

function edited(document, text = '!') {
  document.insert(document.get_end_iter(), text, -1);
  return document;
}

const utf16 = (text, order) =>
  text.split('').flatMap((unit) => order.map((shift) => (unit.charCodeAt(0) >> shift) & 255));

const ENCODERS = {
  'UTF-8': utf8,
  'UTF-8 with a mark': (text) => utf8(`\uFEFF${text}`),
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`, [0, 8]),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`, [8, 0]),
};

const TEXTS = [
  '',
  '\n',
  'é 😀\nb\n',
  'no final\nnewline',
  'a\r\nb\r\n',
  'a\r\nb',
  'a\rb\r',
  'a\r\nb\nc\r\r\n',
  'a\uFEFF\u2029\uFFFC\f\x1b',
];

for (const [name, bytes] of Object.entries(ENCODERS))
  test(`${name} comes back byte for byte, with any line ends`, async () => {
    for (const text of name === 'UTF-8' ? TEXTS : [...TEXTS, '\uFEFFa second mark']) {
      const file = file_with(bytes(text));
      const document = await open(file);
      ok(!document.is_modified() && !document.can_undo);
      await save(document);
      equal(bytes_of(file), bytes(text), JSON.stringify(text));
      await save(edited(document, 'ß'));
      equal(bytes_of(file), bytes(`${text}ß`), JSON.stringify(text));
    }
  });

test('new lines get the line ends of their file', async () => {
  const file = file_with('a\r\nb');
  await save(edited(await open(file), '\nc\r\nd'));
  equal(text_of(file), 'a\r\nb\r\nc\r\nd');
});

test('a legacy code page is refused as UTF-8, and kept once it is named', async () => {
  const samples = {
    'WINDOWS-1252': ['€é', [0x80, 0xe9]],
    'KOI8-R': ['да', [0xc4, 0xc1]],
    CP932: ['日本', [0x93, 0xfa, 0x96, 0x7b]],
  };
  for (const [encoding, [text, bytes]] of Object.entries(samples)) {
    const file = file_with(bytes);
    await rejects(open(file), /not valid UTF-8/);
    const document = await open(file, encoding);
    equal(document.text, text);
    await save(document);
    await rejects(save(edited(document, '😀')), new RegExp(`characters that ${encoding} lacks`));
    equal(bytes_of(file), bytes);
  }
  for (const [encoding] of LEGACY_ENCODINGS)
    equal((await open(file_with('a'), encoding)).text, 'a', encoding);
});

test('nothing is garbled: bytes that would not come back are refused', async () => {
  await rejects(open(file_with([0x81]), 'WINDOWS-1252'), /not valid WINDOWS-1252/);
  await rejects(open(file_with([0x87, 0x90]), 'CP932'), /not valid CP932/); // a second code for "≒"
  for (const bytes of [
    [0xff, 0xfe, 0x61],
    [0xff, 0xfe, 0x00, 0xd8],
    [0x61, 0xc3],
    [0xed, 0xa0, 0x80],
  ])
    await rejects(open(file_with(bytes)), /not valid UTF-/);
});

test('binary files, huge ones, and what is no file are refused', async () => {
  const folder = new_folder();
  run_in(folder, 'truncate', '-s', String(MAX_BYTES + 1), 'huge');
  run_in(folder, 'mkfifo', 'pipe');
  ok(MAX_BYTES >= 50 * 2 ** 20);
  await rejects(open(folder.get_child('huge')), /larger than 64.0.MB/);
  await rejects(open(folder.get_child('pipe')), /not a regular file/);
  await rejects(open(Gio.File.new_for_path('/dev/zero')), /not a regular file/);
  await rejects(open(folder), /is a folder/);
  await rejects(open(Gio.File.new_for_path('/bin/sh')), /binary file/);
  run_in(folder, 'ln', '-s', 'loop', 'loop');
  await rejects(open(folder.get_child('loop')), /leads to itself/);
  await rejects(open(file_with([...utf8('text\n'.repeat(200_000)), 0])), /binary file/);
});

test('a file of 50 MB loads and saves in steps', async () => {
  const file = file_with('A line of é and more, to fill half a hundred B.\r\n'.repeat(1_050_000));
  const sum = () => run_in(file.get_parent(), 'cksum', 'a.txt');
  const before = sum();
  ok(Number(before.split(' ')[1]) > 50 * 2 ** 20);
  const steps = [];
  const document = await Document.load(file, await read_file(file, unseen), (step) => steps.push(step));
  file.delete(null);
  await document.save(
    file,
    document.format,
    () => false,
    (step) => steps.push(step),
  );
  equal([sum(), steps.filter((step) => step === 1).length, steps.length > 100], [before, 2, true]);
});

test('a save replaces the file in one step, and keeps its mode and its links', async () => {
  const folder = new_folder();
  run_in(
    folder,
    'sh',
    '-c',
    `mkdir -p real/deep && echo old > real/a && chmod 751 real/a &&
    ln -s real/deep short && ln -s ../a real/deep/up && ln -s short/up link && ln -s real/new dangling`,
  );
  const real = folder.get_child('real/a');
  const document = edited(await open(folder.get_child('link')), 'new\n'.repeat(400_000));
  const seen = new Set();
  await document.save(
    document.file,
    PLAIN,
    () => true,
    () => seen.add(text_of(real)),
  );
  equal([[...seen], text_of(real).length], [['old\n'], 1_600_004]);
  equal(run_in(folder, 'stat', '-c', '%a %F', 'real/a', 'link'), '751 regular file\n777 symbolic link');

  await save(edited(await open(folder.get_child('dangling'))));
  equal(
    [run_in(folder, 'readlink', 'dangling'), run_in(folder, 'ls', '-A', 'real')],
    ['real/new', 'a\ndeep\nnew'],
  );
});

test('a file that changed on disk is not overwritten, even within one tick and at one size', async () => {
  const file = file_with('one');
  const document = edited(await open(file));
  run_in(
    file.get_parent(),
    'sh',
    '-c',
    'cp -p a.txt time && printf two > a.txt && touch -r time a.txt && rm time',
  );
  await rejects(save(document), /Another program has changed it/);
  equal(
    [text_of(file), run_in(file.get_parent(), 'ls', '-A'), document.is_modified()],
    ['two', 'a.txt', true],
  );

  const absent = await open(new_folder().get_child('b'));
  file_with('theirs', 'b', absent.file.get_parent());
  await rejects(save(absent), /Another program/);
});

test('what is typed during a save counts as unsaved, and so does an undo past one', async () => {
  const document = edited(await open(file_with('a')));
  const saving = save(document);
  edited(document, '?');
  await saving;
  equal([text_of(document.file), document.is_modified()], ['a!', true]);
  await save(document);
  ok(!document.is_modified());
  document.undo();
  ok(document.is_modified());
});

test('a name that is not printable UTF-8 can be shown and saved', async () => {
  const folder = new_folder();
  for (const [escaped, shown] of [
    ['bad%FF.txt', 'bad%FF.txt'],
    ['a%20b%0A%25', 'a b\uFFFD%'],
  ]) {
    const file = Gio.File.new_for_uri(`${folder.get_uri()}/${escaped}`);
    await save(edited(await open(file)));
    const document = edited(await open(file));
    await save(document);
    equal([document.name, text_of(file)], [shown, '!!']);
  }
});
