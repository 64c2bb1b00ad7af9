// Which build of an npm package a program gets, and which packages are refused.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { execute, folder_with, xfc } from './support/programs.js';

/** The files of `packages`. Each is the code of its index.js, or its files with its manifest as `manifest`. */
function installed(packages) {
  const files = Object.entries(packages).flatMap(([name, given]) => {
    const { manifest, ...sources } = typeof given === 'string' ? { 'index.js': given } : given;
    const all = { 'package.json': JSON.stringify({ name, ...manifest }), ...sources };
    return Object.entries(all).map(([file, text]) => [`node_modules/${name}/${file}`, text]);
  });
  return Object.fromEntries(files);
}

function build_with(packages, files, ...options) {
  const cwd = folder_with({ ...installed(packages), ...files });
  const { status, stderr } = xfc(['build', 'main.ts', '-o', 'out.js', ...options], { cwd });
  return { status, stderr, cwd, bundle: join(cwd, 'out.js') };
}

function output_of({ status, stderr, bundle }) {
  assert.deepEqual([status, stderr], [0, '']);
  const run = execute(['gjs', '-m', bundle]);
  assert.equal(run.stderr, '');
  return JSON.parse(run.stdout);
}

/** Builds one program that imports the default export of each package. Each case is a package and that value. */
async function assert_values(t, cases, others = {}) {
  const names = Object.keys(cases);
  const packages = Object.fromEntries(names.map((name) => [name, cases[name][0]]));
  const imports = names.map((name, index) => `import p${index} from '${name}';`);
  const values = names.map((_, index) => `typeof p${index} === 'function' ? p${index}() : p${index}`);
  const main = `${imports.join('\n')}\nprint(JSON.stringify(await Promise.all([${values}])));`;
  const found = output_of(build_with({ ...packages, ...others }, { 'main.ts': main }));
  for (const [index, name] of names.entries())
    await t.test(name, () => assert.deepEqual(found[index], cases[name][1]));
}

const says = (word) => `export default '${word}';`;
const BUILDS = Object.fromEntries(
  ['node', 'web', 'worker', 'gjs', 'plain'].map((word) => [`${word}.js`, says(word)]),
);
const with_builds = (manifest, files) => ({ manifest, ...BUILDS, ...files });
const BOTH = { exports: { browser: './web.js', default: './plain.js' } };

test('a package gets its build for GJS, for workers or for browsers', (t) =>
  assert_values(
    t,
    {
      'for-browsers': [with_builds({ exports: { node: './node.js', ...BOTH.exports } }), 'web'],
      'for-workers': [with_builds({ exports: { worker: './worker.js', ...BOTH.exports } }), 'worker'],
      'for-gjs': [with_builds({ exports: { gjs: './gjs.js', ...BOTH.exports } }), 'gjs'],
      'for-any': [
        with_builds({ exports: { node: './node.js', require: './node.js', import: './plain.js' } }),
        'plain',
      ],
      '@scope/field': [with_builds({ main: 'node.js', browser: 'web.js' }), 'web'],
      'module-field': [with_builds({ main: 'node.js', module: 'plain.js' }), 'plain'],
      'inner-imports': [
        with_builds({ imports: { '#own': BOTH.exports } }, { 'index.js': "export { default } from '#own';" }),
        'web',
      ],
      'field-as-map': [
        with_builds(
          { browser: { './node.js': './web.js', fs: false, './inspect.js': false, other: false } },
          {
            'index.js':
              "module.exports = [require('./node').default, require('fs'), require('./inspect'), require('other')];",
            'inspect.js': "module.exports = require('util').inspect;",
          },
        ),
        ['web', {}, {}, {}],
      ],
      'requires-a-function': ["module.exports = require('dual')();", 'called'],
    },
    {
      other: 'process.exit();',
      dual: {
        manifest: { module: 'module.js' },
        'index.js': "module.exports = () => 'called';",
        'module.js': says('no'),
      },
    },
  ));

