import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { Desktop, until } from '../../scripts/desktop.js';
import { Drafts, QUESTION } from '../support/drafts.js';
import { build, folder_with } from '../support/programs.js';
import { User } from '../support/user.js';
import { spin_until } from './spin.js';

/** Large enough for a kill to hit the write of its draft. */
const OLD = 'a line of the old text, é\r\n'.repeat(100_000);

const drafted = (typed) => typed + OLD.replaceAll('\r\n', '\n');

/**
 * Each ends a program whose text begins with "a", as does its draft, and gives the beginnings that may come back.
 * `share` moves the moment, from 0 to 1 over the rounds.
 */
const MOMENTS = {
  async 'during the write of a draft'({ user, drafts, share }) {
    const [draft] = drafts.files();
    const size_of = (file) => statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    const old_size = size_of(draft);
    await user.type('*a.txt', 'b');
    const is_far_enough = (file) => file !== draft && size_of(file) >= share * old_size;
    spin_until(() => drafts.files().some(is_far_enough) || size_of(draft) !== old_size);
    await user.kill();
    return ['a', 'ab'];
  },

  async 'by SIGTERM, before the draft is due'({ user, drafts }) {
    await user.press('*a.txt', 'ctrl+z');
    await drafts.hold();
    await user.type('a.txt', 'b');
    await user.signal('*a.txt', 'SIGTERM');
    await user.exit;
    return ['b'];
  },

  async 'while the user types'({ user, drafts, share }) {
    await user.type('*a.txt', 'b');
    await drafts.hold(drafted('ab'));
    await user.type('*a.txt', 'cd');
    await setTimeout(share * 1500);
    await user.kill();
    return ['ab', 'abc', 'abcd'];
  },

  async 'in the middle of its orderly end'({ user, share }) {
    await user.type('*a.txt', 'b');
    await user.signal('*a.txt', 'SIGTERM');
    await setTimeout(share * 200);
    await user.kill();
    return ['a', 'ab'];
  },

  async 'again, as it restores the draft'({ user, start, share }) {
    await user.kill();
    const second = await start();
    await second.press(QUESTION, 'Return');
    await setTimeout(share * 600);
    await second.kill();
    return ['a'];
  },
};

/** Kills XfcApp `rounds` times in each of those ways while it has unsaved text, and gets the text back. */
export async function soak_drafts(rounds) {
  const desktop = await Desktop.start();
  after(() => desktop.stop());
  const bundle = build('apps/xfcapp/main.ts', 'xfcapp');

  for (let round = 0; round < rounds; round++)
    for (const [moment, end] of Object.entries(MOMENTS))
      test(`the text comes back when XfcApp is killed ${moment} (round ${round + 1})`, async (context) => {
        const drafts = new Drafts();
        const file = join(folder_with({ 'a.txt': OLD }), 'a.txt');
        const start = async (...args) => {
          await until(() => desktop.windows().length === 0, 'the windows to go');
          return new User(desktop, bundle, context, { args, env: drafts.env });
        };
        const user = await start(file);
        await user.type('a.txt', 'a');
        await drafts.hold(drafted('a'));
        const beginnings = await end({ user, drafts, start, share: round / Math.max(1, rounds - 1) });
        assert.ok(readFileSync(file, 'utf8') === OLD, 'the file has changed');

        const next = await (round % 2 ? start(file) : start());
        await next.press(QUESTION, 'Return');
        await next.press('*a.txt', 'ctrl+s');
        await next.close('a.txt');
        await next.sees_it_exit();
        const saved = readFileSync(file, 'utf8');
        assert.ok(
          beginnings.some((typed) => saved === typed + OLD),
          saved.slice(0, 40),
        );
        assert.deepEqual(drafts.files(), []);
      });
}
