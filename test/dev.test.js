// xfc dev. The steps build on each other.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { xfc } from '../scripts/commands.js';
import { Desktop, until } from '../scripts/desktop.js';
import { folder_with, launch } from './support/programs.js';

const desktop = await Desktop.start();

const main = (more = '') => `import { add_css, Application, G, Gtk } from 'xfc-gjs';
  import { title } from './lib/title.js';
  import style from './style.css';
  import unused from './text.css';
  ${more}
  add_css(style);
  class Window extends Gtk.Window {
    constructor() {
      super({ title, child: new Gtk.Label(String(unused.length)) });
      print('start', title);
      let seen = 0;
      G.timeout_signal.connect(() => {
        const [width] = this.child!.measure(Gtk.Orientation.HORIZONTAL, -1);
        if (width !== seen && width >= 100) print('width', (seen = width));
        return true;
      }, 10);
    }
  }
  Application.launch(Window, { id: 'org.example.Dev' });`;

const css = (width) => `label { min-width: ${width}px; }`;
const title = (text) => `export const title: string = ${text};`;
const cwd = folder_with({
  'package.json': '{}',
  'po/LINGUAS': '',
  'main.ts': main(),
  'lib/title.ts': title("'one'"),
  'style.css': css(100),
  'text.css': 'a {}',
});

const TMPDIR = folder_with();
const dev = launch([process.execPath, xfc, '-C', cwd, 'dev', 'main.ts'], { ...desktop.env, TMPDIR });
after(() => (dev.kill(), desktop.stop()));

const save = (file, text) => writeFileSync(join(cwd, file), text);
let read = 0;

async function prints(...lines) {
  await until(() => dev.lines.length >= read + lines.length, `${lines}\n${dev.stderr}`);
  assert.deepEqual(dev.lines.slice(read, (read += lines.length)), lines);
}

const says = (pattern, patience) =>
  until(() => pattern.test(dev.stderr), `${pattern} in ${dev.stderr}`, patience);

test('a save of any imported file restarts the program, also one by renaming', async () => {
  await prints('start one', 'width 100');
  save('lib/title.ts', title("'two'"));
  await prints('start two', 'width 100');
  save('lib/.draft', title("'three'"));
  renameSync(join(cwd, 'lib/.draft'), join(cwd, 'lib/title.ts'));
  await prints('start three', 'width 100');
  assert.deepEqual(
    desktop
      .windows()
      .map((window) => window.title)
      .filter((text) => text !== 'three'),
    [],
  );
});

test('so does a save of a file that only import() loads', async () => {
  save('lib/part.ts', title("'first'"));
  save('main.ts', main("print((await import('./lib/part.js')).title);"));
  await prints('first', 'start three', 'width 100');
  save('lib/part.ts', title("'second'"));
  await prints('second', 'start three', 'width 100');
  save('main.ts', main());
  await prints('start three', 'width 100');
});

test('a folder that is made anew is still watched', async () => {
  rmSync(join(cwd, 'lib'), { recursive: true });
  await says(/Could not resolve "\.\/lib/);
  mkdirSync(join(cwd, 'lib'));
  await says(/(Could not resolve "\.\/lib[^]*){2}/);
  for (const text of ['anew', 'three']) {
    save('lib/title.ts', title(`'${text}'`));
    await prints(`start ${text}`, 'width 100');
  }
});

test('changed CSS applies with no restart, unless the program uses it otherwise', async () => {
  for (const width of [150, 200]) {
    save('style.css', css(width));
    await prints(`width ${width}`);
  }
  save('text.css', 'b {}');
  await prints('start three', 'width 200');
});

test('a build error leaves the program running, and the missing file mends it', async () => {
  save('main.ts', main("import './late.js';"));
  await says(/Could not resolve "\.\/late\.js"/);
  await until(() => desktop.windows().length === 1, 'the window');
  assert.equal(dev.lines.length, read);
  save('late.ts', "print('late');");
  await prints('late', 'start three', 'width 200');
});

test('a type error is printed after the restart', async () => {
  await says(/the types are right/, 200_000);
  save('lib/title.ts', title('String(4) as unknown as number'));
  await prints('late', 'start 4', 'width 200');
  await prints("lib/title.ts(1,14): error TS2322: Type 'number' is not assignable to type 'string'.");
});

test('a program that fails is started again by the next save, and its error is mapped', async () => {
  save('lib/title.ts', title("\nJSON.parse('{')"));
  await says(/lib\/title\.ts:2:[^]*exited with 1/);
  save('lib/title.ts', title("'five'"));
  await prints('late', 'start five', 'width 200');
});

test('interrupting it ends the program, and leaves no file', async () => {
  dev.kill();
  assert.equal(await dev.exit, 143);
  await until(() => desktop.windows().length === 0, 'the window to go');
  assert.deepEqual(readdirSync(TMPDIR), []);
});
