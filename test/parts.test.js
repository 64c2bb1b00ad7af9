// import() splits a program into parts, which are compiled when they are asked for.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { execute, folder_with, xfc } from './support/programs.js';

/** Builds and runs main.ts. `parts` has the files whose code is not compiled at the start. */
function run(files, ...options) {
  const cwd = folder_with(files);
  const built = xfc(['build', 'main.ts', '-o', 'out/main.js', ...options], { cwd });
  assert.deepEqual([built.status, built.stderr], [0, '']);
  assert.deepEqual(readdirSync(join(cwd, 'out')), ['main.js', 'main.js.map']);
  const bundle = readFileSync(join(cwd, 'out/main.js'), 'utf8');
  const { stdout, stderr } = execute(['gjs', '-m', join(cwd, 'out/main.js')], { timeout: 60_000 });
  const parts = Object.keys(files).filter((file) => bundle.includes(`// ${file}\\n`));
  return { lines: stdout.split('\n').slice(0, -1), stderr, parts, bundle };
}

const SHARING = {
  'main.ts': `
    import { count, add } from './counter.js';
    print('start');
    const coming = import(/* a comment */ './a.js');
    print('asked');
    const a = await coming;
    add();
    const [b, again] = await Promise.all([import('./b.js'), import('./a.js')]);
    a.raise();
    print(count, a.seen(), b.seen(), a === again, a.Shape === b.Shape, a.Shape.name, b.default, a.level);`,
  'counter.ts': 'export let count = 0; export const add = () => count++;',
  'shared.ts': `
    import System from 'system';
    print('shared', typeof System.exit, import.meta.url.endsWith('/main.js'));
    export let { level, π } = { level: 1, π: 3 };
    export class Shape {}
    export function raise() { level++; }`,
  'a.ts': `
    import { count } from './counter.js';
    export * from './shared.js';
    print('a');
    export const seen = () => count;`,
  'b.ts': `
    import { level, π, raise, Shape } from './shared.js';
    print('b');
    raise();
    export { Shape };
    export const seen = () => level + π;
    export default 'last';`,
};

for (const options of [[], ['--minify']])
  test(`each module runs once, when it is asked for, and its variables are shared ${options}`, () => {
    const { lines, stderr, parts } = run(SHARING, ...options);
    assert.equal(stderr, '');
    assert.deepEqual(lines, [
      'start',
      'asked',
      'shared function true',
      'a',
      'b',
      '1 1 6 true true Shape last 3',
    ]);
    if (options.length === 0) assert.deepEqual(parts, ['shared.ts', 'a.ts', 'b.ts']);
  });

test('a part may await, import other parts, and have a cycle', () => {
  const { lines, stderr, parts } = run({
    'main.ts': `
      const [outer, other] = await Promise.all([import('./outer.js'), import('./other.js')]);
      print(outer.text, other.text);`,
    'outer.ts': `
      import { inner } from './waiting.js';
      import { slow } from './slow.js';
      import { early } from './cycle.js';
      import { late } from './late.js';
      export function hoisted() { return 'hoisted'; }
      export const text = [inner, slow, early, late].join();`,
    'waiting.ts': "export const { inner } = await import('./inner.js');",
    'inner.ts': "import { slow } from './slow.js'; export const inner = `inner ${slow}`;",
    'slow.ts': "export const slow = await new Promise((resolve) => setTimeout(resolve, 10, 'slow'));",
    'cycle.ts': "import { hoisted } from './outer.js'; export const early = hoisted();",
    'late.ts': "export const late = String('late');",
    'other.ts':
      "import { slow } from './slow.js'; import { late } from './late.js'; export const text = slow + late;",
  });
  assert.deepEqual([stderr, lines], ['', ['inner slow,slow,hoisted,late slowlate']]);
  assert.equal(parts.length, 7);
});

for (const options of [[], ['--minify']])
  test(`an error in a part names its source, and goes to each importer ${options}`, () => {
    const { lines, stderr } = run(
      {
        'main.ts': `import { Main } from 'xfc-gjs';
          Main.error_signal.connect((error) => void print('hook', error.message));
          for (const round of [1, 2]) await import('./broken.js').catch((error) => print(round, error.message));
          void (await import('./late.js')).fail();`,
        'broken.ts': "print('once'); throw new Error('at the top'); export {};",
        'late.ts': "import { thrower } from './thrower.js';\nexport async function fail() {\n  thrower();\n}",
        'thrower.ts': "\n\nexport function thrower() {\n  throw new Error('later');\n}",
      },
      ...options,
    );
    assert.deepEqual(lines, ['once', '1 at the top', '2 at the top', 'hook later']);
    assert.match(stderr, /later\n +at .*thrower\.ts:4:9\)?\n +at .*late\.ts:3:\d+\)?\n +at .*main\.ts:4:/);
  });

