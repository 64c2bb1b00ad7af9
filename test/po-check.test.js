// xfc po check beside msgfmt --check, and what only xfc can judge.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { entry, header, project_with } from './support/catalogues.js';
import { execute } from './support/programs.js';

const TYPE = 'Content-Type: text/plain; charset=UTF-8\\n';
const size = entry('Size', 'Größe');
const plural = (...forms) =>
  `msgid "%d file"\nmsgid_plural "%d files"\n${forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join('')}`;

const HEADERS = [
  `msgid ""\nmsgstr "${TYPE}"\n`,
  `msgid "" msgstr "${TYPE}" `,
  `  msgid ""\n  ""\n  msgstr ""\n  "Content-Type: text/plain; "\n  "charset=UTF-8\\n"\n`,
  'msgid ""\nmsgstr "Content-Type: text/plain; char"\n"set=UT"\n"F-8\\n"\n',
  `# Not charset=KOI8-R\n#, fuzzy\nmsgid ""\nmsgstr "${TYPE}"\n`,
  `${entry('First', 'charset=KOI8-R')}msgid ""\nmsgstr "${TYPE}"\n`,
  header(undefined, 'utf-8'),
  entry('', ''),
  `#~ msgid ""\n#~ msgstr "${TYPE}"\n`,
  header() + header(),
  '',
];
const STRINGS = String.raw`\101 \x41 \303\244 \a\b\f\v\t \q \u00e4 \' \? \\ \" a"b a\ x\n \nx \\344 #~`.split(
  ' ',
);
const RULES = [
  ...[
    'n!=1',
    '(n!=1',
    'n/0',
    'n%0',
    'n',
    'n>1?2:0',
    'n-2',
    'm',
    '',
    '0',
    'n==1?0:1',
    'n = 1',
    '1/(n-5)>0',
  ].map((rule) => `nplurals=2; plural=${rule};`),
  ...[
    'nplurals=1; plural=0;',
    'nplurals=0; plural=0;',
    'nplurals=3; plural=n%3;',
    'plural=n!=1;',
    'nplurals=2;',
  ],
  ...['nplurals = 2; plural = n!=1;', 'nplurals= 2; plural=n!=1', 'nplurals=INTEGER; plural=EXPRESSION;'],
];
const FORMATS = ['%s %d', '%d %s', '%2$d %1$s', '%s', '%s %d %d', '%s %d %', '%s %d %%', '%s %x', '%s %i'];
const FLAGS = ['javascript-format', 'c-format', 'no-c-format', 'fuzzy, c-format'];

const CATALOGUES = [
  ...HEADERS.map((start) => start + size),
  ...[...STRINGS, 'a\\\nb'].map((text) => header() + entry('Size', text)),
  ...RULES.flatMap((rule) => [header(rule) + plural('a', 'b'), header(rule) + size]),
  ...FLAGS.flatMap((flag) => FORMATS.map((text) => `${header()}#, ${flag}\n${entry('%s has %d', text)}`)),
  ...[['eine', '%d'], ['%d', 'viele'], ['%d', ''], ['', '%s'], ['%d'], ['%d', '%d', '%d']].flatMap((forms) =>
    ['', '#, javascript-format\n', '#, fuzzy\n'].map((flags) => header() + flags + plural(...forms)),
  ),
  ...[size + size, 'msgid "a"\n', 'msgstr "a"\n', '<<<<<<< HEAD\n', `${size}#~ ${size}`].map(
    (rest) => header() + rest,
  ),
];

test(`it passes and fails what msgfmt --check does, in ${CATALOGUES.length} catalogues`, () => {
  const letter = (index) => String.fromCharCode(97 + (index % 26));
  const files = CATALOGUES.map((text, index) => [
    `po/q${letter(Math.floor(index / 26))}${letter(index)}.po`,
    text,
  ]);
  const { cwd, xfc } = project_with({ 'main.js': '', ...Object.fromEntries(files) });
  const { status, stderr } = xfc('po', 'check');
  const [, faults] = stderr.split('xfc: translations are broken:\n');
  const verdicts = files.map(([file, text]) => ({
    text,
    ours: !faults.includes(`${file}:`),
    theirs: execute(['msgfmt', '--check', '-o', '/dev/null', file], { cwd }).status === 0,
  }));
  assert.deepEqual(
    verdicts.filter(({ ours, theirs }) => ours !== theirs),
    [],
  );
  const passed = verdicts.filter(({ ours }) => ours).length;
  assert.ok(status === 1 && passed > 50 && files.length - passed > 50, `${passed} passed`);
});

test("a fault of gettext's has the line of the translator's own file, and its entry does not count", () => {
  const text = `\uFEFF${header()}\n\n#, c-format\n${entry('%d left', '%s')}${size}`.replaceAll('\n', '\r\n');
  const { xfc } = project_with({ 'main.js': "_('%d left'); _('Size');", 'po/de.po': text });
  const { stdout, stderr } = xfc('po', 'check');
  assert.equal(stdout, 'de: 1 of 2 translated (50%)\n');
  assert.match(stderr, /^xfc: .*\npo\/de\.po:10: format specifications .*\n$/);
});

// gettext 0.21 passes these with a warning, and 0.25 refuses them.
test('a header with no proper charset is taken for UTF-8', () => {
  const { status, stdout } = project_with({
    'main.js': "_('Size');",
    'po/de.po': header(undefined, 'utf8') + size,
    'po/fr.po': header(undefined, 'CHARSET') + size,
    'po/it.po': entry('', 'Language: it\\n') + size,
    'po/nl.po': entry('', 'Content-Type: text/plain\\n') + size,
  }).xfc('po', 'check');
  assert.deepEqual([status, stdout.match(/100%/g).length], [0, 4]);
});

