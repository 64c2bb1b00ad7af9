// xfc pot, on programs that call GJS's own gettext.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blocks_of, project_with } from './support/catalogues.js';
import { succeed } from './support/installing.js';

const entries_of = (template) => blocks_of(template.replace(/^(#:|msgstr).*\n(".*\n)*/gm, '')).slice(1);

function pot(files) {
  const { cwd, xfc, read } = project_with(files);
  const { status, stderr } = xfc('pot');
  assert.deepEqual([status, stderr], [0, '']);
  return { cwd, entries: entries_of(read('po/demo.pot')) };
}

const ids_of = ({ entries }) => entries.map((entry) => entry.match(/(?<=^msg\w+ ").*(?=")/gm).join('|'));

/** Each has one call, of "x" or of what its second item says. */
const WAYS = [
  ["import { gettext } from 'gettext'; gettext('x');"],
  ["import { gettext as tr } from 'gettext'; tr('x');"],
  ["import Gettext from 'gettext'; Gettext.gettext('x');"],
  ["import * as G from 'gettext'; G.default['gettext']('x');"],
  ["import G from 'gettext'; const t = G.gettext; t?.(`x`);"],
  ["import G from 'gettext'; const { ngettext: n } = G.domain('d'); n('x', 'xs', 2);", 'x|xs'],
  ["import G from 'gettext'; G.domain('d').pgettext('c', 'x');", 'c|x'],
  ["import { dgettext as d } from 'gettext'; d('domain', 'x');"],
  ["import { dcgettext } from 'gettext'; dcgettext(null, 'x', 5);"],
  ["import { dngettext } from 'gettext'; dngettext('d', 'x', 'xs', 1);", 'x|xs'],
  ["import { dpgettext } from 'gettext'; dpgettext('d', 'c', 'x');", 'c|x'],
  ["const { gettext: t } = await import('gettext'); t('x');"],
  ["const t = imports.gettext.domain('d').gettext; t('x');"],
  ["imports.gettext.gettext('x');"],
  ["import GLib from 'gi://GLib'; GLib.dpgettext2(null, 'c', 'x');", 'c|x'],
  ["import { GLib } from 'xfc-gjs'; const t = (text) => GLib.dgettext('d', text); t('x');"],
  ["function n(count, a, b) { return imports.gettext.ngettext(a, b, count); } n(1, 'x', 'xs');", 'x|xs'],
  ["const t = imports.gettext.dgettext.bind(null, 'd'); t('x');"],
  ["function _(text) { const found = imports.gettext.gettext(text); return found; } _('x');"],
  ["const t = imports.gettext.gettext, all = { t, u: t }; all.t('x'); all.u('x');"],
  ["class A { #t = imports.gettext.gettext; f() { this.#t('x'); } }"],
  ["import { translate } from './shared.js'; translate('x');"],
  ["import translate from './shared.js'; translate('x');"],
  ["import * as shared from './shared.js'; const { translate } = shared; translate('x');"],
  ["pkg.initGettext(); _('x'); _(name); _(`a ${name}`);"],
  ["globalThis._ = imports.gettext.gettext; _('x');"],
  ["let _; _ = imports.gettext.gettext; _('x');"],
  ["C_('c', 'x'); C_(context, 'no');", 'c|x'],
  ["const N_ = (text) => text; N_('x');"],
  ["_(is_empty ? 'x' : name);"],
  ["const a = b, b = a; a('no'); print('no'); const _ = (text) => text; _('no'); gettext('x');"],
];
const SHARED = `export { gettext as translate } from 'gettext';
  import Gettext from 'gettext'; export default Gettext.gettext;`;

for (const ending of ['js', 'ts'])
  test(`each way to reach the module is followed, in a .${ending} file`, () => {
    const name = (index) => `${String(index).padStart(2, '0')}.${ending}`;
    const numbered = (text, index) => text.replace(/\bx\b/g, `x${index}`);
    const found = pot({
      'main.ts': WAYS.map((_way, index) => `import './${name(index)}';`).join('\n'),
      'shared.js': SHARED,
      ...Object.fromEntries(WAYS.map(([source], index) => [name(index), numbered(source, index)])),
    });
    assert.deepEqual(
      ids_of(found),
      WAYS.map(([, expected = 'x'], index) => numbered(expected, index)),
    );
  });

test('a global that TypeScript is told of counts', () => {
  const source =
    "declare global { function _(id: string): string } declare const C_: any; _('a'); C_('b', 'c');";
  assert.deepEqual(ids_of(pot({ 'main.ts': source })), ['a', 'b|c']);
});

test('flags and comments are those that xgettext gives', () => {
  const texts = [
    '%s',
    '%d%%',
    '100%',
    '50% done',
    '%1$s %2$d',
    '%1$s %s',
    '%.2f',
    '%Id',
    '%u',
    '%H:%M',
    'é %s',
    '{a}',
  ];
  const { cwd, entries } = pot({
    'main.js': `import { gettext as _, ngettext } from 'gettext';
      ${texts.map((text) => `_('${text}');`).join('\n')}
      ngettext('One file', '%d files', 2); ngettext('%d part', '100%s %', 2);
      // xgettext: no-javascript-format
      _('60% done');
      // Translators: Of a week.
      // xgettext: range: 1..7, no-wrap
      ngettext('day', 'days', 1);
      /* xgettext: c-format */
      _('%lu bytes');`,
  });
  const options = ['--from-code=UTF-8', '--add-comments=Translators', '--output=-'];
  assert.deepEqual(entries, entries_of(succeed(['xgettext', ...options, 'main.js'], { cwd })));
});

test("a file that has moved to the framework's _() keeps the flag where its text is a format", () => {
  const source = "import { _ } from 'xfc-gjs'; _('%d of %s'); _('%5d').format(1); _('50% done'); _('%d %b');";
  assert.deepEqual(
    pot({ 'main.ts': source }).entries.map((entry) => entry.includes('javascript-format')),
    [true, true, false, false],
  );
});
