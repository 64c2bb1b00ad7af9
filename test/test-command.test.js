// xfc test, from outside.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { parseXml } from '@rgrove/parse-xml';
import { path_without } from './support/installing.js';
import { execute, folder_with, xfc } from './support/programs.js';

const IMPORTS = `import { Gio, GLib, Gtk, Settings } from 'xfc-gjs'; import { equal, expect_logged, find, show, test } from 'xfc-gjs/testing';\n`;

function run(body, args = [], options = {}) {
  const cwd = folder_with({
    'test/a.test.ts': IMPORTS + body,
    'node_modules/b.test.ts': '(',
    'test/c.ts': '(',
  });
  const { status, stdout, stderr } = xfc(['test', ...args], { cwd, ...options });
  return { cwd, status, stdout, stderr };
}

const PASSING = "test('last', () => {});";

test('tests pass, and can be chosen by name', () => {
  const body = `test('First', () => { console.log('a mere message'); printerr('text'); }); ${PASSING}`;
  const { status, stdout } = run(body);
  assert.equal(status, 0);
  assert.match(
    stdout,
    /^test\/a.test.ts\n {2}✔ First .*\n.*a mere message\n.*text\n {2}✔ last .*\n\n2 passed, 0 failed\n$/,
  );
  assert.match(run(body, ['-t', 'fir']).stdout, /1 passed, 0 failed/);
});

