// xfc pot.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { execute, folder_with, xfc } from './support/programs.js';

/** The template of the first file, or of those `named`, as gettext itself reads it. */
function pot(files, named = Object.keys(files).slice(0, 1)) {
  const cwd = folder_with(files);
  const { status, stderr } = xfc(['pot', ...named, '-o', 'out.pot'], { cwd });
  if (status !== 0) return stderr;
  assert.equal(execute(['msgfmt', '--check-format', '-o', '/dev/null', 'out.pot'], { cwd }).stderr, '');
  const { stdout } = execute(['msgcat', '--no-wrap', 'out.pot'], { cwd });
  return stdout
    .replaceAll('"\n"', '')
    .trim()
    .split('\n\n')
    .slice(1)
    .map((entry) => entry.replace(/\nmsgstr.*/gs, ''));
}

const ids = (entries) => entries.map((entry) => JSON.parse(/^msgid (.*)/m.exec(entry)[1]));

for (const line of readFileSync(join(root, 'test/cases/messages.jsonl'), 'utf8').trim().split('\n')) {
  const { name, source, messages } = JSON.parse(line);
  test(`the case ${name}`, () => assert.deepEqual(ids(pot({ 'a.ts': source })), messages));
}

test('places, comments, contexts, plurals and flags are kept', () => {
  const source = String.raw`import { _, C_, ngettext } from 'xfc-gjs';
    // Not for them.
    // Translators: A verb,
    // not a state.
    const labels = [
      C_('menu', 'Open'),
      _('Open'),
      _(/* Translators: Inside. */ 'A "b"\\\n\tc' + ' d'),
    ];
    /**
     * TRANSLATORS: Keep it short.
     */
    ngettext('One file', '{count} files', 2, { count: 2 });
    _('Open'), _(''), _('A { brace, {name}', { name: 1 });`;
  assert.deepEqual(pot({ 'src/a.ts': `\uFEFF${source.replaceAll('\n', '\r\n')}` }), [
    '#. Translators: A verb,\n#. not a state.\n#: src/a.ts:6\nmsgctxt "menu"\nmsgid "Open"',
    '#: src/a.ts:7 src/a.ts:14\nmsgid "Open"',
    String.raw`#. Translators: Inside.|#: src/a.ts:8|msgid "A \"b\"\\\n\tc d"`.replaceAll('|', '\n'),
    '#. TRANSLATORS: Keep it short.\n#: src/a.ts:13\n#, python-brace-format\nmsgid "One file"\nmsgid_plural "{count} files"',
    '#: src/a.ts:14\nmsgid "A { brace, {name}"',
  ]);
});

