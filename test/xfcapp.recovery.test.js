// XfcApp's unsaved text, from one process to the next.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, until } from '../scripts/desktop.js';
import { Drafts, QUESTION } from './support/drafts.js';
import { build, execute, folder_with } from './support/programs.js';
import { User } from './support/user.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const bundle = build('apps/xfcapp/main.ts', 'xfcapp');
const titles = () =>
  desktop
    .windows()
    .map(({ title }) => title)
    .sort();

/** A file, and a way to start XfcApp again and again with the same drafts. */
function scene(context, contents = 'old', env = {}) {
  const drafts = new Drafts();
  const folder = folder_with({ 'a.txt': contents, 'b.txt': 'other' });
  const start = (...names) =>
    new User(desktop, bundle, context, {
      args: names.map((name) => join(folder, name)),
      env: { ...drafts.env, ...env },
    });
  const kill = async (user, title, signal = 'SIGKILL') => {
    await user.signal(title, signal);
    await user.exit;
    await until(() => titles().length === 0, 'the windows to go');
  };
  const crash_with_changes = async (text = 'xold') => {
    const user = start('a.txt');
    await user.type('a.txt', 'x');
    await drafts.hold(text);
    await kill(user, '*a.txt');
  };
  return { drafts, folder, file: join(folder, 'a.txt'), start, kill, crash_with_changes };
}

/** Waits until the accessible objects of a window meet `condition`. */
async function shows(user, title, condition, what = condition) {
  for (const deadline = Date.now() + 30_000; !condition(await user.widgets(title));)
    assert.ok(Date.now() < deadline, `"${title}" does not show: ${what}`);
}

const sees = (user, title, text) =>
  shows(user, title, (widgets) => widgets.some(({ name }) => name.includes(text)), text);

for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP'])
  test(`the last key before ${signal} is in the draft, and a bare start offers it`, async (context) => {
    const { drafts, file, start, kill } = scene(context);
    const user = start('a.txt');
    await user.type('a.txt', 'x');
    await kill(user, '*a.txt', signal);
    assert.deepEqual([drafts.texts(), user.complaints], [['xold'], '']);

    const next = start();
    await next.press(QUESTION, 'Return');
    await next.press('*a.txt', 'ctrl+s');
    await next.close('a.txt');
    await next.sees_it_exit();
    assert.deepEqual([readFileSync(file, 'utf8'), drafts.files()], ['xold', []]);
  });

test('a restored text saves to the same bytes, and knows which text is the saved one', async (context) => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const { drafts, file, start, crash_with_changes } = scene(context, utf16('é😀\r\n'));
  await crash_with_changes('xé😀\n');
  const user = start('a.txt');
  await user.photograph(QUESTION, 'xfcapp-restore');
  await user.press(QUESTION, 'Return');
  await user.press('*a.txt', 'Delete');
  await drafts.hold();
  await user.press('a.txt', 'ctrl+z', 'ctrl+s');
  await until(() => readFileSync(file).equals(utf16('xé😀\r\n')), 'the save');
  await user.window('a.txt');
  assert.deepEqual(titles(), ['a.txt']);
});

test('a restored text notices that its file changed meanwhile', async (context) => {
  const { file, start, crash_with_changes } = scene(context);
  await crash_with_changes();
  writeFileSync(file, 'theirs');
  const user = start('a.txt');
  await user.press(QUESTION, 'Return');
  await user.press('*a.txt', 'ctrl+s');
  await sees(user, QUESTION, '“a.txt” has changed on disk.');
  assert.equal(readFileSync(file, 'utf8'), 'theirs');
});

test('the text of a deleted file outlives SIGTERM', async (context) => {
  const { file, start, kill } = scene(context);
  const user = start('a.txt');
  await user.window('a.txt');
  rmSync(file);
  await kill(user, 'a.txt', 'SIGTERM');
  const next = start('a.txt');
  await next.press(QUESTION, 'Return');
  await next.press('*a.txt', 'ctrl+s');
  await next.window('a.txt');
  assert.equal(readFileSync(file, 'utf8'), 'old');
});

test('a start with another file leaves the keys to that, and offers the draft in a notice', async (context) => {
  const { start, crash_with_changes } = scene(context);
  await crash_with_changes();
  const user = start('b.txt');
  await sees(user, 'b.txt', 'There is unsaved text of “a.txt”');
  await user.press('b.txt', 'y', 'ctrl+h');
  await user.photograph('*b.txt', 'xfcapp-notice');
  await user.press('*b.txt', 'alt+o');
  await user.press(QUESTION, 'Return');
  await user.window('*a.txt');
  assert.deepEqual(titles(), ['*a.txt', '*b.txt']);
});

