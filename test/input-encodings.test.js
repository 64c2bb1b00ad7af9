// Each input is read right, or refused with its name and the cause: encodings and extensions.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { execute } from './support/programs.js';
import { assert_refused, project_with } from './support/refusals.js';

const encode = (text, encoding) =>
  execute(['iconv', '-f', 'UTF-8', '-t', encoding], { input: Buffer.from(text), encoding: 'buffer' }).stdout;
const latin1 = (text) => Buffer.from(text, 'latin1');

const program = (text) => `import { _ } from 'xfc-gjs';\nprint(_('${text}'));`;
const ui = (text) =>
  `<interface><object class="GtkLabel" id="label"><property name="label" translatable="yes">${text}</property></object></interface>`;

test('a file with a byte-order mark is read, by the bundler and the extractor alike', () => {
  for (const encoding of ['UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE']) {
    const marked = (text) => encode(`\uFEFF${text}`, encoding);
    const { command, template } = project_with({
      'main.ts': marked(`${program('Grüße 🌍')}
        import data from './data.json'; import { word } from './part.mjs'; import file from './a.ui';
        print(data.word, word, file.includes('süß'));`),
      'data.json': marked('{ "word": "é" }'),
      'part.mjs': marked("export const word = 'ñ';"),
      'a.ui': marked(ui('süß')),
    });
    assert.equal(command('run').stdout, 'Grüße 🌍\né ñ true\n', encoding);
    assert.match(template(), /msgid "Grüße 🌍"[^]*msgid "süß"/);
  }
});

test('a source in another encoding is refused, with its line', () => {
  for (const [bytes, cause] of [
    [latin1(program('Grüße')), 'line 2 is in another encoding'],
    [latin1('\n\nprint(/ü/);'), 'line 3 is in another encoding'],
    [latin1('const grün = 1;'), 'line 1 is in another encoding'],
    [encode(program('a'), 'UTF-16LE'), 'it seems to be UTF-16 with no byte-order mark'],
    [encode(program('a'), 'UTF-32BE'), 'it seems to be UTF-32 with no byte-order mark'],
    [encode('\uFEFFprint(1);', 'UTF-16LE').subarray(0, -1), 'it begins as UTF-16LE'],
  ]) {
    const { command } = project_with({ 'main.ts': bytes });
    for (const name of ['run', 'pot'])
      assert_refused(command(name), new RegExp(`main\\.ts is not UTF-8 text: ${cause}`));
  }
});

test('Latin-1 is refused in whatever a program imports', () => {
  for (const [file, contents, from] of [
    ['a.json', '"ü"', "'./a.json'"],
    ['a.dat', '"ü"', "'./a.dat' with { type: 'json' }"],
    ['script', "export default 'ü';", "'./script'"],
    ['a.svg', '<svg>ü</svg>', "'./a.svg' with { type: 'text' }"],
    ['a.css', '@charset "ISO-8859-1"; /* ü */', "'./a.css'"],
    ['a.ui', `<?xml version="1.0" encoding="ISO-8859-1"?>${ui('ü')}`, "'./a.ui'"],
    ['node_modules/old/index.js', "export default 'ü';", "'old'"],
  ]) {
    const { command } = project_with({
      'main.ts': `import a from ${from}; print(a);`,
      [file]: latin1(contents),
    });
    assert_refused(command('run'), new RegExp(`${file} is not UTF-8 text`));
  }
});

test('Latin-1 that never reaches the program does no harm', () => {
  const { command, template } = project_with({
    'package.json': latin1(
      '{ "name": "a", "author": "Jörg", "version": "2", "xfc": { "entry": "main.ts" } }',
    ),
    'main.ts': Buffer.concat([
      latin1('/*! © Jörg */\n// süß\n'),
      Buffer.from(`${program('Grüße')}
        import { used } from 'old'; import { version } from './package.json'; import { lost } from './lost.js';
        import data from './data.xml' with { type: 'bytes' };
        print(used, version, lost, [...data]);`),
    ]),
    'lost.ts': "export const lost = '\uFFFD';",
    'data.xml': latin1('ü'),
    'node_modules/old/index.js': latin1("/*! © Jörg */ export const used = 'a', unused = 'ü';"),
  });
  assert.equal(command('run').stdout, 'Grüße\na 2 \uFFFD 252\n');
  assert.match(template(), /msgid "Grüße"/);
});

test('a note to translators in Latin-1 is refused', () => {
  const main = latin1("import { _ } from 'xfc-gjs';\n// Translators: as in\n// grüßen\n_('Greet');");
  assert_refused(project_with({ 'main.ts': main }).command('pot'), /main\.ts is not UTF-8 text: line 3/);
});

test('package.json and tsconfig.json in UTF-16 are refused as that', () => {
  for (const file of ['package.json', 'tsconfig.json'])
    assert_refused(
      project_with({ [file]: encode('\uFEFF{}', 'UTF-16LE') }).command('run', 'main.ts'),
      new RegExp(`${file} is in UTF-16LE`),
    );
});

test('a desktop or metainfo file that xgettext would misread or skip is refused', () => {
  const [desktop, metainfo] = ['data/org.example.A.desktop.in', 'data/org.example.A.metainfo.xml.in'];
  const [entry, component] = ['[Desktop Entry]\nName=Grüße\n', '<component><name>Grüße</name></component>'];
  for (const [file, contents, cause] of [
    [desktop, latin1(entry), 'is not UTF-8 text: line 2'],
    [desktop, encode(`\uFEFF${entry}`, 'UTF-16BE'), 'is in UTF-16BE'],
    [metainfo, latin1(component), 'is not UTF-8 text'],
    [metainfo, '<component><name>a</nam>', 'cannot be read as XML'],
    [metainfo, '', 'cannot be read as XML'],
    [metainfo, '<other><name>a</name></other>', '. Check its ending and its root element'],
  ])
    assert_refused(project_with({ [file]: contents }).command('pot'), new RegExp(`${file} ?${cause}`));

  const declared = latin1(`<?xml version="1.0" encoding="ISO-8859-1"?>${component}`);
  assert.match(project_with({ [metainfo]: declared }).template(), /msgid "Grüße"/);
});

test('a source with an extension in upper case is refused', () => {
  for (const file of ['a.TS', 'a.Js', 'a.JSON']) {
    const { command } = project_with({ 'main.ts': `import './${file}';`, [file]: '1' });
    for (const name of ['run', 'pot'])
      assert_refused(command(name), new RegExp(`${file} has an extension in upper case`));
  }
});

test('an asset with an extension in upper case is bundled, extracted and typed', () => {
  const main = `
    import { Gtk, load_ui } from 'xfc-gjs';
    import file from './A.UI'; import picture from './A.PNG'; import style from './A.CSS';
    export const text = (): string => load_ui(new Gtk.Box(), file).label.get_text();
    print(picture.byteLength, style.trim());`;
  const { command, template } = project_with({
    'main.ts': main,
    'A.UI': ui('Hi'),
    'A.PNG': 'xy',
    'A.CSS': 'a {}',
  });
  assert.equal(command('run').stdout, '2 a {}\n');
  assert.match(template(), /A\.UI:1\nmsgid "Hi"/);
  const { status, stdout } = command('check');
  assert.equal(status, 0, stdout);
});