test('a header that is split anywhere is read in its charset', () => {
  const split = 'msgid ""\nmsgstr "Content-Type: text/plain; "\n"char"\n"set=ISO-"\n"8859-1\\n"\n';
  const { xfc } = project_with({
    'main.ts': "import { _ } from 'xfc-gjs'; print(_('Size'));",
    'po/de.po': Buffer.from(split + size, 'latin1'),
  });
  assert.equal(xfc('run', '--language', 'de').stdout, 'Größe\n');
});

test("braces are text where nothing is filled in, and in the messages of GJS's gettext", () => {
  const { xfc } = project_with({
    'main.ts': `import { _, C_, ngettext } from 'xfc-gjs'; import { gettext } from 'gettext';
      print(_('LEVEL'), C_('c', 'FILE'), ngettext('ITEM', 'ITEMS', 2), gettext('Type {name}'));`,
    'po/de.po':
      `${header()}${entry('LEVEL', '{Stufe}')}msgctxt "c"\n${entry('FILE', '{Datei}')}${entry('Type {name}', '{Name}')}` +
      'msgid "ITEM"\nmsgid_plural "ITEMS"\nmsgstr[0] "{Ding}"\nmsgstr[1] "{Dinge}"\n',
  });
  assert.equal(xfc('run', '--language', 'de').stdout, '{Stufe} {Datei} {Dinge} {Name}\n');
  assert.equal(xfc('po', 'check').status, 0);
});

test('a name that no locale loads is pointed to the one that they do', () => {
  const NAMES = {
    zh_Hans: 'zh_CN',
    zh_Hant: 'zh_TW',
    zh_Hant_HK: 'zh_HK',
    zh_Hans_SG: 'zh_SG',
    sr_Latn: 'sr@latin',
    'sr@Latn': 'sr@latin',
    sr_Cyrl: 'sr',
    uz_Cyrl: 'uz@cyrillic',
    pa_Arab: 'pa_PK',
    es_419: 'es',
    en_UK: 'en_GB',
    no: 'nb',
    iw: 'he',
    deu: 'de',
  };
  const sound = ['de', 'nb_NO', 'pt_BR', 'zh_CN', 'sr@latin', 'sr_RS@latin', 'ca@valencia', 'tl', 'en@quot'];
  const files = [...Object.keys(NAMES), ...sound, 'tlh'].map((name) => [`po/${name}.po`, header()]);
  const { status, stderr } = project_with({ 'main.js': '', ...Object.fromEntries(files) }).xfc('po', 'check');
  const named = [...stderr.matchAll(/^po\/(.*)\.po: No locale .*?(?:Name it (.*?),|LANGUAGE)/gm)];
  assert.equal(status, 0);
  assert.deepEqual(Object.fromEntries(named.map(([, name, usual]) => [name, usual])), {
    ...NAMES,
    tlh: undefined,
  });

  const { xfc } = project_with({ 'main.js': '' });
  const WRITTEN = {
    zh_Hans: 'zh_CN',
    'zh-Hant': 'zh_TW',
    'pt-BR': 'pt_BR',
    pt_br: 'pt_BR',
    'ca-valencia': 'ca@valencia',
  };
  for (const [name, usual] of Object.entries(WRITTEN))
    assert.match(xfc('po', 'add', name).stderr, RegExp(`it ${usual},`));
  assert.match(xfc('run', '--language', 'zh_Hans').stderr, /Name it zh_CN/);
});

test('a file that cannot be read, or is beyond a limit, is refused by name', () => {
  const { cwd, xfc } = project_with({
    'main.js': '',
    'po/de.po': '',
    'po/fr.po': header(`nplurals=2; plural=${'('.repeat(50_000)}n${')'.repeat(50_000)};`),
    'po/it.po': header('nplurals=2000000000; plural=n;'),
    'po/nl.po': Buffer.from(header(), 'utf16le'),
    'po/pl.po': header() + entry('Size', 'Gr\\366sse'),
    'po/LINGUAS': 'de fr it nl pl sv',
  });
  truncateSync(join(cwd, 'po/de.po'), 2 ** 24 + 1);
  mkdirSync(join(cwd, 'po/sv.po'));
  const said = xfc('po', 'check').stderr.trim().split('\n').slice(1);
  const causes = [/de.po .* limit of 16 MB/, /fr.po:2: .* limit of 2000/, /it.po:2: .* limit of 100/];
  causes.push(/nl.po .*UTF-16/, /pl.po:7: invalid multibyte/, /sv.po is a folder/);
  assert.equal(said.length, causes.length, said.join('\n'));
  for (const [index, cause] of causes.entries()) assert.match(said[index], cause);

  for (const [list, cause] of [
    [Buffer.from('\uFEFFde', 'utf16le'), /^xfc: po\/LINGUAS is not UTF-8/],
    ['# Ours\npt-BR', /^xfc: po\/LINGUAS:2: "pt-BR" is no language code.* pt_BR/],
  ])
    assert.match(project_with({ 'main.js': '', 'po/LINGUAS': list }).xfc('po', 'update').stderr, cause);
});

test("the framework's own catalogues are in gettext's layout, which is all that a build can read", () => {
  const cwd = join(root, 'src/i18n/po');
  for (const name of readdirSync(cwd))
    assert.equal(
      readFileSync(join(cwd, name), 'utf8'),
      execute(['msgcat', '--no-wrap', name], { cwd }).stdout,
    );
});
