// The commands of a new project's CI workflow, on the system that it asks for.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { CleanSystem } from '../support/clean-system.js';
import { commit_all, succeed } from '../support/installing.js';
import { folder_with, xfc } from '../support/programs.js';

test('it tests and packages the project', (context) => {
  const cwd = join(folder_with(), 'notes');
  assert.equal(xfc(['new', cwd, '--id', 'org.example.Notes', '--adwaita']).status, 0);
  succeed(['npm', 'install', '--package-lock-only'], { cwd });
  commit_all(cwd);
  const { container, steps } = parse(readFileSync(join(cwd, '.github/workflows/ci.yml'), 'utf8')).jobs.build;
  assert.equal(container, 'debian:13');

  const system = new CleanSystem('trixie');
  context.after(() => system.remove());
  system.run('mkdir /workspace');
  for (const { uses, run, env } of steps)
    if (run) system.run(`cd /workspace\n${run}`, { env });
    else if (uses.startsWith('actions/checkout')) {
      system.copy_in(cwd, '/workspace');
      system.run('chown 1001 /workspace'); // as the runner's is, which makes git wary
    }
  assert.match(
    system.run(`cd /workspace/${steps.at(-1).with.path} && echo *.deb *.noarch.rpm *.json`),
    /^notes_0.1.0-1_all.deb notes-0.1.0-1.noarch.rpm org.example.Notes.json$/m,
  );
});
