// Each input is read right, or refused with its name and the cause: size, nesting, and what is no plain file.
import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { execute } from './support/programs.js';
import { assert_refused, project_with } from './support/refusals.js';

const IMPORTER = "import file from './a.ui'; print(file.length);";
const TEXT = '<property name="label" translatable="yes">Innermost</property>';
const nested_ui = (levels) =>
  `<interface>${'<child type="/>">'.repeat(levels - 2)}${TEXT}${'</child>'.repeat(levels - 2)}</interface>`;

test('a UI file may have 1,000 levels and 16 MB, and may not be empty', () => {
  const comment = `<!--${'<a>'.repeat(2000)}--><![CDATA[${'<a>'.repeat(2000)}]]>${'<a/>'.repeat(2000)}`;
  const fits = nested_ui(1000)
    .replace('<interface>', `$&${comment}`)
    .padEnd(16 * 2 ** 20);
  assert.match(project_with({ 'main.ts': IMPORTER, 'a.ui': fits }).template(), /msgid "Innermost"/);

  for (const [contents, cause] of [
    [nested_ui(1001), /a\.ui is nested more than 1000 levels deep/],
    [nested_ui(200_000), /a\.ui is nested more than 1000 levels deep/],
    ['', /a\.ui is empty/],
    [`${fits} `, /a\.ui is larger than the limit of 16 MB/],
  ]) {
    const { command } = project_with({ 'main.ts': IMPORTER, 'a.ui': contents });
    for (const name of ['run', 'pot']) assert_refused(command(name), cause);
  }
});

test('an entity that a UI file defines is not expanded', () => {
  const file = `<!DOCTYPE interface [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>\n${nested_ui(2).replace('Innermost', '&b;')}`;
  assert_refused(project_with({ 'main.ts': IMPORTER, 'a.ui': file }).command('pot'), /a\.ui:2: .*&b;/);
});

test("a UI file's lines are told rightly, whatever its line ends and characters", () => {
  const lines = ['<interface>', `<!-- ${'🌍'.repeat(40)} -->`, TEXT];
  for (const end of ['\n', '\r\n', '\r']) {
    const with_last = (last) => project_with({ 'main.ts': IMPORTER, 'a.ui': [...lines, last].join(end) });
    assert.match(with_last('</interface>').template(), /a\.ui:3\n/);
    assert_refused(with_last('</other>').command('pot'), /a\.ui:4: Missing end tag/);
  }
});

test('a source may have 500 levels, and a sum of any length', () => {
  const brackets = (levels) => '['.repeat(levels) + ']'.repeat(levels);
  const { command, template } = project_with({
    'main.ts': `import { _ } from 'xfc-gjs';
      print(${brackets(450)}.length, [${'/[(]/, '.repeat(600)}].length, _(${"'a' + ".repeat(20_000)}'b').length);`,
  });
  assert.equal(command('run').stdout, '1 600 20001\n');
  assert.match(template(), /ab"/);

  for (const levels of [501, 1_000_000])
    for (const file of ['a.ts', 'a.json']) {
      const { command } = project_with({ 'main.ts': `import './${file}';`, [file]: brackets(levels) });
      for (const name of ['run', 'pot'])
        assert_refused(command(name), new RegExp(`${file} is nested too deeply. The limit is 500`));
    }
});

test('any other file may have 64 MB', () => {
  for (const file of ['a.ts', 'a.txt', 'a.png']) {
    const { cwd, command } = project_with({ 'main.ts': `import './${file}';`, [file]: '' });
    truncateSync(join(cwd, file), 64 * 2 ** 20 + 1);
    assert_refused(command('run'), new RegExp(`${file} is larger than the limit of 64 MB`));
  }
});

test('a pipe is refused, and not waited for', () => {
  for (const file of ['a.ts', 'a.ui', 'a.png', 'a.dat', 'tsconfig.json']) {
    const { cwd, command } = project_with({ 'main.ts': `import './${file}';` });
    execute(['mkfifo', join(cwd, file)]);
    assert_refused(command('run'), new RegExp(`${file} is not a file`));
  }
});

test('the extractor says so when it cannot follow an import', () => {
  const { cwd, command } = project_with({
    'main.ts': "import './gone.js'; import type { A } from './made.js';",
  });
  symlinkSync('nowhere', join(cwd, 'gone.ts'));
  assert.match(command('pot').stderr, /^xfc: main\.ts imports \.\/gone\.js, which is not a file\..*\n$/);

  writeFileSync(join(cwd, 'main.ts'), IMPORTER);
  mkdirSync(join(cwd, 'a.ui'));
  assert_refused(command('pot'), /a\.ui is a folder/);
});

test('of very many errors, the first are shown', () => {
  const main = Array.from({ length: 300 }, (_, index) => `import './gone-${index}.js';\n`).join('');
  const result = project_with({ 'main.ts': main }).command('run');
  assert_refused(result, /There are 250 more\.\n$/);
  assert.equal(result.stderr.match(/Could not resolve/g).length, 50);
});
