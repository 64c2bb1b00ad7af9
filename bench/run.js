// npm run bench [-- WORD...], where the words choose benchmarks by name
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { give_up, xfc } from '../scripts/commands.js';
import { Desktop } from '../scripts/desktop.js';
import { set_up } from '../scripts/setup.js';
import { checks } from './checks.js';
import { feeds_start } from './feeds-start.js';
import { downloads, feed_wait } from './network.js';
import { large_inputs } from './large-inputs.js';
import { install_schema, ours, OUTPUT, PEERS, plain, PROGRAMS } from './peers.js';
import { compare, misses } from './report.js';
import { first_frame, phases, printed, restarts, whole_run } from './trials.js';

/** @import { Trial } from './report.js' */

const SAVES = 21;

/** A bare esbuild does not check a package or supply its globals, so there is no goal for that. */
const BUILDS = [
  { name: 'hello-buttons', entry: 'apps/hello-buttons/main.ts', limit: 2 },
  { name: 'xfcapp', entry: 'apps/xfcapp/main.ts', limit: 2 },
  { name: 'a program with zod', entry: join(PROGRAMS, 'xfc/zod.ts'), limit: Infinity },
];

/** What there are ten times as many of, the name of that in growth.ts, and the smaller number. */
const GROWTHS = /** @type {const} */ ([
  ['children, by pack_start()', 'pack_start', 500],
  ['children, by pack_end()', 'pack_end', 500],
  ['children of a Table', 'attach', 500],
  ['connections to a signal of GTK', 'connect', 1000],
  ["connections to a signal of one's own", 'own_connect', 10_000],
  ['actions, in a menu bar', 'actions', 200],
  ['rows', 'rows', 100_000],
]);

/** @type {Record<string, () => Promise<void>>} */
const BENCHMARKS = {
  start: () => starts('two buttons', 'two-buttons', [], 1.1, 1.05),
  editor() {
    desktop.env.GSETTINGS_SCHEMA_DIR = install_schema();
    return starts('XfcApp', 'editor', [join(PROGRAMS, 'editor.ui')], 1.15, Infinity);
  },
  phases() {
    desktop.env.GSETTINGS_SCHEMA_DIR = install_schema();
    const titles = ['Load and compile', 'Run the modules, start GTK', 'Build the window', 'Show it'];
    const trials = {
      'plain GJS': phases([...plain('editor'), join(PROGRAMS, 'editor.ui')], desktop.env),
      'xfc-gjs': phases(ours('editor'), desktop.env),
    };
    return compare(
      titles.map((title) => ({ title: `XfcApp's start: ${title}` })),
      trials,
      41,
    );
  },
  reader: () => feeds_start(desktop.env, join(desktop.home, 'reader')),
  buttons: () =>
    compare([{ title: 'Build, connect and pack 1,000 buttons', limit: 1.25 }], all_work('buttons'), 21),
  steps() {
    const command = ours('steps');
    const trials = ["GTK's calls", '+ new Button', '+ connect()', '+ pack_start()'].map((name, steps) => [
      name,
      printed([...command, `${steps}`], desktop.env),
    ]);
    return compare(
      [{ title: 'Those buttons, with one more step by xfc-gjs on each line' }],
      Object.fromEntries(trials),
      21,
    );
  },
  emit: () =>
    compare([{ title: 'Emit a signal to one slot, 100,000 times', limit: 1.25 }], all_work('emit'), 21),
  signal() {
    const measure = {
      title: "Emit a signal of one's own 100,000 times: sigc.signal, against a GObject one",
      limit: 1 / 10,
    };
    const others = {
      'plain, imports.signals': work('plain GJS', 'js_signal'),
      'xfc-gjs, @gsignal': work('xfc-gjs', 'gsignal'),
    };
    return compare([measure], { ...all_work('signal'), ...others }, 11);
  },
  table: () =>
    compare([{ title: 'Resize a 30×30 Table or Grid, 200 times', limit: 2 }], all_work('table'), 11),
  list() {
    const measures = [
      { title: 'Show 100,000 rows, against a Gio.ListStore', limit: 1 / 20 },
      { title: 'Sort them', limit: 1 / 10 },
    ];
    return compare(measures, { ...all_work('list'), 'plain, StringList': work('plain GJS', 'strings') }, 9);
  },
  tree() {
    const trials = { 'plain GJS': work('plain GJS', 'tree'), 'xfc-gjs': work('xfc-gjs', 'tree') };
    return compare([{ title: 'Show an open tree of 100,000 nodes', limit: 1 / 10 }], trials, 9);
  },
  scroll() {
    const trials = { 'plain GJS': work('plain GJS', 'scroll'), 'xfc-gjs': work('xfc-gjs', 'scroll') };
    return compare([{ title: 'Scroll through 1,000 rows', limit: 1.25 }], trials, 15);
  },
  changes() {
    const command = ours('changes');
    const trials = [100_000, 1_000_000].map((size) => [
      size.toLocaleString('en'),
      printed([...command, `${size}`], desktop.env),
    ]);
    const measures = ['Add', 'Change', 'Remove'].map((step) => ({
      title: `${step} one item of a sorted list`,
      limit: 3,
    }));
    return compare(measures, Object.fromEntries(trials), 5);
  },

  async build() {
    const output = join(OUTPUT, 'built.js');
    for (const { name, entry, limit } of BUILDS) {
      const trials = {
        esbuild: whole_run([process.execPath, 'bench/bare-esbuild.js', entry, output]),
        'xfc build': whole_run([process.execPath, xfc, 'build', entry, '-o', output]),
      };
      await compare([{ title: `Bundle ${name}`, limit }], trials, 31);
    }
  },

  check: () => checks(desktop.home),

  async dev() {
    // Not in turn: the type check that follows a save would slow the start that it is compared with.
    const [start, own_starts] = [first_frame(ours('two-buttons'), desktop.env), /** @type {number[]} */ ([])];
    while (own_starts.length <= SAVES) own_starts.push((await start())[0] ?? NaN);

    const folder = join(OUTPUT, 'saved');
    cpSync(join(PROGRAMS, 'xfc/two-buttons.ts'), join(folder, 'two-buttons.ts'));
    const helper = join(folder, 'first-frame.ts');
    const source = readFileSync(join(PROGRAMS, 'xfc/first-frame.ts'), 'utf8');
    const dev = restarts(desktop, join(folder, 'two-buttons.ts'), (mark) =>
      writeFileSync(helper, source.replace("'frame'", `'${mark}'`)),
    );
    const trials = { 'its own start': () => own_starts.splice(0, 1), 'xfc dev': dev.trial };
    await compare([{ title: 'Save to the new first frame', limit: 3 }], trials, SAVES);
    await dev.stop();
  },

  async growth() {
    const command = ours('growth');
    for (const [what, name, count] of GROWTHS) {
      const trials = [count, count * 10].map((size) => [
        size.toLocaleString('en'),
        printed([...command, name, `${size}`], desktop.env),
      ]);
      const measures = ['Build', 'Dispose'].map((step) => ({ title: `${step} ${what}`, limit: 15 }));
      await compare(measures, Object.fromEntries(trials), 5);
    }
  },

  fetch: () => downloads(desktop.env),
  worker() {
    const trials = {
      'D-Bus, in plain GJS': printed(plain('round-trip'), desktop.env),
      'a worker': printed(ours('round-trip'), desktop.env),
    };
    return compare([{ title: 'Call another process, and await the answer', unit: 'µs' }], trials, 11);
  },
  feed: () => feed_wait(desktop.env, desktop.home),

  inputs: () => large_inputs(join(desktop.home, 'inputs')),

  scan() {
    const folder = join(desktop.home, 'files');
    for (let index = 0; index < 200_000; index++) {
      if (index < 20) mkdirSync(join(folder, `${index}`), { recursive: true });
      writeFileSync(join(folder, `${index % 20}`, `${index}`), '');
    }
    const measures = [{ title: 'Scan 200,000 files' }, { title: 'The longest wait of input meanwhile' }];
    return compare(measures, { 'disk-usage': printed([...ours('scan'), folder], desktop.env) }, 3);
  },
};

