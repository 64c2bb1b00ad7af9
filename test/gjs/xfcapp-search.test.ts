// XfcApp's Find and Replace.
import { Gtk } from 'xfc-gjs';
import {
  assert_freed,
  assert_named,
  choose,
  click,
  close,
  equal,
  find,
  find_all,
  ok,
  press,
  test,
  type,
  until,
} from 'xfc-gjs/testing';
import { next_match, previous_match, replace_matches } from '../../apps/xfcapp/matches.ts';
import { file_with, text_of } from '../support/files.js';
import { outline } from '../support/menus.js';
import { offer, start, text } from '../support/xfcapp.js';

const selection = (app) => Object.values(app.editor.selection);
const entry = (label) => find({ label, type: Gtk.Entry });

test('matches are those that GTK finds, also among emoji and the signs of regular expressions', () => {
  const sample = '😀a.b A.B axb 😀😀 (é) [É] \\d $& ^a|b* {1}+? a.b';
  const buffer = new Gtk.TextBuffer({ text: sample });
  const range = ([found, start, end]) => found && { start: start.get_offset(), end: end.get_offset() };
  for (const words of ['a.b', '😀', '(é)', 'é', '[', '\\d', '$&', '^a|b*', '{1}+?', 'absent'])
    for (const match_case of [true, false])
      for (let offset = 0; offset <= buffer.get_char_count(); offset++) {
        const flags = match_case ? 0 : Gtk.TextSearchFlags.CASE_INSENSITIVE;
        const from = (place) => range(buffer.get_iter_at_offset(place).forward_search(words, flags, null));
        const all = [];
        for (let match = from(0); match; match = from(match.end)) all.push(match);
        const query = { text: words, match_case };
        equal(next_match(sample, query, offset), from(offset) || all[0], `${words} from ${offset}`);
        equal(
          previous_match(sample, query, offset),
          all.filter(({ start }) => start < offset).at(-1) ?? all.at(-1),
        );
      }
  equal(replace_matches('😀 a😀A z', { text: 'a', match_case: false }, '$&'), {
    start: 2,
    end: 5,
    text: '$&😀$&',
    count: 2,
  });
  equal(next_match(sample, { text: '', match_case: false }, 0), undefined);
});

test('the Edit menu of a window in use has Find and Replace', async () => {
  const app = await start();
  const [, { Edit }] = await outline(app.ui.get_widget('/MenuBar'));
  equal(Edit.slice(7), ['-', 'Find', 'Find Next', 'Find Previous', 'Find and Replace', '-', 'Preferences']);
  await choose('Edit', 'Find and Replace');
  await type('word');
  equal([(await entry('Find')).text, text(app)], ['word', '']);
  assert_named(app);
});

test('Find goes to each match in both directions, wraps, and says when there is none', async () => {
  const app = await start(file_with('one Two two\ntwo'));
  await press('ctrl+f');
  await type('two');
  equal([selection(app), find_all({ label: 'Replace with' })], [[4, 7], []]);
  for (const [key, offset] of [
    ['Return', 8],
    ['ctrl+g', 12],
    ['shift+Return', 8],
    ['shift+F3', 4],
    ['ctrl+shift+g', 12],
    ['F3', 4],
  ]) {
    await press(key);
    equal(selection(app), [offset, offset + 3], key);
  }
  await find({ text: 'Search wrapped' });
  await click({ name: 'Match case', role: 'checkbox' });
  equal(selection(app), [8, 11]);
  await click({ name: 'Next match', role: 'button' });
  equal(selection(app), [12, 15]);

  await type('x', await entry('Find'));
  await find({ text: 'Not found' });
  ok((await entry('Find')).has_css_class('error'));
  await press('BackSpace', 'Escape');
  equal([find_all({ type: Gtk.Entry }), selection(app), app.title], [[], [12, 15], 'a.txt']);
  await press('F3');
  await type('2');
  equal(text(app), 'one Two 2\ntwo');
});