test('Later, Escape, and a kill during or after the offer lose nothing; only Discard does', async (context) => {
  const { drafts, start, kill, crash_with_changes } = scene(context);
  await crash_with_changes();
  for (const [key, title] of [
    ['alt+l', 'Untitled'],
    ['Escape', 'Untitled'],
    ['shift', QUESTION],
    ['Return', '*a.txt'],
  ]) {
    const user = start();
    await user.press(QUESTION, key);
    await kill(user, title, key === 'Escape' ? 'SIGTERM' : 'SIGKILL');
    assert.deepEqual([drafts.texts(), user.complaints], [['xold'], ''], key);
  }
  const user = start();
  await user.press(QUESTION, 'alt+d');
  await user.close('Untitled');
  await user.sees_it_exit();
  assert.deepEqual(drafts.files(), []);
});

test('each of several drafts is offered, also one with no file', async (context) => {
  const { drafts, start, kill } = scene(context);
  const user = start('a.txt');
  await user.type('a.txt', 'x');
  await drafts.hold('xold');
  assert.equal(execute(['gjs', '-m', bundle, '--new-window'], { env: desktop.env }).status, 0);
  await user.type('Untitled', 'words');
  await drafts.hold('xold', 'words');
  await kill(user, '*Untitled');

  const next = start();
  await sees(next, QUESTION, 'words');
  await next.press(QUESTION, 'Return');
  await until(() => titles().includes('*Untitled'), 'the first text');
  await next.press(QUESTION, 'Return');
  await next.window('*a.txt');
  assert.deepEqual(
    [titles(), drafts.texts()],
    [
      ['*Untitled', '*a.txt'],
      ['words', 'xold'],
    ],
  );
});

test('without a session bus, the draft of a process that still runs is not offered', async (context) => {
  const env = { DBUS_SESSION_BUS_ADDRESS: 'disabled:', GTK_A11Y: 'none' };
  const { drafts, start, crash_with_changes } = scene(context, 'old', env);
  await crash_with_changes();
  const living = start('b.txt');
  await living.type('b.txt', 'y');
  await drafts.hold('xold', 'yother');

  // The newest is offered first, and that would be the living one.
  const user = start();
  await user.press(QUESTION, 'Return');
  await user.press('*a.txt', 'ctrl+s');
  await user.close('a.txt');
  await user.sees_it_exit();
  assert.deepEqual([titles(), drafts.texts()], [['*b.txt'], ['yother']]);
});

test('a damaged draft and a newer one are named and left alone, and a needless one goes', async (context) => {
  const { drafts, file, start, crash_with_changes } = scene(context);
  await crash_with_changes();
  writeFileSync(file, 'xold');
  const folder = join(drafts.folder, 'ended');
  mkdirSync(folder);
  const odd = { [join(folder, 'a.draft')]: '{"vers', [join(folder, 'b.draft')]: '{"version":2}\n' };
  for (const [path, contents] of Object.entries(odd)) writeFileSync(path, contents);

  const user = start();
  await sees(user, 'Untitled', `“${folder}/a.draft” cannot be restored. It is damaged.`);
  await sees(user, 'Untitled', `“${folder}/b.draft” cannot be restored. It is from a newer version`);
  await user.close('Untitled');
  await user.sees_it_exit();
  assert.deepEqual(Object.fromEntries(drafts.files().map((path) => [path, readFileSync(path, 'utf8')])), odd);
});

test('the next start has the recent files of the last', async (context) => {
  const { start } = scene(context, 'old', { XDG_DATA_HOME: folder_with() });
  const user = start('a.txt');
  await user.close('a.txt');
  await user.sees_it_exit();

  const next = start();
  await next.press('Untitled', 'alt+f');
  // GTK 4.18 gives a screen reader no names for the items. There are three menus, five commands and the file.
  await shows(next, 'Untitled', (widgets) => widgets.filter(({ role }) => role === 'menu item').length === 9);
  await next.press('Untitled', 'Up', 'Up', 'Return');
  await next.window('a.txt');
});

test('a file that the command line names again gets no second window', async (context) => {
  const { folder, start } = scene(context);
  symlinkSync('a.txt', join(folder, 'link'));
  const user = start('a.txt', 'link', 'a.txt', 'b.txt');
  await user.window('b.txt');
  assert.equal(execute(['gjs', '-m', bundle, 'link'], { env: desktop.env, cwd: folder }).status, 0);
  await user.window('a.txt');
  assert.deepEqual(titles(), ['a.txt', 'b.txt']);
});