const words = process.argv.slice(2);
const unknown = words.find((word) => !Object.hasOwn(BENCHMARKS, word));
if (unknown) give_up(`There is no benchmark "${unknown}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);

await set_up(['run', 'desktop', 'bench']);
const desktop = await Desktop.start();
console.log(`${desktop.ask('gjs', '--version').trim()}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log('Each line has a median, its quartiles, and the median of its ratios to the first line.');
for (const name of words.length > 0 ? words : Object.keys(BENCHMARKS)) await BENCHMARKS[name]?.();
desktop.stop();
console.log(
  misses.length > 0 ? `\nOver the limit:\n  ${misses.join('\n  ')}` : '\nAll are within their limits.',
);

/**
 * @param {string} title
 * @param {string} program
 * @param {string[]} peers_args
 * @param {number} time_limit
 * @param {number} memory_limit
 * @returns {Promise<void>}
 */
function starts(title, program, peers_args, time_limit, memory_limit) {
  const trials = Object.entries(PEERS).map(([name, peer]) => [
    name,
    first_frame([...peer(program), ...(peer === ours ? [] : peers_args)], desktop.env),
  ]);
  return compare(
    [
      { title: `Start to first frame, ${title}`, limit: time_limit },
      { title: `Peak memory, ${title}`, unit: 'MB', limit: memory_limit },
    ],
    Object.fromEntries(trials),
    61,
  );
}

/**
 * @param {string} peer
 * @param {string} name
 * @returns {Trial}
 */
function work(peer, name) {
  return printed([...(PEERS[peer]?.('works') ?? []), name], desktop.env);
}

/**
 * @param {string} name
 * @returns {Record<string, Trial>}
 */
function all_work(name) {
  return Object.fromEntries(Object.keys(PEERS).map((peer) => [peer, work(peer, name)]));
}
