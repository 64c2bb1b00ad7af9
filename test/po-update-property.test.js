// For seeded programs and catalogues, xfc po update keeps all that xgettext and plain msgmerge keep.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { blocks_of, project_with } from './support/catalogues.js';
import { succeed } from './support/installing.js';

const quoted = JSON.stringify;
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const key_of = ({ context, id }) => `${context} ${id}`;

// The framework has translations of those with a mnemonic. Several are alike, so that msgmerge matches them.
const ids = fc.constantFrom(
  ...[
    '_Open',
    'Open',
    '_Quit',
    'Quit now',
    '_Save',
    'Save _As',
    '_Help',
    'Open %s',
    'Open %s now',
    '%d files',
  ],
  ...['%1$s of %2$s', '50% done', '100%', 'Size: %.2f', '{name} left', 'A "b" \\ c', 'Größe', 'Two\nlines'],
  'A sentence that is long enough for gettext to wrap it, unless a flag tells it not to do so',
);
const texts = fc
  .array(
    fc.constantFrom('Maß', 'été', ' ', '%s', '%d', '"', '\\', '\n', '\t', '#~', '{name}', 'word '.repeat(9)),
    {
      maxLength: 4,
    },
  )
  .map((parts) => parts.join(''));
const message = {
  id: ids,
  context: fc.constantFrom(undefined, undefined, undefined, 'menu', ''),
  is_plural: fc.constantFrom(false, false, false, true),
};

const calls = fc.uniqueArray(
  fc.record({
    ...message,
    comment: maybe(
      fc.constantFrom('Translators: Short.', 'xgettext: no-javascript-format', 'xgettext: no-wrap'),
    ),
  }),
  { selector: key_of, minLength: 6, maxLength: 16 },
);

const entries = fc.record({
  ...message,
  forms: fc.tuple(texts, texts),
  remarks: fc.subarray(['# Checked by Zoë.', '#', '# Two  spaces.']),
  flags: fc.subarray(['fuzzy', 'c-format', 'javascript-format', 'no-wrap', 'range: 1..9'], { maxLength: 3 }),
  previous: maybe(ids),
  is_obsolete: fc.constantFrom(false, false, false, true),
});

const catalogues = fc.record({
  charset: fc.constantFrom('UTF-8', 'ISO-8859-1'),
  line_end: fc.constantFrom('\n', '\r\n'),
  is_header_fuzzy: fc.boolean(),
  entries: fc.uniqueArray(entries, { selector: key_of, maxLength: 20, size: 'max' }),
});

function call_text({ id, context, is_plural, comment }) {
  const call =
    context !== undefined
      ? `pgettext(${quoted(context)}, ${quoted(id)})`
      : is_plural
        ? `ngettext(${quoted(id)}, ${quoted(`${id}s`)}, 2)`
        : `_(${quoted(id)})`;
  return `${comment ? `// ${comment}\n` : ''}${call};\n`;
}

function entry_text({ id, context, is_plural, forms, remarks, flags, previous, is_obsolete }) {
  const fields = [
    ...(context === undefined ? [] : [['msgctxt', context]]),
    ['msgid', id],
    ...(is_plural
      ? [['msgid_plural', `${id}s`], ...forms.map((form, index) => [`msgstr[${index}]`, form])]
      : [['msgstr', forms[0]]]),
  ];
  return [
    ...remarks,
    ...(flags.length > 0 ? [`#, ${flags.join(', ')}`] : []),
    ...(previous ? [`${is_obsolete ? '#~|' : '#|'} msgid ${quoted(previous)}`] : []),
    ...fields.map(([keyword, text]) => `${is_obsolete ? '#~ ' : ''}${keyword} ${quoted(text)}`),
  ].join('\n');
}

function catalogue_bytes({ charset, line_end, is_header_fuzzy, entries }) {
  const fields = `Last-Translator: Zoë\nContent-Type: text/plain; charset=${charset}\nPlural-Forms: nplurals=2; plural=n != 1;\nX-Generator: Poedit\n`;
  const header = `# Copyright Zoë\n${is_header_fuzzy ? '#, fuzzy\n' : ''}msgid ""\nmsgstr ${quoted(fields)}`;
  const text = `${[header, ...entries.map(entry_text)].join('\n\n')}\n`.replaceAll('\n', line_end);
  return Buffer.from(text, charset === 'UTF-8' ? 'utf8' : 'latin1');
}

/** The lines and flags of each entry, by the lines that name it. */
function facts_of(text) {
  const facts = blocks_of(text.replace(/ ?\r/g, '')).map((block) => {
    const lines = block.replace(/(Report-Msgid-Bugs-To|POT-Creation-Date): .*?\\n/g, '').split('\n');
    const name = lines.filter((line) => /^(#~ )?msg(ctxt|id) /.test(line)).join(' ');
    return [name, lines.flatMap((line) => (line.startsWith('#, ') ? line.slice(3).split(', ') : line))];
  });
  return new Map(facts);
}

function assert_keeps(ours, theirs, seen) {
  assert.deepEqual([...ours.keys()], [...theirs.keys()]);
  for (const [name, expected] of theirs) {
    const kept = ours.get(name);
    const is_filled = kept[0].includes('model-translated');
    const is_fuzzy = kept.includes('fuzzy');
    if (is_filled) assert.ok(!expected.some((fact) => /^(fuzzy|#( |$))/.test(fact)), name);
    if (is_fuzzy) assert.ok(expected.includes('fuzzy'), name);
    // msgmerge makes an entry fuzzy where it drops its range. Here the range stays.
    const is_spared = !is_fuzzy && kept.includes('range: 1..9');
    const excused = (fact) => (is_filled && fact === 'msgstr ""') || (is_spared && /^(fuzzy|#\|)/.test(fact));
    assert.deepEqual(
      expected.filter((fact) => !kept.includes(fact) && !excused(fact)),
      [],
      `${name} has only:\n${kept.join('\n')}`,
    );
    for (const fact of kept) seen.add(fact.split(' ')[0]);
  }
}

test('xfc po update loses nothing that plain msgmerge keeps', () => {
  const LANGUAGES = ['de', 'fr', 'pl', 'nl', 'sv', 'it', 'es', 'da'];
  const seen = new Set();
  const property = fc.property(calls, fc.tuple(...LANGUAGES.map(() => catalogues)), (calls, catalogues) => {
    const { cwd, xfc, read } = project_with({
      'main.js': `import { gettext as _, ngettext, pgettext } from 'gettext';\n${calls.map(call_text).join('')}`,
      ...Object.fromEntries(
        LANGUAGES.map((code, index) => [`po/${code}.po`, catalogue_bytes(catalogues[index])]),
      ),
    });
    const run = (command) => succeed(command.split(' '), { cwd });
    run('xgettext --from-code=UTF-8 --add-comments=Translators -o plain.pot main.js');
    run('sed -i s/charset=CHARSET/charset=UTF-8/ plain.pot');
    const plain = LANGUAGES.map((code) => run(`msgmerge --quiet --previous po/${code}.po plain.pot`));

    const { status, stderr } = xfc('po', 'update', '--force');
    assert.equal(status, 0, stderr);
    for (const [index, code] of LANGUAGES.entries())
      assert_keeps(facts_of(read(`po/${code}.po`)), facts_of(plain[index]), seen);
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 15, endOnFailure: true });
  for (const kind of [
    '#',
    '#.',
    '#|',
    '#~',
    '#~|',
    'fuzzy',
    'javascript-format',
    'c-format',
    'no-wrap',
    'range:',
  ])
    assert.ok(seen.has(kind), `No entry had ${kind}`);
});
