// XfcApp as a process, used from outside.
import assert from 'node:assert/strict';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, until } from '../scripts/desktop.js';
import { UNPRIVILEGED } from './support/installing.js';
import { build, execute, folder_with } from './support/programs.js';
import { User } from './support/user.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const bundle = build('apps/xfcapp/main.ts', 'xfcapp');
const QUESTION = 'XfcApp';

async function sees(user, title, text) {
  assert.ok(
    (await user.widgets(title)).some(({ name }) => name.includes(text)),
    text,
  );
}

test('each file gets a window, and Quit asks about the changed one', async (context) => {
  const folder = folder_with({ 'a.txt': 'a', 'notes & <b>_1.txt': readFileSync('LICENSE') });
  const [plain, awkward] = readdirSync(folder).sort();
  const user = new User(desktop, bundle, context, { args: [join(folder, awkward)] });
  await user.photograph(awkward, 'xfcapp-file');
  await user.find(awkward, 'button', 'Save');
  await user.type(awkward, 'Hello ');
  assert.equal(execute(['gjs', '-m', bundle, plain], { env: desktop.env, cwd: folder }).status, 0);
  await user.press(plain, 'ctrl+q');
  await user.photograph(QUESTION, 'xfcapp-question');
  await sees(user, QUESTION, `Save the changes to “${awkward}”?`);
  await user.press(QUESTION, 'Return');
  await user.sees_it_exit();
  assert.match(readFileSync(join(folder, awkward), 'utf8'), /^Hello MIT License/);
});

test("keys that are typed in one window do not reach another's question", async (context) => {
  const folder = folder_with({ a: 'a', b: 'b' });
  const user = new User(desktop, bundle, context, { args: [join(folder, 'a'), join(folder, 'b')] });
  await user.type('b', 'unwanted');
  await user.close('*b');
  await user.window(QUESTION);
  desktop.ask('wmctrl', '-F', '-a', 'a');
  await user.press('a', 'x', 'Return', 'ctrl+s');
  await until(() => readFileSync(join(folder, 'a'), 'utf8') === 'x\na', 'the save');
  assert.equal(readFileSync(join(folder, 'b'), 'utf8'), 'b');
});

test('preferences and the size of the window persist', async (context) => {
  const env = { HOME: folder_with(), GSETTINGS_BACKEND: 'keyfile' };
  const size = async (user) =>
    desktop
      .ask('xdotool', 'getwindowgeometry', await user.window('Untitled'))
      .match(/\d+x\d+/g)
      .at(-1);

  const user = new User(desktop, bundle, context, { env });
  desktop.ask('xdotool', 'windowsize', await user.window('Untitled'), '900', '400');
  await user.press('Untitled', 'ctrl+comma');
  await user.photograph('Preferences', 'xfcapp-preferences');
  await user.press('Preferences', 'alt+w', 'alt+b', 'alt+e', 'Escape');
  await user.photograph('Untitled', 'xfcapp-labels');
  await user.close('Untitled');
  await user.sees_it_exit();

  const again = new User(desktop, bundle, context, { env });
  assert.equal(await size(again), '900x400');
  await again.press('Untitled', 'ctrl+comma');
  const checked = (await again.widgets('Preferences')).filter(({ states }) => states.includes('checked'));
  assert.deepEqual(
    checked.map(({ name }) => name),
    ['Text below icons', 'Before the message'],
  );
});

const FAILURES = {
  'a read-only folder': [(folder) => chmodSync(folder, 0o555), UNPRIVILEGED, 'You lack the permission'],
  'a read-only file': [
    (folder) => chmodSync(join(folder, 'a.txt'), 0o444),
    UNPRIVILEGED,
    'The file is read-only',
  ],
  // A limit on the size of files stops the write part of the way, as a full disk does.
  'no more room': [
    () => {},
    ['bash', '-c', 'trap "" XFSZ; ulimit -f 1024; exec "$@"', '-'],
    'File too large',
  ],
};

for (const [name, [prepare, wrapper, reason]] of Object.entries(FAILURES))
  test(`a save that meets ${name} says why, and keeps the text and the old file`, async (context) => {
    const old = 'a line\n'.repeat(200_000);
    const folder = folder_with({ 'a.txt': old });
    prepare(folder);
    context.after(() => chmodSync(folder, 0o755));
    const user = new User(desktop, bundle, context, { args: [join(folder, 'a.txt')], wrapper });
    await user.type('a.txt', 'x');
    await user.press('*a.txt', 'ctrl+s');
    await sees(user, QUESTION, reason);
    await user.press(QUESTION, 'Return');
    await user.window('*a.txt');
    assert.deepEqual(
      [readdirSync(folder), readFileSync(join(folder, 'a.txt'), 'utf8') === old],
      [['a.txt'], true],
    );
  });
