// What "xfc new --adwaita" starts with.
import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { folder_with, xfc } from './support/programs.js';

const MORE_TESTS = `
  import { choose, equal, find, launch, press, test, until } from 'xfc-gjs/testing';
  import '../src/main.js';

  for (const [item, ...texts] of [
    ['About Modern', '0.1.0'],
    ['Preferences', 'Appearance', 'Dark Style'],
    ['Keyboard Shortcuts', 'Ctrl+G', 'Close Window', 'Quit'],
  ])
    test('the primary menu has ' + item, async () => {
      await launch();
      await choose('Main Menu', item);
      for (const text of texts) await find({ text });
    });

  test('Ctrl+Q ends it', async () => {
    const application = await launch();
    let has_ended = false;
    application.signal_shutdown().connect(() => (has_ended = true));
    application.open_window();
    await until(() => application.active_window.is_active);
    await press('ctrl+q');
    await until(() => has_ended);
    equal(application.get_windows(), []);
  });`;

test('a libadwaita project has a primary menu, About, Preferences and shortcuts', () => {
  const [cwd, modules] = [join(folder_with(), 'modern'), folder_with()];
  assert.equal(xfc(['new', cwd, '--id', 'org.example.Modern', '--adwaita']).status, 0);
  symlinkSync(root, join(modules, 'xfc-gjs'));
  symlinkSync(modules, join(cwd, 'node_modules'));
  writeFileSync(join(cwd, 'test/more.test.ts'), MORE_TESTS);
  const { stdout, stderr } = xfc(['test'], { cwd });
  assert.match(stdout, /\n7 passed, 0 failed/, stdout + stderr);
});