test('a package gets its neutral build where the one for browsers would not work', (t) =>
  assert_values(
    t,
    {
      'dom-at-load': [
        with_builds(BOTH, { 'web.js': "export default document.createElement('i');" }),
        'plain',
      ],
      'dom-in-a-function': [
        with_builds(BOTH, { 'web.js': 'export default (a) => Math.random() < 2 && new DOMParser(a);' }),
        'plain',
      ],
      refusing: [
        with_builds(BOTH, { 'web.js': "throw new Error('Not for browsers'); export default 1;" }),
        'plain',
      ],
      'script-for-browsers': [
        with_builds({ module: 'plain.js', browser: 'web.js' }, { 'web.js': 'exports.other = 1;' }),
        'plain',
      ],
      'turns-its-parser-off': [
        {
          manifest: { browser: { './index.js': './web.js', parser: false } },
          'index.js': "module.exports = require('parser').default;",
          'web.js': 'module.exports = () => document.title;',
        },
        'parsed',
      ],
      'neutral-needs-node': [
        with_builds(BOTH, {
          'web.js': "export default (canvas) => (canvas ? document.body : 'web');",
          'plain.js': "export { EOL as default } from 'node:os';",
        }),
        'web',
      ],
    },
    { parser: says('parsed') },
  ));

test('so does one whose build for browsers lacks an export, and the others keep theirs', () => {
  const packages = {
    less: with_builds(BOTH, { 'plain.js': 'export const more = 1;' }),
    other: with_builds(BOTH, { 'plain.js': "export { EOL as default } from 'os';" }),
  };
  const main =
    "import { more } from 'less'; import other from 'other'; print(JSON.stringify([more, other]));";
  assert.deepEqual(output_of(build_with(packages, { 'main.ts': main })), [1, 'web']);
});

test('what a package tests for, tries or never calls is no fault', (t) =>
  assert_values(t, {
    'by-typeof': ["export default typeof document === 'undefined' ? 'none' : document.title;", 'none'],
    minified: [
      "export default typeof process < 'u' ? process.pid : typeof Buffer > 'u' || Buffer.alloc(1);",
      true,
    ],
    'by-a-flag': [
      "const is_node = typeof process === 'object' && !!process.versions; module.exports = is_node ? require('os') : 0;",
      0,
    ],
    'by-a-function': [
      'const has = () => !!globalThis.document; export default has() ? document.body : 0;',
      0,
    ],
    'by-a-return': [
      "export default (() => { if (typeof navigator === 'undefined') return 0; return navigator.language; })();",
      0,
    ],
    'by-a-chain': [
      'export default [globalThis.process?.env.HOME, window.matchMedia?.(screen).matches];',
      [null, null],
    ],
    'by-a-changed-flag': [
      'let page = true; [0].forEach(() => (page = false)); export default page && document.body;',
      false,
    ],
    'by-a-flag-set-elsewhere': [
      'let page; const find = () => (page = true); if (!Date.now()) find(); export default page ? document.body : 0;',
      0,
    ],
    'by-an-option': [
      'const make = (options) => options.mount && document.body; export default make({ mount: 0 });',
      0,
    ],
    'in-a-try': ["try { require('fs'); } catch (error) { module.exports = error.code; }", 'MODULE_NOT_FOUND'],
    'with-a-catch': ["export default import('node:fs').catch(() => 'none');", 'none'],
    'never-called': [
      'class A { mount() { document.body.append(__dirname); } run() { return 1; } } export default new A().run();',
      1,
    ],
    'own-variables': [
      'export default ((document, process) => document.a + process.a)({ a: 1 }, { a: 2 });',
      3,
    ],
    'shaken-out': [
      {
        manifest: { sideEffects: false },
        'index.js': "export * from './node.js'; export default 1;",
        'node.js': "import fs from 'fs'; export const a = fs.read(process.pid);",
      },
      1,
    ],
    'misled-by-window': [
      "export default typeof window === 'undefined' ? 'none' : window.location.href;",
      'none',
    ],
    'misled-by-self': [
      "export default typeof self !== 'undefined' ? self.navigator.userAgent : 'none';",
      'none',
    ],
    'relies-on-window': [
      "const root = typeof window === 'object' ? window : {}; export default root.parseInt('7');",
      7,
    ],
    'functions-after-return': [
      'export default () => { return later(); function later() { return later.name; } };',
      'later',
    ],
  }));

