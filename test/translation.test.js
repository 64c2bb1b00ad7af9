// Catalogues as translators save them, on GJS's real gettext.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root } from '../scripts/commands.js';
import { Desktop } from '../scripts/desktop.js';
import { execute, folder_with, xfc } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const header = (charset = 'UTF-8', rule = 'nplurals=2; plural=n != 1;') =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"\n\n`;

const entry = (id, translation) => `msgid "${id}"\nmsgstr "${translation}"\n\n`;

function project(body, files = {}) {
  const cwd = folder_with({
    'package.json': '{ "name": "demo", "xfc": { "entry": "main.ts" } }',
    'main.ts': `import { _, C_, Gtk, Main, ngettext } from 'xfc-gjs';\n${body}`,
    'po/LINGUAS': Object.keys(files)
      .flatMap((name) => /(?<=^po\/)\w+/.exec(name) ?? [])
      .join('\n'),
    ...files,
  });
  const command = (...args) => {
    const { status, stdout, stderr } = xfc(args, { cwd, env: desktop.env });
    return [status, stdout.trim(), stderr.trim()];
  };
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  return { cwd, command, read, run: (language) => command('run', '--language', language) };
}

test('the domain is bound before any module runs, and for UI files', () => {
  const { run, command } = project(
    `import { early } from './early.js'; import ui from './a.ui';
    Main.init();
    print(early, C_('verb', 'Open'), _('Open {name}', { name: '{b}' }), JSON.stringify(_('')), Gtk.Builder.new_from_string(ui, -1).get_object('a').label);`,
    {
      'early.ts': "import { _ } from 'xfc-gjs'; export const early = _('Open');",
      'a.ui':
        '<interface><object class="GtkLabel" id="a"><property name="label" translatable="yes">Open</property></object></interface>',
      'po/de.po': `${header()}${entry('Open', 'Offen')}msgctxt "verb"\n${entry('Open', 'Öffnen')}${entry('Open {name}', '{name} öffnen')}`,
    },
  );
  for (const language of ['de', 'de_AT'])
    assert.deepEqual(run(language), [0, 'Offen Öffnen {b} öffnen "" Offen', '']);
  assert.deepEqual(command('run'), [0, 'Open Open Open {b} "" Open', '']);
  assert.deepEqual(run('pseudo'), [0, '[Öpéñ ~~] [Öpéñ ~~] [Öpéñ {b} ~~~~~] "" [Öpéñ ~~]', '']);
  assert.match(run('German')[2], /no language code/);
});

test('a module that import() loads is translated too', () => {
  const { run } = project("print((await import('./late.js')).late);", {
    'late.ts': "import { _ } from 'xfc-gjs'; export const late = _('Open');",
    'po/de.po': header() + entry('Open', 'Offen'),
  });
  assert.deepEqual(run('de'), [0, 'Offen', '']);
});

test('a pseudo-translation leaves mnemonics, markup and placeholders alone, and needs no po folder', () => {
  const cwd = folder_with({
    'a.ts': "import { _ } from 'xfc-gjs'; print(_('_Do <b>it</b> &amp; %s {no}', { no: 1 }), 'plain');",
  });
  assert.equal(
    xfc(['run', '--language=pseudo', 'a.ts'], { cwd, env: desktop.env }).stdout,
    '[_Dö <b>îţ</b> &amp; %s 1 ~~~~~~ ~~~~~] plain\n',
  );
});

test("XfcApp's Polish has three plural forms, and its Arabic six", () => {
  const catalogues = Object.fromEntries(
    ['pl', 'ar'].map((code) => [`po/${code}.po`, readFileSync(join(root, `po/${code}.po`))]),
  );
  const { run } = project(
    "for (const count of [0, 1, 2, 5, 22, 100, -3]) print(ngettext('{count} line', '{count} lines', count, { count }));",
    catalogues,
  );
  assert.equal(
    run('pl')[1],
    '0 wierszy\n1 wiersz\n2 wiersze\n5 wierszy\n22 wiersze\n100 wierszy\n-3 wiersze',
  );
  assert.deepEqual(run('ar')[1].split('\n'), [
    'لا أسطر',
    'سطر واحد',
    'سطران',
    '5 أسطر',
    '22 سطرًا',
    '100 سطر',
    '-3 أسطر',
  ]);
});

