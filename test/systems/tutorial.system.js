// Types the commands of the first two pages as they stand there.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root } from '../../scripts/commands.js';
import { Desktop, until } from '../../scripts/desktop.js';
import { NEW_USERS, system_of } from '../support/new-user.js';
import { User } from '../support/user.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const read = (page) => readFileSync(join(root, 'docs', page), 'utf8');
const pages = read('getting-started.md').split('## A single file')[0] + read('tutorial.md');
const blocks = [...pages.matchAll(/([^\n]*)\n\n```(\w+)\n(.*?)^```$/gms)];

const OPENS_A_WINDOW = /^(npm start|npx xfc run|notes$)/;

for (const [suite, user] of NEW_USERS)
  test(`on ${suite} as ${user}, the tutorial ends in an installed package`, async (context) => {
    const system = system_of(suite, user, context);
    system.write(
      '/etc/apt/apt.conf.d/90yes',
      'APT::Get::Assume-Yes "true";\nAPT::Install-Recommends "false";\n',
    );
    system.run('git config --global user.name test && git config --global user.email test@example.org', {
      user,
    });
    let folder = '~/xfc-gjs';

    async function type(line) {
      if (line.startsWith('cd ')) return (folder = line.slice(3));
      const script = `cd ${folder}\n${user === 'root' ? line.replace(/^sudo /, '') : line}`;
      if (!OPENS_A_WINDOW.test(line))
        return system.run(script, { user, env: { DEBIAN_FRONTEND: 'noninteractive' } });
      const env = { DISPLAY: desktop.env.DISPLAY, GSK_RENDERER: 'cairo', GTK_A11Y: 'none' };
      const reader = new User(
        desktop,
        system.command(script, { user, env, shared: ['/tmp/.X11-unix'] }),
        context,
      );
      await until(() => desktop.windows().length > 0, `the window of "${line}"`, 120_000);
      await reader.press('Notes', 'ctrl+q');
      assert.equal(await reader.exit, 0, reader.complaints);
    }

    for (const [, before, language, code] of blocks)
      if (language === 'sh') for (const line of code.trim().split('\n')) await type(line);
      else {
        const [, name] = /`([^`]+)`[^`]*$/.exec(before);
        system.run(`cat > ${folder}/${name.includes('/') ? '' : 'src/'}${name}`, { user, input: code });
      }
    assert.match(
      system.run('dpkg-query --search /usr/bin/notes; notes --version'),
      /^notes: .*\nNotes 0.1.0\n$/,
    );
  });
