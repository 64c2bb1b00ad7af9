import assert from 'node:assert/strict';
import { test } from 'node:test';
import { NEW_USERS, system_of } from '../support/new-user.js';

for (const [suite, user] of NEW_USERS)
  test(`the README's two commands work on ${suite} as ${user}`, (context) => {
    const system = system_of(suite, user, context);
    const run = (command) => system.run(`cd xfc-gjs && ${command}`, { user, input: 'y\n' });
    assert.match(run('npm start'), /Its screenshot is .*xfcapp.png/);
    assert.match(run('npm test'), /\nAll passed.\n$/);
  });