test('a broken translation falls back to the original, and fails the check with its line', () => {
  const plural = 'msgid "{n} a"\nmsgid_plural "{n} as"\nmsgstr[0] "{m} x"\nmsgstr[1] "{n} xs"\n';
  const { run, command } = project(
    "print(_('A {a}', { a: 1 }), _('B {b}', { b: 2 }), ...[1, 2].map((n) => ngettext('{n} a', '{n} as', n, { n })));",
    { 'po/de.po': header() + entry('A {a}', 'X {x}') + entry('B {b}', 'Y') + plural },
  );
  assert.deepEqual(run('de').slice(0, 2), [0, 'A 1 B 2 1 a 2 xs']);
  const [status, , stderr] = command('po', 'check');
  assert.equal(status, 1);
  assert.deepEqual(stderr.split('\n').slice(1), [
    'po/de.po:7: The translation has {x}, which "A {a}" has not.',
    'po/de.po:10: The translation lacks {b}, which "B {b}" has.',
    'po/de.po:14: The translation has {m}, which "{n} a" has not.',
  ]);
});

test('plural forms need a rule that fits them', () => {
  const plural = 'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "x"\nmsgstr[1] "y"\n';
  for (const [rule, pattern] of [
    ['nplurals=INTEGER; plural=EXPRESSION;', /no valid Plural-Forms/],
    ['nplurals=3; plural=n%3;', /asks for 3/],
  ]) {
    const said = project("ngettext('a', 'b', 1);", { 'po/de.po': header('UTF-8', rule) + plural }).command(
      'po',
      'check',
    );
    assert.deepEqual([said[0], said[1], pattern.test(said[2])], [1, 'de: 0 of 1 translated (0%)', true]);
  }
});

const GREETING = "print(_('Hi'), _('Fuzzy'), _('Old'));";
const rest = `#, fuzzy\n${entry('Fuzzy', 'falsch')}#~ msgid "Old"\n#~ msgstr "falsch"\n`;
const greeting = (charset, text = 'Grüße €') => header(charset) + entry('Hi', text) + rest;
const latin = (text, euro) => Buffer.from(text.replace('€', euro), 'latin1');

const SAVED = {
  'UTF-8': greeting(),
  'a byte-order mark and CRLF': `\uFEFF${greeting().replaceAll('\n', '\r\n')}`,
  'a byte-order mark and a stale charset': `\uFEFF${greeting('ISO-8859-1')}`,
  'UTF-16': Buffer.from(`\uFEFF${greeting()}`, 'utf16le'),
  'ISO-8859-15': latin(greeting('ISO-8859-15'), '\xa4'),
  'CP1252 and CRLF': latin(greeting('CP1252').replaceAll('\n', '\r\n'), '\x80'),
  "the template's charset, and a fuzzy header": `#, fuzzy\n${greeting('CHARSET')}`,
};

for (const [name, contents] of Object.entries(SAVED))
  test(`a catalogue with ${name} builds right`, () => {
    assert.deepEqual(project(GREETING, { 'po/de.po': contents }).run('de'), [0, 'Grüße € Fuzzy Old', '']);
  });

test('a catalogue that cannot be read fails with file, line and cause', () => {
  const faults = [
    [latin(greeting(), '?'), /po\/de\.po:7: This is not valid UTF-8/],
    [latin(greeting('CP1252'), '\x81'), /po\/de\.po:7: This is not valid CP1252/],
    [latin(greeting('KLINGON'), '?'), /po\/de\.po:3: The charset KLINGON is not known/],
    [greeting('ISO-8859-1'), /po\/de\.po:3: The file is in UTF-8, and its header says ISO-8859-1/],
    [greeting('UTF-8', 'a"b'), /po\/de\.po:7:/],
    [greeting() + entry('Hi', 'again'), /po\/de\.po:\d+: duplicate message/],
    ['', /po\/de\.po:1: The header is missing/],
  ];
  for (const [contents, pattern] of faults) {
    const [status, , stderr] = project(GREETING, { 'po/de.po': contents }).run('de');
    assert.deepEqual([status, pattern.test(stderr)], [1, true], stderr);
  }
});