test('a part may have packages, libraries, data, the framework and the globals of the web', () => {
  const files = {
    'main.ts': "print(...(await import('./part.js')).values, (await import('./data.json')).default.size);",
    'data.json': '{ "size": 7 }',
    'part.ts': `
      import { _, sigc } from 'xfc-gjs';
      import Pango from 'gi://Pango?version=1.0';
      import old from 'old';
      const { word } = await import('modern');
      export const values = [old(), word, Pango.SCALE, _('Text'), typeof sigc.signal, new URL('a:b').protocol];`,
    'node_modules/old/index.js': "module.exports = () => require('./word.js');",
    'node_modules/old/word.js': "module.exports = 'old';",
    'node_modules/modern/index.js': "export const word = 'modern';",
  };
  const { lines, stderr, parts, bundle } = run(files);
  assert.deepEqual([stderr, lines], ['', ['old modern 1024 Text function a: 7']]);
  assert.deepEqual(parts, Object.keys(files).slice(1));
  assert.match(bundle, /gi:\/\/Pango\?version=1\.0/);
});

test('a package is the same by import() as by a plain import', () => {
  for (const type of ['module', 'commonjs']) {
    const files = (load) => ({
      'package.json': JSON.stringify({ type }),
      'main.ts': `${load('old')} ${load('twofold')} print(JSON.stringify([old, twofold]));`,
      'node_modules/old/package.json': '{}',
      'node_modules/old/index.js': "exports.__esModule = true; exports.default = 'inner';",
      'node_modules/twofold/package.json': '{ "main": "plain.js", "browser": { "./plain.js": "./web.js" } }',
      'node_modules/twofold/plain.js': "module.exports = 'plain';",
      'node_modules/twofold/web.js': 'module.exports = document.title;',
    });
    const plain = run(files((name) => `import ${name} from '${name}';`));
    const split = run(files((name) => `const ${name} = (await import('${name}')).default;`));
    assert.match(plain.lines[0], /inner.*plain/);
    assert.deepEqual([split.stderr, split.lines], ['', plain.lines]);
  }
});

test('a part may start a worker, which may have parts', () => {
  const { lines, stderr, parts } = run({
    'main.ts': "await (await import('./part.js')).work();",
    'part.ts': `
      import { Gio, start_worker, stop_worker } from 'xfc-gjs';
      import * as module from './worker.js' with { type: 'worker' };
      export async function work() {
        const worker = start_worker(new Gio.Cancellable(), module);
        print(await worker.half(8), await worker.half(1).catch((error) => error.stack.split('\\n')[0]));
        stop_worker(worker);
      }`,
    'worker.ts': "export const half = async (number) => (await import('./half.js')).half(number);",
    'half.ts':
      "export function half(number) {\n  if (number % 2) throw new Error('odd');\n  return number / 2;\n}",
  });
  assert.equal(stderr, '');
  assert.match(lines.join(), /^4 +at half\d* \(half\.ts:2:\d+\)$/);
  assert.ok(parts.includes('part.ts'));
});

test('what the start needs too, or what a computed name may mean, is no part', () => {
  const { lines, stderr, parts } = run({
    'main.ts': `
      import { word } from './both.js';
      const name = String('de');
      print(word, (await import('./both.js')).word, (await import(\`./words/\${name}.ts\`)).word);
      print((await import('./words/de.ts')).word, (await import('./part.js')).word);`,
    'both.ts': "export const word = 'both';",
    'words/de.ts': "print('once'); export const word = 'Wort';",
    'part.ts': "export { word } from './both.js';",
  });
  assert.deepEqual([stderr, lines, parts], ['', ['once', 'both both Wort', 'Wort both'], ['part.ts']]);
});

test('a program stays whole if a part may be asked for before a module that it needs has run', () => {
  const { lines, stderr, parts } = run({
    'main.ts': "import './early.js'; import { word } from './late.js'; print(word);",
    'early.ts': "print((await import('./part.js')).loud); export {};",
    'part.ts': "import { word } from './late.js'; export const loud = word.toUpperCase();",
    'late.ts': "export const word = String('late');",
  });
  assert.deepEqual([stderr, lines, parts], ['', ['LATE', 'late'], []]);
});

