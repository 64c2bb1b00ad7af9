// Which of the web's globals get into a bundle, and how they behave there.
import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { import_source } from '../scripts/import-source.js';
import { execute, folder_with } from './support/programs.js';

const { bundle } = await import_source('build/bundler/bundle.ts');
const { WEB_GLOBALS } = await import_source('build/support/web-globals.ts');

const package_with = (name, code) => ({ [`node_modules/${name}/index.js`]: code });

async function built(code, files = {}, extras = {}) {
  const folder = folder_with({ 'package.json': '{}', 'main.js': code, ...files });
  const output = join(folder, 'built.js');
  await bundle(join(folder, 'main.js'), output, extras);
  const text = readFileSync(output, 'utf8');
  const supplied = Array.from(text.matchAll(/^supply\("(\w+)"/gm), ([, name]) => name);
  return { output, text, supplied };
}

/** The lines that it prints. Nothing here has a display. */
function run(output) {
  const { status, stdout, stderr } = execute(['gjs', '-m', output], {
    env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' },
  });
  assert.deepEqual([status, stderr], [0, '']);
  return stdout.split('\n').slice(0, -1);
}

/** Each prints the type of the global NAME. */
const WAYS = [
  'print(typeof NAME)',
  'print(typeof ({ NAME }).NAME)',
  'print(typeof globalThis.NAME)',
  'print(typeof globalThis?.["NAME"])',
  'print(typeof self.NAME)',
  'const { NAME: found } = globalThis; print(typeof found)',
  'const { NAME } = globalThis; print(typeof NAME)',
  'print(typeof Reflect.get(globalThis, "NAME"))',
  'print("NAME" in globalThis && "function")',
  'for (const name of ["NAME"]) print(typeof globalThis[name])',
  '["NAME"].forEach((name) => print(typeof globalThis[name]))',
  'const get = (name) => globalThis[name]; print(typeof get("NAME"))',
  'var t = "undefined" != typeof self ? self : "undefined" != typeof window ? window : {}; print(typeof t.NAME)',
  'var t; t = typeof globalThis == "object" && globalThis || {}; var e = t; print(typeof e.NAME)',
  '(function (root) { print(typeof root.NAME); })(typeof self !== "undefined" ? self : this)',
  '(function () { print(typeof this.NAME); }).call(globalThis)',
  'function find() { if (typeof window !== "undefined") return window; } print(typeof find().NAME)',
  'print(typeof Function("return this")().NAME)',
  'const env = { root: globalThis }; print(typeof env.root.NAME)',
  'const env = { root: globalThis }; const { root } = env; print(typeof root.NAME)',
  'const env = { find: () => globalThis }; print(typeof env.find().NAME)',
  '(function (t, e) { e(t); })(globalThis, function (n) { print(typeof n.NAME); })',
  'const config = { find(p) { return self[p]; } }; (({ c }) => print(typeof c.find("NAME")))({ c: config })',
  'class Env { constructor(g) { this.g = g; } get found() { return this.g.NAME; } } print(typeof new Env(self).found)',
  'print(typeof require("root").NAME)',
  'import root from "root"; print(typeof root.NAME)',
];

test('a global is found however it is reached', async () => {
  // None of these names another, so one bundle can try a way with each.
  const names = ['queueMicrotask', 'DOMException', 'URL', 'URLSearchParams'];
  for (let start = 0; start < WAYS.length; start += names.length) {
    const ways = WAYS.slice(start, start + names.length).map((way, index) =>
      way.replaceAll('NAME', names[index]),
    );
    const files = Object.assign(
      package_with('root', 'module.exports = globalThis;'),
      ...ways.map((way, index) => package_with(`way${index}`, way)),
    );
    const { output } = await built(ways.map((_way, index) => `import 'way${index}';`).join(''), files);
    assert.deepEqual(
      Object.fromEntries(run(output).map((line, index) => [ways[index], line])),
      Object.fromEntries(ways.map((way) => [way, 'function'])),
    );
  }
});

test('what only looks like a global brings nothing in', async () => {
  const { text, supplied } = await built(
    `import Gio from 'gi://Gio';
    import { used } from 'library';
    // new URL(), fetch()
    const self = { fetch: () => 'structuredClone', crypto: \`performance.now()\`, Blob: /atob/ };
    class Response { Headers() {} static Request = 1; }
    function local(URL, { btoa, ...Event }, [FormData] = []) { try { return [URL, btoa, Event, FormData]; } catch (File) { return File; } }
    globalThis.remote = self;
    function first(t) { return t.print; }
    function second(t) { return t.AbortController; }
    URL: for (;;) break URL;
    print(self.fetch(), globalThis.remote.crypto, Gio.File, new Response().Headers(), local(1, {}), used(), first(globalThis), second({}));
    print(new TextDecoder().decode(new Uint8Array()), { stream: 1 });`,
    package_with(
      'library',
      'export const used = () => 1; export const unused = () => new URL(crypto.randomUUID());',
    ),
  );
  assert.deepEqual(supplied, []);
  assert.doesNotMatch(text, /lazy_module|supply/);
});

test('a global brings those that it needs, and no more', async () => {
  const { output, supplied } = await built('try { atob("?"); } catch (error) { print(error.name); }');
  assert.deepEqual(supplied, ['DOMException', 'atob']);
  assert.deepEqual(run(output), ['InvalidCharacterError']);
  assert.ok(statSync(output).size < 8000);
});

test('globals are there first, are compiled at their first use, and can be replaced', async () => {
  const code = `import { early } from 'early';
    const kind = (name) => { const { get, writable, configurable } = Object.getOwnPropertyDescriptor(globalThis, name); return [!!get, writable, configurable]; };
    print(early, kind('URL'), kind('btoa'), typeof document, self === globalThis);
    const real = btoa;
    globalThis.btoa = (text) => real(text) + '!';
    Object.defineProperty(globalThis, 'atob', { value: () => 'mine' });
    Object.create(globalThis).queueMicrotask = 5;
    print(btoa('a'), atob(''), typeof queueMicrotask, delete globalThis.DOMException, typeof DOMException);`;
  const files = package_with('early', 'export const early = new URL("http://é.org").host;');
  for (const minify of [false, true])
    assert.deepEqual(run((await built(code, files, { minify })).output), [
      'xn--9ca.org false,true,true true,,true undefined true',
      'YQ==! mine function true undefined',
    ]);
});

test('one that GJS has wins', async () => {
  const { output } = await built('print(URL, new TextDecoder().decode(new Uint8Array(), { stream: true }));');
  const newer = `globalThis.URL = 'own'; TextDecoder.prototype.decode = () => 'streams'; await import(${JSON.stringify(`file://${output}`)});`;
  assert.deepEqual(run(join(folder_with({ 'newer.js': newer }), 'newer.js')), ['own streams']);
});

const POLYFILLS = [
  'globalThis.NAME = mine',
  'globalThis.NAME ??= mine',
  'globalThis.NAME ||= mine',
  'globalThis.NAME = globalThis.NAME ?? mine',
  'globalThis.NAME = typeof NAME === "undefined" ? mine : NAME',
  'if (!globalThis.NAME) globalThis.NAME = mine',
  'if (typeof NAME !== "function") { const g = globalThis; g["NAME"] = mine; }',
  'if (globalThis.NAME === undefined) Object.assign(globalThis, { NAME: mine })',
  'if (!("NAME" in globalThis)) Object.defineProperty(globalThis, "NAME", { value: mine })',
  'if (!Object.hasOwn(globalThis, "NAME")) Reflect.set(globalThis, "NAME", mine)',
  '"undefined" == typeof NAME && (window.NAME = mine)',
  'const has = typeof NAME != "undefined"; if (has) {} else globalThis.NAME = mine',
  'function install(g) { if (g.NAME) return; g.NAME = mine; } install(globalThis)',
  'for (const [name, value] of Object.entries({ NAME: mine })) if (!(name in globalThis)) globalThis[name] = value',
  'const define = (name, value) => { globalThis[name] ??= value; }; define("NAME", mine)',
];

test("the program's own polyfill wins", async () => {
  const names = [...WEB_GLOBALS.keys()].filter((name) => name !== 'self');
  const forms = POLYFILLS.map((form, index) => form.replaceAll('NAME', names[index]));
  const files = Object.fromEntries(
    forms.map((form, index) => [`${index}.js`, `const mine = 'mine'; ${form};`]),
  );
  const { output } = await built(
    forms.map((_form, index) => `import './${index}.js'; print(${names[index]} === 'mine');`).join('\n'),
    files,
  );
  const lines = run(output);
  assert.deepEqual(
    forms.filter((_form, index) => lines[index] !== 'true'),
    [],
  );
});

test("a package's polyfill wins only if it is imported as one", async () => {
  const { output } = await built(
    `import 'fills'; import { a } from 'library'; import 'core-js/modules/web.btoa.js';
    if (globalThis.queueMicrotask) { const real = queueMicrotask; globalThis.queueMicrotask = (work) => real(work); }
    print(atob, btoa, a, crypto.randomUUID().length, typeof queueMicrotask);`,
    {
      ...package_with('fills', 'globalThis.atob ??= "package";'),
      ...package_with(
        'library',
        'globalThis.crypto ??= { getRandomValues: Math.random }; export const a = 1;',
      ),
      'node_modules/core-js/modules/web.btoa.js':
        'const options = { name: "btoa" }; globalThis[options.name] ??= "core-js";',
    },
  );
  assert.deepEqual(run(output), ['package core-js 1 36 function']);
});

test('a time limit does not keep a program from ending', async () => {
  const { output } = await built('AbortSignal.timeout(2 ** 32 - 1).onabort = print; await 0; print("end");');
  assert.deepEqual(run(output), ['end']);
});

test("a report shows the program's frames, and none of a library's", async () => {
  const { output } = await built(
    `function parse() {\n  return new URL('nonsense');\n}\nqueueMicrotask(() => void parse());`,
  );
  const { stderr } = execute(['gjs', '-m', output]);
  assert.match(
    stderr,
    /TypeError: Invalid URL: nonsense\n {4}at parse \(main\.js:2:\d+\)\n {4}at main\.js:4:\d+\n$/,
  );
});

test('the example programs that name none get none', async () => {
  for (const name of ['hello-buttons', 'xfcapp', 'disk-usage']) {
    const output = join(folder_with(), 'built.js');
    await bundle(join(root, 'apps', name, 'main.ts'), output);
    assert.doesNotMatch(readFileSync(output, 'utf8'), /lazy_module|guard_timers/, name);
  }
});