test('stock buttons are translated in a program with no catalogue, also in a project that has others', () => {
  const body = `const dialog = new Gtk.Dialog();
    print([Gtk.STOCK_BUTTON_CANCEL, Gtk.STOCK_BUTTON_HELP].map((id) => dialog.add_button(id).child.get_last_child().get_text()));`;
  const bare = folder_with({ 'a.ts': `import { Gtk } from 'xfc-gjs'; ${body}` });
  assert.equal(
    xfc(['run', 'a.ts', '--language', 'de'], { cwd: bare, env: desktop.env }).stdout,
    'Abbrechen,Hilfe\n',
  );
  const { run } = project(body, { 'po/fr.po': header() + entry('_Help', '_Au secours') });
  assert.deepEqual(
    ['pl', 'fr', 'en'].map((language) => run(language)[1]),
    ['Anuluj,Pomoc', 'Annuler,Au secours', 'Cancel,Help'],
  );
});

test('a language is started, updated and reported on', () => {
  const { cwd, command, read } = project("_('Héllo'); ngettext('a', 'b', 1); Gtk.StockId.QUIT;");
  for (const language of ['de', 'ar', 'pt_BR']) assert.equal(command('po', 'add', language)[0], 0);
  assert.equal(read('po/LINGUAS'), 'de\nar\npt_BR\n');
  assert.match(read('po/ar.po'), /charset=UTF-8[^]*nplurals=6[^]*msgstr\[5\] ""/);
  assert.match(command('po', 'add', 'de')[2], /is there already/);
  assert.match(command('po', 'add', '../de')[2], /no language code/);

  writeFileSync(
    join(cwd, 'po/de.po'),
    `\uFEFF${read('po/de.po').replace('"Héllo"\nmsgstr ""', '"Héllo"\nmsgstr "Hallo"')}`,
  );
  assert.equal(
    command('po', 'check')[1],
    'de: 2 of 3 translated (66%)\nar: 1 of 3 translated (33%)\npt_BR: 0 of 3 translated (0%)',
  );
  writeFileSync(join(cwd, 'main.ts'), read('main.ts').replace('Héllo', 'Héllo!'));
  assert.match(command('po', 'update').join(), /^0,po\/de.po is up to date/);
  assert.match(command('po', 'check')[1], /^de: 1 of 3 translated \(33%\), 1 fuzzy/);
});

test("XfcApp's and the framework's catalogues are complete, and say where they come from", () => {
  const { status, stdout } = xfc(['po', 'check']);
  assert.deepEqual([status, stdout.match(/^\w+(?=: .*100%\)$)/gm)], [0, ['ar', 'de', 'fr', 'pl']], stdout);

  const ids = (text) => text.match(/(?<=^msgid ").+(?="$)/gm).sort();
  const names = readFileSync(join(root, 'src/gtk/widgets/stock-id.ts'), 'utf8').match(
    /(?<=static readonly )\w+/g,
  );
  const all = project(
    `import { Application } from 'xfc-gjs'; Application.launch();new Gtk.Toolbar().set_show_arrow(true);Gtk.ColorSelection;Gtk.FontSelectionDialog;${names.map((name) => `Gtk.StockId.${name};`).join('')}`,
  );
  all.command('pot');
  for (const folder of ['po', 'src/i18n/po'])
    for (const name of readdirSync(join(root, folder)).filter((name) => name.endsWith('.po'))) {
      const file = join(root, folder, name);
      assert.match(readFileSync(file, 'utf8'), /Last-Translator: Model-translated, unreviewed/);
      assert.equal(execute(['msgfmt', '--check', '-o', '/dev/null', file]).stderr, '');
      if (folder !== 'po') assert.deepEqual(ids(readFileSync(file, 'utf8')), ids(all.read('po/demo.pot')));
    }
});