test('a NUL in a note does not make the template a binary file', () => {
  const cwd = folder_with({ 'a.ts': "import { _ } from 'xfc-gjs';\n// Translators: A\0 verb.\n_('Open');" });
  assert.equal(xfc(['pot', 'a.ts', '-o', 'out.pot'], { cwd }).status, 0);
  assert.match(readFileSync(join(cwd, 'out.pot'), 'utf8'), /^#\. Translators: A verb\.$/m);
});

test('imports and aliases are followed, and other functions of those names are not', () => {
  const files = {
    'main.ts': `import * as xfc from 'xfc-gjs'; import { t } from '@lib/t'; import './plain.js';
      const { C_: in_context } = xfc, copy = t;
      xfc._('1'); t('2'); copy?.(\`3\`); in_context('c', '4');
      ((_: (text: string) => void) => _('no'))(print); ({ _(text: string) {} })._('no');
      await import('./late.js');`,
    'lib/t.ts': "export { _ as t } from 'xfc-gjs';",
    'late.ts': "import { N_ } from 'xfc-gjs'; N_('0');",
    'plain.js': "import { _ } from 'xfc-gjs'; _('5');",
    'unused.ts': "import { _ } from 'xfc-gjs'; _('no');",
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
  };
  assert.deepEqual(ids(pot(files)), [...'012345']);
});

test('a message that is no literal is an error with its place, unless N_() has marked it', () => {
  const marked = `import { _, C_, N_, ngettext, type Msgid } from 'xfc-gjs';
    const DAYS = [{ name: N_('Monday') }];
    DAYS.map(({ name }) => _(name));
    const show = (title: Msgid) => _(title);`;
  assert.deepEqual(ids(pot({ 'a.ts': marked })), ['Monday']);

  const faults = [
    '_(`a ${b}`)',
    "_('a' + b)",
    '_(b)',
    "_(b ? 'a' : 'c')",
    "C_(b, 'a')",
    "ngettext('a', b, 1)",
    'N_(b)',
    '_()',
  ];
  const said = pot({ 'a.ts': [marked, "const b = 'b';", ...faults].join(';\n') });
  assert.deepEqual(
    said.match(/^a\.ts:\d+(?=: \w+\(\) needs a literal)/gm),
    faults.map((_fault, index) => `a.ts:${index + 6}`),
  );
  assert.match(pot({ 'a.ts': '\nconst = 1;' }), /^a\.ts:2: /m);
  assert.match(
    pot({ 'a.ts': `${marked}\nngettext('a', 'b', 1);\nngettext('a', 'c', 1);` }),
    /a\.ts:6: "a" has another plural at a\.ts:5/,
  );
  assert.match(pot({}, ['gone.ts']), /gone\.ts is not a file/);
});

test("the framework's texts are there for the calls that show them, and for no other", () => {
  const texts = (code) =>
    ids(
      pot({ 'main.ts': `import * as xfc from 'xfc-gjs'; import * as adw from 'xfc-gjs/adw'; ${code}` }),
    ).sort();
  assert.deepEqual(texts('xfc.primary_menu([]);'), ['Main Menu']);
  assert.deepEqual(texts('xfc.show_shortcuts(window);'), ['General', 'Keyboard Shortcuts']);
  assert.ok(texts('class App extends adw.Application {} App.launch();').includes('Open a new window'));
});

test('UI, desktop, metainfo and schema texts are covered, and the stock labels that are used', () => {
  const files = {
    'main.ts': `import { Gtk, Settings } from 'xfc-gjs'; import ui from './a.ui';
      new Settings('a.b', { wrap: { default: 'no', summary: 'Summary', description: 'Description' } });
      const { QUIT } = Gtk.StockId; print(Gtk.StockId.SAVE_AS, Gtk.STOCK_BUTTON_OK, Gtk.FileChooserAction.OPEN);`,
    'a.ui': `\uFEFF<interface>\r\n<object class="GtkLabel">
      <property name="label" translatable="yes" context="c" comments="Why">A &amp; é</property>
      <property name="name">no</property></object></interface>`,
    'b.desktop.in': '[Desktop Entry]\nName=Name\nExec=no\n',
    'c.metainfo.xml.in': '<component><id>no</id><summary>Metainfo</summary></component>',
  };
  const entries = pot(files, ['c.metainfo.xml.in', 'main.ts', 'b.desktop.in']);
  assert.deepEqual(ids(entries), [
    'Summary',
    'Description',
    '_Quit',
    'Save _As',
    '_OK',
    'A & é',
    'Name',
    'Metainfo',
  ]);
  assert.equal(entries[5], '#. Why\n#: a.ui:3\nmsgctxt "c"\nmsgid "A & é"');
  assert.match(pot({ 'a.ui': '<a translatable="yes">\n</b>' }), /a\.ui:2: Missing end tag/);
});

test('the output depends on nothing but the sources', () => {
  const files = {
    'a.ts': "import { _ } from 'xfc-gjs'; _('a');",
    'b.ts': "import { _ } from 'xfc-gjs'; _('b');",
    'package.json': '{ "name": "p" }',
  };
  const [first, second] = [
    ['a.ts', 'b.ts'],
    ['b.ts', 'a.ts'],
  ].map((named) => {
    const cwd = folder_with(files);
    xfc(['pot', ...named], { cwd });
    return readFileSync(join(cwd, 'po/p.pot'), 'utf8');
  });
  assert.equal(first, second);
  assert.doesNotMatch(first, /\d{4}-\d\d/);
});