test('packages get what bundlers for browsers supply, and newer JavaScript', (t) =>
  assert_values(t, {
    mode: ['export default process.env.NODE_ENV;', 'production'],
    'uses-global': ['export default global.Math === Math;', true],
    immediate: [
      'export default new Promise((done) => { clearImmediate(setImmediate(done, 1)); setImmediate(done, 2); });',
      2,
    ],
    arrays: [
      'const a = [3, 1, 2]; export default [a.toSorted(), a.toReversed(), a.toSpliced(0, 2), a.findLast(Boolean)];',
      [[1, 2, 3], [2, 1, 3], [2], 2],
    ],
    groups: [
      'export default [Object.groupBy([1, 2], (n) => n % 2), Map.groupBy([1], String).size];',
      [{ 0: [2], 1: [1] }, 1],
    ],
    promises: [
      'const { promise, resolve } = Promise.withResolvers(); resolve(Array.fromAsync([Promise.try(() => 1)])); export default promise;',
      [1],
    ],
    sets: [
      'const a = new Set([1]); export default [...a.union(new Set([2])), a.isSubsetOf(a)];',
      [1, 2, true],
    ],
    iterators: ['export default new Set([1, 2]).values().map((n) => n * 2).toArray();', [2, 4]],
    strings: ["export default ['\\ud800'.isWellFormed(), RegExp.escape('.')];", [false, '\\.']],
  }));

test('xfc run is for development, and a global that the program makes is not missed', () => {
  const cwd = folder_with({
    ...installed({ a: 'export default [process.env.NODE_ENV, Buffer.from(), document.title].join();' }),
    'globals.ts':
      "const root = globalThis; root.Buffer = { from: () => 'b' }; Object.assign(globalThis, { document: { title: 'c' } });",
    'main.ts': "import './globals.ts'; import a from 'a'; print(a);",
  });
  const { stdout, stderr } = xfc(['run', 'main.ts'], { cwd });
  assert.deepEqual([stdout, stderr], ['development,b,c\n', '']);
});

test('a program that makes globals by a loop still builds', () => {
  const { status, bundle } = build_with(
    { a: 'print(document.title);' },
    {
      'globals.ts': "for (const [name, value] of [['document', { title: 'a' }]]) globalThis[name] = value;",
      'main.ts': "import './globals.ts'; import 'a';",
    },
  );
  assert.deepEqual([status, execute(['gjs', '-m', bundle]).stdout], [0, 'a\n']);
});

test("a package's licence stays in the bundle, and nothing is supplied that it does not name", () => {
  for (const options of [[], ['--minify']]) {
    const built = build_with(
      { a: `/*! Licence of a */ ${says('a')}` },
      { 'main.ts': "import a from 'a'; print(a);" },
      ...options,
    );
    const code = readFileSync(built.bundle, 'utf8');
    assert.match(code, /Licence of a/);
    assert.ok(code.length < 400, code);
  }
});

/** The headline of each message, with its notes. */
const messages_in = (stderr) =>
  stderr
    .split(/^\S+ \[(?:ERROR|WARNING)\] /m)
    .slice(1)
    .map((text) => text.trim().split(/\n\s*/));