test('modules run in the order of the part that is asked for first, as in Node', () => {
  const names = ['a', 'b', 'c', 'd', 'e', 'f'];
  const imports = fc.shuffledSubarray(names, { maxLength: 3 });
  const asked = fc.shuffledSubarray(names.slice(0, 3), { minLength: 1 });
  let split = 0;
  const is_as_in_node = (graph, order) => {
    const files = {
      'package.json': '{ "type": "module" }',
      'main.ts': `
        const parts = { a: () => import('./a.js'), b: () => import('./b.js'), c: () => import('./c.js') };
        for (const name of ${JSON.stringify(order)}) await parts[name]();`,
    };
    for (const [index, name] of names.entries()) {
      const others = graph[index].map((other) => `import * as ${other} from './${other}.js';`);
      files[`${name}.js`] = `${others.join('')}
        export function own() { return '${name}'; }
        (globalThis.print ?? console.log)('${name}', ...[${graph[index]}].map((other) => other.own()));`;
    }
    const cwd = folder_with({ ...files, 'main.js': files['main.ts'] });
    const { lines, stderr, parts } = run(files);
    assert.deepEqual([stderr, lines], ['', execute(['node', 'main.js'], { cwd }).stdout.trim().split('\n')]);
    if (parts.length > 0) split++;
  };
  fc.assert(fc.property(fc.tuple(...names.map(() => imports)), asked, is_as_in_node), {
    numRuns: 12,
    seed: 1,
  });
  assert.ok(split >= 4, `${split} were split`);
});

test('a program stays whole where a split would change it', () => {
  const ask = "export const never = () => import('./a.js'); print((await import('./b.js')).value);";
  for (const [expected, files] of [
    [
      ['set'],
      {
        'a.ts': "export * from './lib.js';",
        'b.ts': "import 'polyfill'; export * from './lib.js'; import './last.js';",
        'lib.ts': 'export const value = String(globalThis.state);',
        'last.ts': 'globalThis.state = null;',
        'node_modules/polyfill/index.js': "globalThis.state = 'set'; module.exports = {};",
        'main.ts': ask.replace('a.js', 'last.js'),
      },
    ],
    [
      ['first,again'],
      {
        'a.ts': "export * from './lib.js';",
        'b.ts': "import { get } from './lib.js'; export const value = [get(), get()];",
        'lib.js': "export function get() { get = () => 'again'; return 'first'; }",
      },
    ],
    [
      ['Circle'],
      {
        'a.ts': "import { Circle } from './b.js'; export class Shape { static make = () => new Circle(); }",
        'b.ts':
          "import { Shape } from './a.js'; export class Circle extends Shape {} export const value = Circle.name;",
      },
    ],
  ]) {
    const { lines, stderr, parts } = run({ 'main.ts': ask, ...files });
    assert.deepEqual([stderr, lines, parts], ['', expected, []]);
  }
});

test('a shared module runs after what a part imports before it, and a text with lines like comments stays text', () => {
  const { lines, stderr, parts } = run({
    'main.ts': "export const never = () => import('./a.js'); print((await import('./b.js')).text);",
    'a.ts': "export * from './lib.js';",
    'b.ts': "import './first.js'; import './lib.js'; export const text = `\\`\n// main.ts\nrun();\n// b.ts`;",
    'first.ts': "print('first');",
    'lib.ts': "print('second'); export const value = 1;",
  });
  assert.deepEqual([stderr, lines], ['', ['first', 'second', '`', '// main.ts', 'run();', '// b.ts']]);
  assert.ok(parts.includes('lib.ts'));
});

test('a part is among the files that a build depends on, and the entry keeps its exports and its first line', () => {
  const cwd = folder_with({
    'package.json': '{ "sideEffects": false }',
    'main.ts': "#!/usr/bin/env -S gjs -m\nexport default (await import('./part.js')).word;",
    'part.ts': "export const word = 'word';",
    'user.js': "import word from './out.js'; print(word);",
  });
  assert.equal(xfc(['build', 'main.ts', '-o', 'out.js', '--depfile', 'out.d'], { cwd }).status, 0);
  assert.match(readFileSync(join(cwd, 'out.d'), 'utf8'), /part\.ts/);
  assert.match(readFileSync(join(cwd, 'out.js'), 'utf8'), /^#!\/usr\/bin\/env/);
  assert.equal(execute(['gjs', '-m', 'user.js'], { cwd }).stdout, 'word\n');
});

test('a program with parts carries only those classes of the framework that it names', () => {
  const { lines, bundle } = run({
    'main.ts': "import { Gtk } from 'xfc-gjs'; print(Gtk.HBox.name, ...(await import('./part.js')).values);",
    'part.ts': "import { Gtk } from 'xfc-gjs'; export const values = [Gtk.VBox.name, Gtk.POS_TOP];",
  });
  assert.deepEqual(lines, ['HBox VBox 2']);
  assert.doesNotMatch(bundle, /layout\/table\.ts|POS_LEFT/);
});
