// xfc po update, on what translators have written.
import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { blocks_of, entry, header, project_with } from './support/catalogues.js';

const FRAMEWORK = "import { _, Gtk, ngettext } from 'xfc-gjs';\n";
const MARK = /^# From xfc-gjs: model-translated, unreviewed\./;

/** The entries of a German catalogue after an update, without their places. A second update must change nothing. */
function updated(source, entries, files = {}) {
  const { xfc, read } = project_with({ 'main.ts': source, 'po/de.po': header() + entries, ...files });
  const update = () => {
    const { status, stderr } = xfc('po', 'update');
    assert.deepEqual([status, stderr], [0, '']);
    return read('po/de.po');
  };
  const text = update();
  assert.equal(update(), text);
  return blocks_of(text.replace(/^#: .*\n/gm, '')).slice(1);
}

test('flags that a person or another extractor set stay, with comments and previous messages', () => {
  const entries = [
    '# Agreed on the list.\n#, c-format, no-wrap\nmsgid "%ld bytes"\nmsgstr "%ld Bytes"',
    '#, range: 1..7\nmsgid "day"\nmsgid_plural "days"\nmsgstr[0] "Tag"\nmsgstr[1] "Tage"',
    '#, fuzzy, no-c-format\n#| msgid "40% done"\nmsgid "50% done"\nmsgstr "40 % fertig"',
    '# May come back.\n#, c-format\n#~ msgid "Zebra %s"\n#~ msgstr "Zebra: %s"',
  ];
  const source = `${FRAMEWORK}_('%ld bytes'); ngettext('day', 'days', 1); _('50% done');`;
  assert.deepEqual(updated(source, entries.join('\n\n')), entries);
});

test("the framework's translation fills only an entry that nobody has touched, and is marked", () => {
  const theirs = [
    '#, fuzzy\nmsgid "_Quit"\nmsgstr "_Schluss"',
    '# Stays in English.\nmsgid "_Help"\nmsgstr ""',
    'msgid "_Open"\nmsgstr "_Auf"',
  ];
  const [quit, help, open, save, preferences, undo, own] = updated(
    `${FRAMEWORK}const { QUIT, HELP, OPEN, SAVE, PREFERENCES, UNDO } = Gtk.StockId; _('_Zoom Outward');`,
    `${theirs.join('\n\n')}\n\n${entry('Preferences', 'Vorlieben')}#~ msgid "_Save"\n#~ msgstr "_Sichern"\n`,
  );
  assert.deepEqual([quit, help, open, save], [...theirs, 'msgid "_Save"\nmsgstr "_Sichern"']);
  assert.equal(preferences, '#, fuzzy\n#| msgid "Preferences"\nmsgid "Pr_eferences"\nmsgstr "Vorlieben"');
  assert.match(undo, MARK);
  assert.match(undo, /\nmsgid "_Undo"\nmsgstr "_Rückgängig"$/);
  assert.equal(own, 'msgid "_Zoom Outward"\nmsgstr ""');
});

test('a new catalogue has the mark too', () => {
  const { xfc, read } = project_with({ 'main.ts': `${FRAMEWORK}Gtk.StockId.QUIT;` });
  xfc('po', 'add', 'fr');
  assert.match(blocks_of(read('po/fr.po'))[1], MARK);
});

test("a program that uses GJS's gettext module keeps its translations, and shows them", () => {
  const { xfc, read } = project_with({
    'main.js': "import { gettext as _ } from 'gettext'; print(_('Hello, %s'));",
    'po/de.po': header() + entry('Hello, %s', 'Hallo, %s'),
  });
  assert.equal(xfc('po', 'update').status, 0);
  assert.match(read('po/de.po'), /^#, javascript-format\nmsgid "Hello, %s"/m);
  assert.equal(xfc('run', '--language', 'de').stdout, 'Hallo, %s\n');
});

test('the files of po/POTFILES are read too, and those that cannot be are named', () => {
  const { xfc, read } = project_with({
    'main.js': '',
    'old.js': "_('One');",
    'a.ui': '<interface><a translatable="yes">Two</a></interface>',
    'b.c': '',
    'po/POTFILES.in': '# Sorted.\r\nold.js\r\n[type: gettext/glade]a.ui\r\nb.c\r\ngone.js\r\n',
    'po/de.po': header() + entry('One', 'Eins') + entry('Two', 'Zwei'),
  });
  assert.match(
    xfc('po', 'update').stderr,
    /^po\/POTFILES.in:4: .* b\.c.*\npo\/POTFILES.in:5: .* gone\.js.*\n$/,
  );
  assert.doesNotMatch(read('po/de.po'), /#~/);
});

test('an update that would make most of a catalogue obsolete changes no file, unless it is forced', () => {
  const translated = (...ids) => header() + ids.map((id) => entry(id, id.toUpperCase())).join('');
  const files = { 'po/de.po': translated('apple', 'kiwi'), 'po/fr.po': translated('apple', 'kiwi', 'mango') };
  const { xfc, read } = project_with({ 'main.ts': `${FRAMEWORK}_('apple');`, ...files });
  const { status, stderr } = xfc('po', 'update');
  assert.equal(status, 1);
  assert.deepEqual(stderr.match(/^po.*/gm), ['po/fr.po: 2 of 3 translations would become obsolete.']);
  assert.match(stderr, /main\.ts.*--force/);
  for (const [file, text] of Object.entries(files)) assert.equal(read(file), text);

  assert.equal(xfc('po', 'update', '--force').status, 0);
  assert.match(read('po/fr.po'), /#~ msgid "mango"\n#~ msgstr "MANGO"/);
  assert.equal(xfc('po', 'update').status, 0);
});

test('a legacy charset becomes UTF-8, in escapes too, and a header that has none gets it', () => {
  const latin = header(undefined, 'ISO-8859-1');
  const { xfc, read } = project_with({
    'main.ts': `${FRAMEWORK}_('Size');`,
    'po/de.po': Buffer.from(`${latin}# Jörg\n${entry('Size', 'Gr\\366ße')}`, 'latin1'),
    'po/nl.po': entry('', 'Language: nl\\nContent-Type: text/plain\\n') + entry('Size', 'Größe'),
    'po/sv.po': `# Old Mac.\n${header()}${entry('Size', 'Gr\\303\\266ße')}`.replaceAll('\n', '\r'),
  });
  assert.equal(xfc('po', 'update').stderr, '');
  for (const language of ['de', 'nl', 'sv'])
    assert.match(read(`po/${language}.po`), /charset=UTF-8[^]*"Größe"/);
  assert.match(read('po/de.po'), /^# Jörg$/m);
});

test('a linked catalogue stays a link, with its permissions, and nothing is left beside it', () => {
  const { cwd, xfc, read } = project_with({ 'main.ts': `${FRAMEWORK}_('New');`, 'po/de.po': header() });
  const [link, target] = [join(cwd, 'po/de.po'), join(cwd, 'po/german')];
  renameSync(link, target);
  symlinkSync('german', link);
  chmodSync(target, 0o660);
  xfc('po', 'update');
  assert.match(read('po/german'), /msgid "New"/);
  assert.deepEqual([lstatSync(link).isSymbolicLink(), statSync(target).mode & 0o777], [true, 0o660]);
  assert.deepEqual(readdirSync(join(cwd, 'po')).sort(), ['LINGUAS', 'de.po', 'german']);
});

test('with thousands of new and old messages, similar ones are not sought, and the old ones stay', () => {
  const ids = Array.from(
    { length: 2000 },
    (_none, index) => `Message ${index} of a program that has very many`,
  );
  const { xfc, read } = project_with({
    'main.js': ids.map((id) => `_('${id}!');`).join('\n'),
    'po/de.po': header() + ids.map((id) => entry(id, 'Text')).join(''),
  });
  assert.match(xfc('po', 'update', '--force').stderr, /^po\/de\.po: Too many messages are new/);
  assert.equal(read('po/de.po').match(/^#~ msgstr "Text"$/gm).length, ids.length);
});