test('a package that needs Node is named once, with the chain of imports', () => {
  const { status, stderr, bundle } = build_with(
    {
      outer: { 'index.js': "// 'inner' does the work\nexport * from 'inner';" },
      inner: {
        'index.js': "\n\nimport fs from 'node:fs';\nimport './more.js';\nexport const read = fs.read;",
        'more.js': "import 'os'; import 'net';",
      },
    },
    { 'main.ts': "\nimport './store.ts';", 'store.ts': "import { read } from 'outer';\nread();" },
  );
  assert.deepEqual([status, existsSync(bundle)], [1, false]);
  assert.deepEqual(messages_in(stderr), [
    [
      'The package "outer", through "inner", needs Node, and this program runs in GJS',
      'main.ts:2 imports "./store.ts"',
      'store.ts:1 imports "outer"',
      'node_modules/outer/index.js:2 imports "inner"',
      'node_modules/inner/index.js:3 imports "node:fs", which is a Node module',
      'It also needs os, net.',
      "Choose a package that also runs in a web worker, or use Gio and GLib from 'xfc-gjs'.",
    ],
  ]);
});

test('each kind of need at the start fails the build', async (t) => {
  const cases = {
    'reads-process': ['export const home = process.env.HOME;', /needs Node.* uses process/],
    'makes-a-buffer': ['exports.empty = Buffer.alloc(0);', /needs Node.* uses Buffer/],
    'knows-its-folder': ['exports.folder = __dirname;', /needs Node.* uses __dirname/],
    'requires-by-name': ['exports.plugin = require(String(Date.now()));', /needs Node.* uses require/],
    'wants-events': ["require('events');", /needs Node.*npm install events/],
    'has-another-entry': [
      { manifest: { exports: { '.': './index.js', './browser': './web.js' } }, 'index.js': "import 'fs';" },
      /Try its build for browsers: "has-another-entry\/browser"/,
    ],
    'makes-an-element': ["\ndocument.createElement('i');", /needs a browser.*index\.js:2 uses document/],
    listens: ["window.addEventListener('load', print);", /needs a browser.* uses addEventListener/],
    'extends-an-element': [
      'globalThis.A = class extends HTMLElement {};',
      /needs a browser.* uses HTMLElement/,
    ],
    universal: [
      "(function (root, factory) { typeof exports === 'object' ? factory(exports) : factory((root.A = {})); })(this, function (e) { e.a = navigator.userAgent; });",
      /needs a browser.* uses navigator/,
    ],
    refuses: [
      "if (!window.document) throw new Error('It needs a document');",
      /throws "It needs a document"/,
    ],
    'in-both-builds': [
      with_builds(BOTH, { 'web.js': 'document.write();', 'plain.js': "import 'fs';" }),
      /web\.js:1 uses document/,
    ],
    called: ["exports.read = (path) => require('fs').readFileSync(path);", /needs Node.* imports "fs"/],
  };
  const names = Object.keys(cases);
  const main = `${names.map((name) => `import '${name}';`).join('\n')}\nimport { read } from 'called'; read('a');`;
  const { status, stderr } = build_with(Object.fromEntries(names.map((name) => [name, cases[name][0]])), {
    'main.ts': main,
  });
  const messages = messages_in(stderr).map((lines) => lines.join(' '));
  assert.deepEqual([status, messages.length], [1, names.length], stderr);
  for (const [index, name] of names.entries())
    await t.test(name, () => {
      const message = messages.find((each) => each.startsWith(`The package "${name}" `));
      assert.match(message, cases[name][1]);
      assert.ok(message.includes(`main.ts:${index + 1} imports "${name}"`), message);
    });
});

