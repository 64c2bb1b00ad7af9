// A packager's LINGUAS, and paths that ninja cannot spell, in a project from xfc new.
import assert from 'node:assert/strict';
import { appendFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { entry, header } from './support/catalogues.js';
import { commit_all, files_in, NODE, path_without, succeed } from './support/installing.js';
import { folder_with, xfc } from './support/programs.js';

const ALL = ['de', 'fr', 'pt_BR', 'sr@latin'];

function new_project(parent = folder_with()) {
  assert.equal(xfc(['new', 'demo', '--id', 'org.example.Demo'], { cwd: parent }).status, 0);
  const cwd = join(parent, 'demo');
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/xfc-gjs'));
  for (const language of ALL) {
    const entries = ['Demo', 'Counts your greetings'].map((id) => entry(id, `In\\n${language} <&>`));
    writeFileSync(join(cwd, `po/${language}.po`), header() + entries.join(''));
  }
  writeFileSync(join(cwd, 'po/LINGUAS'), ALL.join('\n'));
  return cwd;
}

/** The languages that get installed, in which the catalogues, the desktop file and the metainfo must agree. */
function installed(cwd, LINGUAS, PATH = process.env.PATH) {
  const [build, prefix] = [folder_with(), folder_with()];
  succeed(['meson', 'setup', build, '--prefix', prefix], { cwd, env: { ...process.env, LINGUAS, PATH } });
  succeed(['meson', 'install', '-C', build], { cwd, env: { ...process.env, PATH } });
  const found = (file, pattern) =>
    [...new Set(readFileSync(join(prefix, 'share', file), 'utf8').match(pattern))].sort();
  const languages = files_in(prefix).flatMap((file) => /(?<=locale\/)[^/]+/.exec(file) ?? []);
  assert.deepEqual(found('applications/org.example.Demo.desktop', /(?<=\w\[).+(?=\]=)/g), languages);
  assert.deepEqual(found('metainfo/org.example.Demo.metainfo.xml', /(?<=In\s)\S+/g), languages);
  assert.deepEqual(found('metainfo/org.example.Demo.metainfo.xml', /<(name|summary)>/g), [
    '<name>',
    '<summary>',
  ]);
  return languages;
}

const project = new_project();

test('LINGUAS at "meson setup" chooses the languages', () => {
  assert.deepEqual(installed(project, ' de_AT  xx\tsr@latin pt'), ['de', 'sr@latin']);
  assert.deepEqual(installed(project, ''), []);
});

test('an archive has all languages, and obeys LINGUAS with neither Node nor gettext', () => {
  commit_all(project);
  const options = { cwd: project, env: { ...process.env, LINGUAS: 'de' } };
  succeed(['meson', 'setup', '_build'], options);
  succeed(['meson', 'dist', '-C', '_build', '--no-tests', '--allow-dirty'], options);
  const cwd = folder_with();
  succeed(['tar', '-xf', join(project, '_build/meson-dist/demo-0.1.0.tar.xz'), '--strip-components=1'], {
    cwd,
  });
  const PATH = path_without(new RegExp(`${NODE.source}|^msg`));
  assert.deepEqual(installed(cwd, undefined, PATH), ALL);
  assert.deepEqual(installed(cwd, 'fr pt_BR', PATH), ['fr', 'pt_BR']);
  assert.deepEqual(installed(cwd, '', PATH), []);
});

test('a meson.build that knows nothing of LINGUAS still finds a folder for each language', () => {
  const output = folder_with();
  const expected = ['--expect', 'demo', 'org.example.Demo', '0.1.0'];
  xfc(['package', '-o', output, ...expected], { cwd: project, env: { ...process.env, LINGUAS: 'fr' } });
  assert.deepEqual(
    ALL.map((language) => files_in(join(output, language))),
    [[], ['LC_MESSAGES/demo.mo'], [], []],
  );
});

test('whatever characters a path has, a change rebuilds the package and nothing else does', () => {
  const cwd = new_project(join(folder_with({ "Zoë's R&D; (new)/x": '' }), "Zoë's R&D; (new)"));
  const build = join(folder_with(), "today's build");
  const names = [...'\'"&;<>^`|:$%\t'].map((char) => `a${char} b.txt`);
  for (const [index, name] of names.entries()) {
    writeFileSync(join(cwd, 'src', name), '');
    const line = `import t${index} from ${JSON.stringify(`./${name}`)} with { type: 'text' }; Object(t${index});\n`;
    appendFileSync(join(cwd, 'src/main.ts'), line);
  }
  succeed(['meson', 'setup', build], { cwd });
  const rebuilds = () => !succeed(['ninja', '-C', build]).includes('no work to do');
  assert.deepEqual([rebuilds(), rebuilds()], [true, false]);
  for (const file of [`src/${names[0]}`, 'po/de.po']) {
    appendFileSync(join(cwd, file), '\n');
    assert.deepEqual([rebuilds(), rebuilds()], [true, false], file);
  }
});

test('a desktop file in another encoding is installed as UTF-8, or refused by name', () => {
  const [cwd, output] = [new_project(), folder_with()];
  const packaged = (text, encoding) => {
    writeFileSync(join(cwd, 'data/org.example.Demo.desktop.in'), Buffer.from(text, encoding));
    return xfc(['package', '-o', output], { cwd }).stderr;
  };
  const text = '[Desktop Entry]\nName=Café\n';
  assert.match(packaged(text, 'latin1'), /^xfc: data\/org.example.Demo.desktop.in is not UTF-8 text: line 2/);
  assert.equal(packaged(`\uFEFF${text}`, 'utf16le'), '');
  assert.equal(readFileSync(join(output, 'applications/org.example.Demo.desktop'), 'utf8'), text);
});
