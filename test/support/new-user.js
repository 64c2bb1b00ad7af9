// Someone who has a clean Debian with git and Node, and a clone of the checkout in ~/xfc-gjs.
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { CleanSystem } from './clean-system.js';
import { commit_all, copy_of_checkout, succeed } from './installing.js';

/** Each system with each user, of whom the second may use sudo. */
export const NEW_USERS = ['bookworm', 'trixie'].flatMap((suite) =>
  ['root', 'user'].map((user) => [suite, user]),
);

const checkout = copy_of_checkout('xfc-gjs');
commit_all(checkout);

export function system_of(suite, user, context) {
  const system = new CleanSystem(suite);
  context.after(() => system.remove());
  system.install(
    `git ca-certificates ${suite === 'bookworm' ? '' : 'nodejs npm'} ${user === 'root' ? '' : 'sudo'}`,
  );
  if (suite === 'bookworm') {
    // Its own Node is too old.
    system.copy_in(process.execPath, '/usr/local/bin/node');
    system.copy_in(
      join(realpathSync(succeed(['sh', '-c', 'command -v npm']).trim()), '../..'),
      '/usr/local/lib/npm',
    );
    system.run('for name in npm npx; do ln -s ../lib/npm/bin/$name-cli.js /usr/local/bin/$name; done');
  }
  if (user !== 'root')
    system.run(
      `useradd --create-home ${user} && echo '${user} ALL=(ALL) NOPASSWD: ALL' > /etc/sudoers.d/${user}`,
    );
  succeed(['git', 'bundle', 'create', join(system.root, 'srv/xfc-gjs.bundle'), 'HEAD'], { cwd: checkout });
  system.run('git clone -q /srv/xfc-gjs.bundle xfc-gjs', { user });
  return system;
}
