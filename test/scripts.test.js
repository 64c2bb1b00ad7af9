// npm start, npm test and their set-up.
import assert from 'node:assert/strict';
import { chmodSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../scripts/commands.js';
import { execute, folder_with } from './support/programs.js';

const headless = {
  ...process.env,
  DISPLAY: undefined,
  WAYLAND_DISPLAY: undefined,
  NODE_TEST_CONTEXT: undefined,
};

test('with no display, npm start saves a screenshot and says where', () => {
  const file = join(root, '_build/screenshots/table.png');
  rmSync(file, { force: true });
  const { status, stdout } = execute(['npm', 'start', '--', 'table'], { cwd: root, env: headless });
  assert.equal(status, 0);
  assert.ok(stdout.includes(file), stdout);
  assert.equal(readFileSync(file).toString('latin1', 1, 4), 'PNG');
});

test('npm run pictures makes each picture of the manual', () => {
  const folder = folder_with();
  assert.equal(execute(['npm', 'run', 'pictures', '--', folder], { cwd: root, env: headless }).status, 0);
  assert.deepEqual(readdirSync(folder), readdirSync(join(root, 'docs/images')));
});

test('npm start lists the programs when it is given another name', () => {
  const { status, stderr } = execute(['npm', 'start', '--', 'nope'], { cwd: root, env: headless });
  assert.equal(status, 1);
  assert.match(stderr, /no program "nope".*hello-world/);
});

/** Runs the installer where `commands` only print how they were called, and dpkg knows of gjs alone. */
function install({ commands, is_root, answer = '' }) {
  const scripts = { 'dpkg-query': 'echo "gjs installed"', env: 'shift; "$@"' };
  const bin = folder_with(
    Object.fromEntries(
      commands.map((name) => [name, `#!/bin/sh\n${scripts[name] ?? `echo ${name} "$@"`}\n`]),
    ),
  );
  for (const name of readdirSync(bin)) chmodSync(join(bin, name), 0o755);
  symlinkSync(process.execPath, join(bin, 'node'));
  const source = `(await import('./scripts/system-packages.js')).install_system_packages(['run'], ${is_root})`;
  return execute(['node', '--input-type=module', '-e', source], {
    cwd: root,
    env: { PATH: bin },
    input: answer,
  });
}

const DEBIAN = ['apt-get', 'dpkg-query', 'env', 'sudo'];

test('root installs the missing packages unasked', () => {
  const { status, stdout } = install({ commands: DEBIAN, is_root: true });
  assert.equal(status, 0);
  assert.match(
    stdout,
    /^apt-get -qq update\napt-get -qq install --yes --no-install-recommends gir1\.2-gtk-4\.0 /,
  );
});

test('anyone else is asked before sudo is used', () => {
  assert.match(install({ commands: DEBIAN, is_root: false, answer: 'y\n' }).stdout, /^sudo .* install /m);
  for (const answer of ['n\n', '\n', '']) {
    const { status, stdout, stderr } = install({ commands: DEBIAN, is_root: false, answer });
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /with sudo\? \[y\/N\]/);
  }
});

test('other systems get their package list', () => {
  const { status, stderr } = install({ commands: [], is_root: true });
  assert.equal(status, 1);
  assert.match(stderr, /Fedora: dnf install gjs gtk4 gtk4-devel .*\n.*Arch: +pacman -S --needed gjs gtk4 /);
});

test('the linter refuses a cycle, an import from a higher floor, and GTK where none belongs', async () => {
  // Where CI is set, the parser would otherwise read each file from the disk, and not the text that it is given.
  const parserOptions = { disallowAutomaticSingleRunInference: true };
  const eslint = new ESLint({ cwd: root, overrideConfig: { languageOptions: { parserOptions } } });
  const faults = [
    ['src/sigc/lifetime.ts', "export { signal } from './signal.js';", 'import-x/no-cycle'],
    [
      'src/object/errors.ts',
      "export { FILL } from '../gtk/toolkit/constants.js';",
      'import-x/no-restricted-paths',
    ],
    [
      'src/gtk/toolkit/focus.ts',
      "export { idle_signal } from '../../app/g.js';",
      'import-x/no-restricted-paths',
    ],
    [
      'src/gtk/layout/hbox.ts',
      "export { Label } from '../widgets/label.js';",
      'import-x/no-restricted-paths',
    ],
    ['src/gtk/menus/tree.ts', "export { HBox } from '../index.js';", 'import-x/no-restricted-paths'],
    ['build/bundler/assets.ts', "export { run } from '../commands/run.js';", 'import-x/no-restricted-paths'],
    ['src/sigc/slot.ts', "import 'gi://GLib';", 'no-restricted-imports'],
    ['apps/table/main.ts', "import '../../src/index.js';", 'no-restricted-imports'],
  ];
  for (const [filePath, source, rule] of faults) {
    const [{ messages }] = await eslint.lintText(source, { filePath });
    assert.ok(
      messages.some(({ ruleId }) => ruleId === rule),
      `${source}: ${JSON.stringify(messages)}`,
    );
  }
});

test('the check of the API fails, and shows the line, when a recorded method is gone', () => {
  const recorded = readFileSync(join(root, 'api-report.md'), 'utf8');
  const folder = folder_with({ 'old.md': recorded.replace(/ +pack_end\(/, '    pack_middle(): void;\n$&') });
  const { status, stdout, stderr } = execute(
    [process.execPath, 'scripts/api/report.js', '--check', join(folder, 'old.md')],
    { cwd: root },
  );
  assert.deepEqual([status, stdout.match(/^[-+] .*/gm)], [1, ['-    pack_middle(): void;']]);
  assert.match(stderr, /The public API has changed/);
});

test('the bare esbuild that the benchmarks compare with can bundle the framework', () => {
  const output = join(folder_with({}), 'built.js');
  const command = [process.execPath, 'bench/bare-esbuild.js', 'apps/xfcapp/main.ts', output];
  const { status, stderr } = execute(command, { cwd: root });
  assert.equal(status, 0, stderr);
  assert.match(readFileSync(output, 'utf8'), /XfcAction/);
});