const FAILURES = {
  'an assertion': ['equal([1], [2])', /at \[0\]: expected 2, got 1[^]*at test\/a.test.ts:2:/],
  'a critical': ['new Gtk.Box().remove(new Gtk.Label())', /Gtk-CRITICAL/],
  'a deprecated property': ['new Gtk.Picture().set({ keep_aspect_ratio: false })', /deprecated/],
  'an error in a slot': [
    "const b = new Gtk.Button(); b.signal_clicked().connect(() => JSON.parse('{')); b.emit('clicked')",
    /SyntaxError[^]*a.test.ts:2:/,
  ],
  'an unhandled rejection': [
    "void Promise.reject(new Error('lost'))",
    /Unhandled promise rejection[^]*a.test.ts:2:/,
  ],
  'a flood of warnings': [
    "printerr('(gjs:1): Gtk-WARNING **: again\\n'.repeat(200_000))",
    /again\n *And 199980 more messages/,
  ],
  'a message that does not come': ['expect_logged(/never/)', /Nothing was logged that matches \/never\//],
  'a crash': [
    "Gio.Subprocess.new(['sh', '-c', 'kill -ABRT ' + GLib.file_read_link('/proc/self')], 0).wait(null)",
    /GJS crashed, with SIGABRT/,
  ],
  'a forgotten await': ["find({ text: 'Nope' })", /still running. Put "await"/],
  'an exit': ['imports.system.exit(0)', /GJS exited with 0, too early/],
  'a promise that never ends': ['return new Promise(() => {})', /did not end within 1500 ms\./],
  'an endless loop': ['for (;;);', /did not return to the main loop/],
};

for (const [reason, [code, pattern]] of Object.entries(FAILURES))
  test(`${reason} fails its test, and the next still runs`, () => {
    const { status, stdout } = run(`test('bad', () => { ${code} });\n${PASSING}`, ['--timeout', '1500']);
    assert.equal(status, 1, stdout);
    assert.match(stdout, pattern);
    assert.match(stdout, /✖ bad[^]*✔ last[^]*1 passed, 1 failed/);
  });

test("the toolkit's known noise passes, and warnings that are only like it fail", () => {
  const frame = ['Gdk', 'gdk_frame_timings_submitted() called on submitted frame.'];
  const deprecated = (name) => ['GLib-GObject', `The property ${name} is deprecated and shouldn't be used.`];
  const [leaflet, preferences] = ['AdwLeaflet:can-unfold', 'AdwPreferencesWindow:can-navigate-back'];
  const cases = {
    '✔ a frame': [frame],
    '✔ a preferences window': [deprecated(leaflet), deprecated(preferences)],
    '✖ a leaflet alone': [deprecated(leaflet)],
    '✖ another property': [deprecated(preferences), deprecated('AdwLeaflet:can-navigate-back')],
    '✖ half of a pair': [
      ['Gdk', "gdk_surface_get_device_position: assertion 'GDK_IS_SURFACE (surface)' failed", 'CRITICAL'],
    ],
    '✖ another domain': [['Gjs', frame[1]]],
    '✖ a warning after noise': [frame, ['Gtk', 'Mine']],
  };
  const tests = Object.entries(cases).map(([name, warnings]) => {
    const text = warnings.map(
      ([domain, words, level = 'WARNING']) => `(gjs:1): ${domain}-${level} **: 12:00:00.000: ${words}`,
    );
    return `test('${name.slice(2)}', () => printerr(${JSON.stringify(text.join('\n'))}));`;
  });
  const { stdout } = run(tests.join('\n'));
  assert.deepEqual(stdout.match(/[✔✖] [\w ]+(?= \()/g), Object.keys(cases));
});

test('a run with no tests fails, and so does a file that does not build or load', () => {
  const outcomes = [
    [xfc(['test'], { cwd: folder_with() }), /no \*\.test\.ts file/],
    [run(''), /declare no test/],
    [run(PASSING, ['-t', 'other']), /no test has "other"/],
    [run(PASSING, ['gone']), /gone is not there/],
    [run(`${PASSING} const = 1;`), /✖ \(building the file\)[^]*a.test.ts:2/],
    [run(`${PASSING} throw new Error('early');`), /✖ \(loading the file\)[^]*early[^]*a.test.ts:2/],
    [run(PASSING, [], { env: { PATH: path_without(/^(Xvfb|wmctrl)$/) } }), /needs Xvfb, wmctrl. Install/],
  ];
  for (const [{ status, stdout, stderr }, pattern] of outcomes)
    assert.deepEqual([status, pattern.test(stdout + stderr)], [1, true], stdout + stderr);
});

test("a fault in a test's imports is not blamed on a package", () => {
  const cwd = folder_with({
    'package.json': '{ "name": "paint" }',
    'test/a.test.ts': "import { Pango } from 'xfc-gjs'; print(Pango);",
  });
  const { status, stdout } = xfc(['test'], { cwd });
  assert.equal(status, 1);
  assert.match(stdout, /import Pango from 'gi:\/\/Pango'/);
  assert.doesNotMatch(stdout, /The package/);
});

test('a failed test leaves a picture of the screen', () => {
  const { cwd, stdout } = run(
    `test('a/b', async () => { await show(new Gtk.Label('Seen'), { maximized: true }); equal(1, 2); }); ${PASSING}`,
  );
  const [name, ...others] = readdirSync(join(cwd, '_build/failed-tests'));
  const file = join(cwd, '_build/failed-tests', name);
  assert.deepEqual([stdout.includes(`Screenshot: ${file}`), others], [true, []]);
  const [size, colours, corner] = execute([
    'identify',
    '-format',
    '%wx%h %k %[hex:p{5,800}]',
    file,
  ]).stdout.split(' ');
  assert.deepEqual([size, Number(colours) > 10, corner], ['1280x900', true, 'F6F5F4']);
});

test('TAP and JUnit carry awkward names as text', () => {
  const body = String.raw`test('a # SKIP <&>"\n\x1b', () => { print('ok 9'); throw new Error('b]]>\nnot ok'); }); ${PASSING}`;
  const tap = run(body, ['--reporter', 'tap']);
  assert.deepEqual(
    [tap.status, tap.stdout.split('\n').filter((line) => /^[^ #]/.test(line))],
    [
      1,
      [
        'TAP version 13',
        'not ok 1 - test/a.test.ts: a \\# SKIP <&>" \x1b',
        'ok 2 - test/a.test.ts: last',
        '1..2',
      ],
    ],
  );
  const { cwd, stdout } = run(body, ['--reporter', 'junit', '-o', 'out/report.xml']);
  const { root } = parseXml(readFileSync(join(cwd, 'out/report.xml'), 'utf8'));
  const [failed] = root.children[1].children.filter(({ name }) => name === 'testcase');
  assert.deepEqual(
    [{ ...root.attributes }, failed.attributes.name],
    [{ tests: '2', failures: '1' }, 'a # SKIP <&>"\n\uFFFD'],
  );
  assert.match(failed.text, /Error: b]]>\nnot ok/);
  assert.match(stdout, /1 passed, 1 failed/);
});

test("the user's home, display, bus and settings are out of reach", () => {
  const HOME = folder_with();
  const theirs = {
    HOME,
    XDG_CONFIG_HOME: HOME,
    DISPLAY: 'theirs',
    WAYLAND_DISPLAY: 'theirs',
    DBUS_SESSION_BUS_ADDRESS: 'theirs',
  };
  const body = `test('a', () => {
    new Settings('a.b', { c: { default: 0 } }).set('c', 1);
    GLib.file_set_contents(GLib.get_home_dir() + '/file', '');
    equal(GLib.get_environ().filter((entry) => /theirs|${HOME.replaceAll('/', '.')}/.test(entry)), []);
  });`;
  const { status, stdout } = run(body, [], {
    env: { PATH: process.env.PATH, GSETTINGS_BACKEND: 'keyfile', ...theirs },
  });
  assert.deepEqual([status, readdirSync(HOME)], [0, []], stdout);
});
