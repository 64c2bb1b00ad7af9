// XfcApp's unsaved text at a logout.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root } from '../scripts/commands.js';
import { Desktop, until } from '../scripts/desktop.js';
import { Drafts } from './support/drafts.js';
import { build, folder_with } from './support/programs.js';
import { User } from './support/user.js';

const desktop = await Desktop.start();
after(() => desktop.stop());
desktop.env.GTK_A11Y = 'none'; // or the accessibility bus would answer the logout too

const bundle = build('apps/xfcapp/main.ts', 'xfcapp');

test('unsaved text holds a logout up, and is in its draft when the logout goes on', async (context) => {
  const manager = desktop.spawn('gjs', ['-m', join(root, 'test/support/session-manager.js'), 'gnome']);
  const closed = once(manager, 'close');
  context.after(() => (manager.stdin.end(), closed));
  let calls = '';
  manager.stdout.on('data', (data) => (calls += data));
  const hears = (pattern) => until(() => pattern.test(calls), `the call ${pattern}`);
  await hears(/ready/);

  const drafts = new Drafts();
  const args = [join(folder_with({ 'a.txt': 'old' }), 'a.txt')];
  const user = new User(desktop, bundle, context, { args, env: drafts.env });
  await hears(/"RegisterClient"/);
  await user.type('a.txt', 'x');
  await hears(/"Inhibit".*“a.txt” is not saved/);
  await user.press('*a.txt', 'ctrl+s');
  await hears(/"Uninhibit"/);
  await user.type('a.txt', 'y');
  await hears(/"Uninhibit"[^]*"Inhibit"/);
  manager.stdin.write('end\n');
  await hears(/"EndSessionResponse"/);
  assert.deepEqual(drafts.texts(), ['xyold']);
  await user.sees_it_exit();
});
