// The tutorial shows its files as they are, and each step runs.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root } from '../scripts/commands.js';
import { Desktop } from '../scripts/desktop.js';
import { build, folder_with, xfc } from './support/programs.js';
import { User } from './support/user.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const source = join(root, 'docs/tutorial');
const read = (name) => readFileSync(join(source, name), 'utf8');

test('each block of code is a file, and each file is shown', () => {
  const page = read('../tutorial.md');
  const shown = [...page.matchAll(/\(tutorial\/(.+?)\):\n\n```\w+\n(.*?)^```$/gms)].map(([, name, code]) => [
    name,
    code,
  ]);
  assert.deepEqual(
    shown.sort(),
    readdirSync(source)
      .sort()
      .map((name) => [name, read(name)]),
  );
  assert.equal(page.match(/^```(?!sh$)\w+$/gm).length, shown.length + 1); // and the test
});

for (const step of ['Frame', 'Menus', 'Shell', 'Editor'])
  test(`the step ${step} runs`, async (context) => {
    const folder = folder_with();
    cpSync(source, folder, { recursive: true });
    const main = read('main.ts')
      .replace('Notes as', `${step} as`)
      .replace('notes.js', `${step.toLowerCase()}.js`);
    writeFileSync(join(folder, 'main.ts'), main);
    const user = new User(desktop, build(join(folder, 'main.ts')), context);
    await (step === 'Frame' ? user.close('Notes') : user.press('Notes', 'ctrl+q'));
    await user.sees_it_exit();
  });

test('the last step counts, clears and quits', async (context) => {
  const user = new User(desktop, build(join(source, 'main.ts')), context);
  await user.type('Notes', 'Hello');
  await user.find('Notes', 'label', '5');
  await user.photograph('Notes', 'tutorial');
  await user.press('Notes', 'ctrl+l', 'ctrl+q');
  await user.sees_it_exit();
});

test('its test passes', () => {
  const [, code] = /notes\.test\.ts.*?```ts\n(.*?)```/s.exec(read('../tutorial.md'));
  const cwd = folder_with({ 'package.json': '{}', 'test/notes.test.ts': code });
  cpSync(source, join(cwd, 'src'), { recursive: true });
  assert.match(xfc(['test'], { cwd }).stdout, /\n1 passed, 0 failed/);
});
