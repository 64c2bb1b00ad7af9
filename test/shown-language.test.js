// Stock labels, GTK's own texts and the text direction go with the language of the program's texts.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop } from '../scripts/desktop.js';
import { entry, header, project_with } from './support/catalogues.js';
import { speaking, succeed } from './support/installing.js';
import { execute, folder_with } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const REPORT = `const direction = Gtk.Widget.get_default_direction() === Gtk.TextDirection.RTL ? 'rtl' : 'ltr';
  print(_('Hello'), Gtk.StockId.ZOOM_100.label, GLib.dgettext('gtk40', '_Cancel'), direction);`;

function bundle_of(body, files = {}) {
  const imports = "import { _, Application, GLib, Gtk, Main } from 'xfc-gjs';";
  const { cwd, xfc } = project_with({ 'main.ts': imports + body, ...files });
  assert.equal(xfc('build', 'main.ts', '-o', 'demo.js').stderr, '');
  return join(cwd, 'demo.js');
}

const initialised = bundle_of(`Main.init(); ${REPORT}`);

/** What `bundle` prints when it has `catalogues`, each of which gives its own name for "Hello". */
function shown(catalogues, env, bundle = initialised) {
  const XFC_LOCALE_DIR = folder_with();
  for (const language of catalogues) {
    const [name, state] = language.split(' ');
    const folder = join(XFC_LOCALE_DIR, name, 'LC_MESSAGES');
    mkdirSync(folder, { recursive: true });
    const input = header() + entry('Hello', state === 'empty' ? '' : name);
    succeed(['msgfmt', '-o', join(folder, 'demo.mo'), '-'], { input });
  }
  const unset = { LC_ALL: undefined, LC_MESSAGES: undefined, LANGUAGE: undefined };
  const options = { env: { ...desktop.env, ...unset, ...env, XFC_LOCALE_DIR, FOLDER: XFC_LOCALE_DIR } };
  const { status, stdout, stderr } = execute(['gjs', '-m', bundle], options);
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

const ENGLISH = 'Hello _Normal Size _Cancel ltr';
const GERMAN = /^de _Normale Größe _?Abbrechen ltr$/;
const [german, persian] = ['de_DE', 'fa_IR'].map(speaking);

test('the layout is mirrored only where the texts of the program are in such a language', () => {
  assert.match(shown(['de'], persian), /^Hello .* ltr$/);
  assert.match(shown(['fa empty'], persian), /^Hello .* ltr$/);
  assert.match(shown(['fa'], persian), /^fa .* rtl$/);
  assert.match(shown(['he'], { ...german, LANGUAGE: 'fr:he_IL' }), /^he .* rtl$/);
  // GTK has no translation for these.
  assert.match(shown(['dv'], { ...german, LANGUAGE: 'dv' }), /^dv .* rtl$/);
  assert.match(shown(['sd@devanagari'], { ...persian, LANGUAGE: 'sd_IN@devanagari' }), /^sd@.* ltr$/);
});

test('of a list of languages, all follows the first that the program has', () => {
  for (const LANGUAGE of ['fr:de', 'ar:de_AT:fr', 'en_GB:en:de', 'pl::de'])
    assert.match(shown(['de', 'pl empty'], { ...persian, LANGUAGE }), GERMAN, LANGUAGE);
  assert.match(shown(['es'], { ...german, LANGUAGE: 'es:de' }), /^es _Normal Size _Cancelar ltr$/);
});

test('where gettext translates nothing, neither does the framework', () => {
  for (const env of [
    { LANG: 'de_ZZ.UTF-8' },
    { LANG: 'C', LANGUAGE: 'de' },
    { LANG: 'ar_ZZ', LANGUAGE: 'ar' },
  ])
    assert.equal(shown(['de', 'ar'], env), ENGLISH);
  assert.equal(shown(['de'], { ...german, LC_TIME: 'de_ZZ' }), ENGLISH);
  // The C library decides whether LANGUAGE counts here.
  const plain = shown(['de'], { LANG: 'C.UTF-8', LANGUAGE: 'de' });
  if (plain !== ENGLISH) assert.match(plain, GERMAN);
});

test('an application has its direction before its window is made', () => {
  const launched = bundle_of(`class Window extends Gtk.Window {
      constructor() { super(); ${REPORT} setTimeout(() => this.close()); }
    }
    Application.launch(Window, { id: 'org.example.Demo' });`);
  assert.match(shown([], persian, launched), /^Hello .* ltr$/);
  assert.match(shown(['dv'], { ...german, LANGUAGE: 'dv' }, launched), /^dv .* rtl$/);
});

test("a program may bind its catalogue by GJS's module, or choose a direction itself", () => {
  const rebound = bundle_of(`import Gettext from 'gettext'; import { i18n } from 'xfc-gjs';
    i18n.set_text_domain_dir('demo', '/nowhere'); Gettext.bindtextdomain('demo', GLib.getenv('FOLDER'));
    Main.init(); ${REPORT}`);
  assert.match(shown(['fa'], persian, rebound), /^fa .* rtl$/);
  const chosen = bundle_of(
    `Main.init(); Gtk.Widget.set_default_direction(Gtk.TextDirection.RTL); new Gtk.Label(''); ${REPORT}`,
  );
  assert.match(shown(['de'], german, chosen), /^de .* rtl$/);
});

test("an action's tooltip stays one though its translation names a key", () => {
  const bundle = bundle_of(`const tell = (action) => print(action.get_accel_key(), action.get_tooltip());
    tell(new Gtk.Action('a', '_Wait', null, _('Hello')));
    tell(new Gtk.Action('b', _('Hello'), null, 'Pause'));`);
  // The catalogue of this language has its name for "Hello".
  assert.equal(shown(['Pause'], { ...german, LANGUAGE: 'Pause' }, bundle), 'null Pause\nPause null');
});