test('Find suggests the selection, and scrolls to a match', async () => {
  const app = await start(file_with(`needle\n${'hay\n'.repeat(500)}needle`));
  await press('shift+End', 'ctrl+f');
  equal((await entry('Find')).text, 'needle');
  await press('Return');
  await find({ text: 'Line 502, column 1' });
  await until(() => app.editor.vadjustment.value > 5000);
});

test('Find shows a match in a long text that GTK is still measuring', async () => {
  const settings = Gtk.Settings.get_default();
  settings.gtk_enable_animations = true;
  try {
    const app = await start(file_with(`${'hay\n'.repeat(100_000)}needle${'\nhay'.repeat(50)}`));
    const { editor } = app;
    // A key, or until(), would wait until GTK is idle.
    while (editor.vadjustment.upper < 10_000) await new Promise((resolve) => setTimeout(resolve, 1));
    editor.select({ start: 400_000, end: 400_006 });
    const [, line_height] = editor.get_line_yrange(editor.buffer.get_start_iter());
    await until(() => editor.vadjustment.upper > 90_000 * line_height, { timeout: 60_000 });
    await until(
      () => Math.abs(editor.get_line_at_y(editor.get_visible_rect().y)[0].get_line() - 100_000) < 30,
    );
  } finally {
    settings.gtk_enable_animations = false;
  }
});

test('Undo in the bar takes a replacement back, until an entry changes again', async () => {
  const app = await start(file_with('one two two'));
  await press('ctrl+h', 't', 'w', 'o', 'alt+w', '2', 'Return');
  await click({ name: 'Replace All', role: 'button' });
  const field = await entry('Replace with');
  await press('ctrl+z');
  equal([text(app), field.text], ['one 2 two', '2']);
  await click(field);
  await press('ctrl+z');
  equal([text(app), field.text], ['one two two', '2']);
  await press('ctrl+y', 'End', 'BackSpace', 'ctrl+z');
  equal([text(app), field.text], ['one 2 two', '2']);
});

test('Replace takes one match at a time, and Replace All is one step to undo', async () => {
  const old = 'a cat\r\n😀 Cat\ncat\rcat.';
  const app = await start(file_with(old));
  await press('ctrl+h');
  await type('cat');
  await press('alt+w');
  await type('cats');
  await press('Return');
  equal([text(app), selection(app)], ['a cats\r\n😀 Cat\ncat\rcat.', [10, 13]]);
  await click({ name: 'Replace All', role: 'button' });
  equal(text(app), 'a catss\r\n😀 cats\ncats\rcats.');
  await find({ text: '4 replaced' });
  await press('Escape', 'ctrl+z');
  equal(text(app), 'a cats\r\n😀 Cat\ncat\rcat.');
  await press('ctrl+z');
  equal([text(app), app.title], [old, 'a.txt']);
});

test("a replacement's lines get the line end of the file", async () => {
  for (const end of ['\n', '\r\n', '\r']) {
    const file = file_with(`a,b${end}c`);
    const app = await start(file);
    await press('ctrl+h');
    (await entry('Find')).set_text(',b\r\n');
    (await entry('Replace with')).set_text('\r\nB\r');
    await press('alt+a');
    await until(() => app.title === '*a.txt');
    await app.files.save();
    equal(text_of(file), `a${end}B${end}c`);
    app.dispose();
  }
});

test('the keys and items of the Edit menu work on the entry while the user is in it', async () => {
  const app = await start(file_with('some text'));
  await type('x');
  offer('text');
  await press('ctrl+f', 'ctrl+v');
  const field = await entry('Find');
  await until(() => field.text === 'text');
  await press('ctrl+a', 'ctrl+x');
  equal(field.text, '');
  await press('ctrl+z');
  equal(field.text, 'text');
  await press('End');
  await choose('Edit', 'Paste');
  await until(() => field.text === 'texttext');
  equal(text(app), 'xsome text');
  await click(app.editor);
  await press('ctrl+z');
  equal([text(app), field.text], ['some text', 'texttext']);
});

test('a window is freed after a search', () =>
  assert_freed(async () => {
    const app = await start(file_with('a'));
    await press('ctrl+h', 'a', 'ctrl+a', 'ctrl+c');
    await close(app);
    return app;
  }));
