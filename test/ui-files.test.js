// GtkBuilder and Blueprint files: their types, their checks, and what is built from them.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { root } from '../scripts/commands.js';
import { Desktop } from '../scripts/desktop.js';
import { execute, folder_with, xfc } from './support/programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const UI = `<interface>
  <template class="Form" parent="GtkWindow">
    <property name="default-widget">go</property>
    <child><object class="Box" id="box">
      <child><object class="Meter" id="meter"><property name="level">3</property>
        <signal name="full" handler="celebrate"/></object></child>
      <child><object class="GtkButton" id="go"><property name="label" translatable="yes">Go &amp; see</property>
        <signal name="clicked"
          handler="go"/></object></child>
      <child><object class="GtkLabel"><property name="label" bind-source="Form" bind-property="title"/>
        <signal name="notify::label" handler="relabel"></signal></object></child>
    </object></child>
  </template>
</interface>`;

// Blueprint 0.8 changed how a file names what is not in a library.
const [own, call] = /^0\.[0-7]\./.test(execute(['blueprint-compiler', '--version']).stdout)
  ? ['.', '']
  : ['$', '$'];
const BLUEPRINT = `using Gtk 4.0;
template ${call}Form : Window {
  default-widget: go;
  ${own}Box box {
    ${own}Meter meter {
      level: 3;
      full => ${call}celebrate();
    }
    Button go {
      label: _("Go & see");
      clicked => ${call}go();
    }
  }
}`;

const form = (file) => `import { gsignal, Gtk, load_ui, property, sigc } from 'xfc-gjs';
import file from './${file}';
class Meter extends Gtk.Box {
  @property(Number) accessor level = 0;
  @gsignal(Number) readonly full_signal = sigc.signal<(level: number) => void>();
}
export class Form extends Gtk.Window {
  readonly ui = load_ui(this, file, { Meter, Box: Gtk.HBox });
  protected go(): void { this.ui.meter.full_signal.emit(this.ui.meter.level); }
  protected celebrate(level: number): void { this.title = 'Full'; print(level, this.ui.go.label, this.ui.box instanceof Gtk.HBox); }
  protected relabel(): void {}
}`;

const cwd = folder_with({ 'package.json': '{ "name": "a" }', 'po/LINGUAS': 'de' });
cpSync(join(root, '.xfc/types'), join(cwd, '.xfc/types'), { recursive: true });
const write = (file, text) => writeFileSync(join(cwd, file), text);
const { PATH, GI_GIR_PATH } = process.env; // the other stack has its own
const command = (...args) => {
  const { status, stdout, stderr } = xfc(args, { cwd, env: { ...desktop.env, PATH, GI_GIR_PATH } });
  return `${status} ${stdout}${stderr}`.trim();
};
const twice = (line) => ['Compiled', 'Form'].map(line).join('\n');
const IMPORTS = "import { Form as Compiled } from './compiled.js'; import { Form } from './form.js';";
write('form.blp', BLUEPRINT);
write('compiled.ts', form('form.blp'));
write('form.ui', UI);
write('form.ts', form('form.ui'));
write(
  'main.ts',
  IMPORTS + twice((name) => `class Sub${name} extends ${name} {} new Sub${name}().ui.go.emit('clicked');`),
);
write(
  'po/de.po',
  'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n\nmsgid "Go & see"\nmsgstr "Los"\n',
);
write(
  'form.test.ts',
  `import { assert_freed, click, close, show, test } from 'xfc-gjs/testing'; ${IMPORTS}
  ${twice((name) => `test('${name}', () => assert_freed(async () => { const form = await show(new ${name}()); await click(form.ui.go); await close(form); return form; }));`)}`,
);

test('both kinds of file are typed, built also when minified, translated and freed', () => {
  assert.equal(command('check'), '0');
  assert.equal(command('run', 'main.ts', '--language', 'de'), '0 3 Los true\n3 Los true');
  assert.equal(command('build', 'main.ts', '--minify', '-o', 'out.js'), '0');
  assert.equal(
    execute(['gjs', '-m', join(cwd, 'out.js')], { env: desktop.env }).stdout,
    '3 Go & see true\n'.repeat(2),
  );
  assert.match(command('test'), /^0 [^]*2 passed/);
  command('pot', 'main.ts');
  assert.match(readFileSync(join(cwd, 'po/a.pot'), 'utf8'), /form.blp:10\s(#: )?form.ui:7\nmsgid "Go & see"/);
});

test('a file as Windows saves it gives the same', () => {
  write('form.ui', `\uFEFF<?xml version="1.0"?><!-- 😀 -->${UI.replaceAll('\n', '\r\n')}`);
  assert.equal(command('run', 'main.ts'), '0 3 Go & see true\n3 Go & see true');
});

test('each mistake fails xfc check with its file and line', () => {
  const mistakes = [
    ['GtkWindow', 'GtkLabel'],
    ['>go<', '>og<'],
    ['"level"', '"levle"'],
    ['"celebrate"', '"cheer"'],
    ['"clicked"', '"clacked"'],
    ['"Form" bind', '"Farm" bind'],
    ['"relabel"', '"celebrate"'],
  ];
  write(
    'form.ui',
    mistakes.reduce((text, [from, to]) => text.replace(from, to), UI).replace('"Box"', '"GtkBax"'),
  );
  write('main.ts', "import { Form } from './form.js';\nnew Form().ui.nope; new Form().ui.go.set_text('');");
  write('form.blp', BLUEPRINT.replace('celebrate', 'cheer'));
  const bound = '<property name="title" bind-source="Form" bind-property="nmae"/>';
  write(
    'other.ui',
    `<interface><template class="Form" parent="GtkWindow">\n${bound}<child><object class="Nope"/></child></template></interface>`,
  );
  write(
    'other.ts',
    "import { Gtk, load_ui } from 'xfc-gjs'; import file from './other.ui'; class Form extends Gtk.Window { ui = load_ui(this, file); } new Form();",
  );
  const said = command('check').split('\n');
  const expected = [
    /^1 main.ts\(2,\d+\).*'nope' does not exist/,
    /^main.ts\(2,\d+\).*'set_text' does not exist on type 'Button'/,
    /^form.blp\(7,1\).*no method cheer/,
    /^form.ui\(2,1\).*parent is GtkLabel/,
    /^form.ui\(3,1\).*No object has the id "og"/,
    /^form.ui\(4,1\).*no class GtkBax/,
    /^form.ui\(5,1\).*Meter has no property "levle"/,
    /^form.ui\(6,1\).*Form has no method cheer\(\)/,
    /^form.ui\(8,1\).*Button has no signal "clacked"/,
    /^form.ui\(10,1\).*No object has the id "Farm"/,
    /^form.ui\(11,1\).*celebrate\(\) does not fit "notify::label"/,
    /^other.ui\(2,1\).*no property "nmae"/,
    /^other.ui\(2,1\).*no class Nope/,
  ];
  assert.deepEqual(
    said.map((text, index) => expected[index]?.test(text) || text),
    expected.map(() => true),
  );
  assert.match(command('run', 'other.ts'), /UI file of Form, line 2: Invalid object type 'Nope'.*load_ui/);

  write('form.ui', '<interface>\n<object></interface>');
  assert.match(command('check'), /^1 xfc: form.ui:2: Missing end tag/);
  write('form.ui', UI);
  write('form.blp', BLUEPRINT.replace('label:', 'lable:'));
  assert.match(command('check'), /^1 xfc: form.blp does not compile[^]*lable[^]*line 10/);
});

test('a program that does not import libadwaita does not load it', () => {
  const maps =
    "print(new TextDecoder().decode(GLib.file_get_contents('/proc/self/maps')[1]).includes('libadwaita'));";
  for (const [more, loaded] of [
    ['', false],
    ["import { Adw } from 'xfc-gjs/adw'; Adw.Bin;", true],
  ]) {
    write(
      'plain.ts',
      `import { GLib, Gtk } from 'xfc-gjs'; ${more} new Gtk.Window().add(new Gtk.Box()); ${maps}`,
    );
    assert.equal(command('run', 'plain.ts'), `0 ${loaded}`);
  }
});