test('a need that comes only with a call, or only on an older GJS, is a warning', () => {
  const packages = {
    page: 'export const mount = () => document.body;',
    files: "exports.read = () => require('fs');",
    signs: "export const sign = async (key) => key && crypto.subtle.sign('HMAC', key);",
    tar: "export const unzip = () => new DecompressionStream('gzip');",
    letters: 'export const split = (text) => new Intl.Segmenter().segment(text);',
  };
  const main = `
    import { mount } from 'page'; import files from 'files'; import { sign } from 'signs'; import { split } from 'letters';
    import { unzip } from 'tar';
    globalThis.later = [() => mount(), () => unzip(), files, sign, () => split('a')];
    print('started');`;
  const { status, stderr, bundle } = build_with(packages, { 'main.ts': main });
  assert.deepEqual(
    messages_in(stderr)
      .map(([headline]) => headline)
      .sort(),
    [
      'A part of the package "files" needs Node, and will throw if it is called',
      'A part of the package "page" needs a browser, and will throw if it is called',
      'A part of the package "signs" needs a browser, and will throw if it is called',
      'A part of the package "tar" needs a browser, and will throw if it is called',
      'The package "letters" needs a newer GJS than 1.74, which Debian 12 has',
    ],
  );
  assert.deepEqual([status, execute(['gjs', '-m', bundle]).stdout], [0, 'started\n']);
});

test('a comment above its import silences the warning about a package, and no error', () => {
  const mount = 'export const mount = () => document.body;';
  const packages = { quiet: mount, wrapped: mount, loud: mount, eager: 'document.title = 1;' };
  const main = `
    // @xfc-ignore: only the web version mounts
    import { mount as a } from 'quiet';
    import { mount as b } from 'loud';
    // @xfc-ignore
    import {
      mount as c,
    } from 'wrapped';
    globalThis.later = () => [a(), b(), c()];`;
  const warned = build_with(packages, { 'main.ts': main });
  const [warning, ...others] = messages_in(warned.stderr);
  assert.deepEqual([warned.status, others], [0, []]);
  assert.match(warning[0], /"loud" needs a browser/);
  assert.match(warning.at(-1), /put "\/\/ @xfc-ignore" above its import/);

  const refused = build_with(packages, { 'main.ts': "// @xfc-ignore\nimport 'eager';" });
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /"eager" needs a browser/);
  assert.doesNotMatch(refused.stderr, /@xfc-ignore/);
});

test('a package that does not link is named once too', () => {
  const packages = {
    runner: "import { a, b } from 'paths'; import 'node:child_process'; a(b);",
    paths: with_builds({ exports: { node: './node.js', default: './plain.js' } }),
    hooks: "import 'peer'; import 'peer/more';",
  };
  const outcome = (name) => {
    const { status, stderr } = build_with(packages, { 'main.ts': `import '${name}';` });
    return [status, ...messages_in(stderr).map((lines) => lines.slice(0, -1))];
  };
  assert.deepEqual(outcome('runner'), [
    1,
    [
      'The package "runner" needs Node, and this program runs in GJS',
      'main.ts:1 imports "runner"',
      'node_modules/runner/index.js:1: No matching export in "node_modules/paths/plain.js" for import "a"',
    ],
  ]);
  assert.deepEqual(outcome('hooks'), [
    1,
    [
      'The package "hooks" cannot be bundled',
      'main.ts:1 imports "hooks"',
      'node_modules/hooks/index.js:1: Could not resolve "peer"',
    ],
  ]);
});

test("a linked package is a package, and a worker's packages are checked", () => {
  const linked = folder_with({
    'package.json': '{"name":"linked"}',
    'index.js': 'export const { title } = document;',
  });
  const cwd = folder_with({
    'main.ts': "import * as work from './work.ts' with { type: 'worker' }; print(work);",
    'work.ts': "import { title } from 'linked'; export const get = () => title;",
  });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(linked, join(cwd, 'node_modules/linked'));
  const { status, stderr } = xfc(['build', 'main.ts', '-o', 'out.js'], { cwd });
  assert.equal(status, 1);
  assert.match(stderr, /The package "linked" needs a browser[^]*work\.ts:1 imports "linked"/);
});
