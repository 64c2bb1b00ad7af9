import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, until } from '../../scripts/desktop.js';
import { build, folder_with } from '../support/programs.js';
import { User } from '../support/user.js';
import { spin_until } from './spin.js';

const OLD = 'a line of the old text\n'.repeat(400_000);
const NEW = `x${OLD}`;

/** How much of the new text lies in `folder` under any other name than a.txt. */
function written_in(folder) {
  const drafts = readdirSync(folder).filter((name) => name !== 'a.txt');
  return Math.max(
    0,
    ...drafts.map((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0),
  );
}

/** Kills XfcApp at `count` points of a save, from its first byte to its last. */
export async function soak_saves(count) {
  const desktop = await Desktop.start();
  after(() => desktop.stop());
  const bundle = build('apps/xfcapp/main.ts', 'xfcapp');
  const outcomes = [];

  for (let point = 0; point < count; point++) {
    const share = point / (count - 1);
    test(`a kill at ${Math.round(share * 100)} % of a save leaves only the old file or the new one`, async (context) => {
      const folder = folder_with({ 'a.txt': OLD });
      const file = join(folder, 'a.txt');
      const user = new User(desktop, bundle, context, { args: [file] });
      await user.type('a.txt', 'x');
      await user.press('*a.txt', 'ctrl+s');
      spin_until(
        () => written_in(folder) >= Math.max(1, share * NEW.length) || statSync(file).size !== OLD.length,
      );
      await user.kill();

      outcomes.push([OLD, NEW].indexOf(readFileSync(file, 'utf8')));
      assert.notEqual(outcomes.at(-1), -1, `${statSync(file).size} bytes`);
      await user.sees_no('*a.txt');
      await until(() => readdirSync(folder).length === 1, 'the temporary file to go');
    });
  }
  test('some of those kills came before the save was done', () => assert.ok(outcomes.includes(0)));
}
