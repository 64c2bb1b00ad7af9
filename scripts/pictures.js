// npm run pictures [-- FOLDER [WORD...]]: makes the pictures of the manual from the real programs, or those with a word.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root, xfc } from './commands.js';
import { Desktop, until } from './desktop.js';
import { frame_picture, style_windows } from './picture-style.js';
import { serve_sample_feeds } from './sample-feeds.js';
import { make_sample_files } from './sample-files.js';
import { set_up } from './setup.js';

const GALLERY = 'apps/gallery/main.ts';

await set_up(['run', 'desktop', 'test']);
const desktop = await Desktop.start();
style_windows(desktop);
const feeds = await serve_sample_feeds(desktop.env);
const { documents, recipe } = make_sample_files(desktop.home);

/**
 * The programs that the manual shows: the arguments of "xfc run", and what xdotool does first.
 *
 * @type {Record<string, [args: string[], ...input: string[]]>}
 */
const PROGRAMS = {
  'hello-buttons': [['apps/hello-buttons/main.ts']],
  xfcapp: [['--', recipe], resize(680, 440)],
  'xfcapp-pseudo': [['--language', 'pseudo', '--', recipe], resize(680, 440), 'key F10'],
  'disk-usage': [['apps/disk-usage/main.ts', '--', documents], resize(680, 492)],
  // Small, so that the README can show it at half its size. Its dividers are dragged, and the pause is for its workers.
  feeds: [
    ['apps/feeds/main.ts'],
    resize(880, 552),
    drag(616, 556),
    drag(275, 254),
    'mousemove 0 0 sleep 3 key ctrl+j',
  ],
  dial: [['apps/dial/main.ts']],
  gallery: [[GALLERY, '--', 'ranges'], resize(1260, 700)],
  tutorial: [
    ['docs/tutorial/main.ts'],
    resize(480, 260),
    'type For Saturday\r\rReturn the library books\rBuy buttermilk and flour\rOil the bicycle chain',
  ],
};

/** One size for the views that the manual shows side by side. */
const TILE = resize(400, 310);

/**
 * The topics of the gallery that the manual shows, each with what xdotool does to it first.
 *
 * @type {Record<string, string[]>}
 */
const TOPICS = {
  buttons: [],
  'check-buttons': ['key alt+m Tab Tab space'],
  labels: ['key Right'],
  images: [],
  ranges: [],
  progress: ['key alt+s'],
  boxes: [],
  tables: ['key Tab space Tab space'],
  frames: [],
  'button-boxes': [],
  panes: [],
  menus: [resize(480, 220), 'key alt+s'],
  actions: ['key ctrl+m ctrl+m ctrl+m'],
  toolbars: [],
  'event-boxes': [],
  drawing: [],
  'drop-downs': [TILE, 'key space'],
  lists: [TILE, click(200, 280), 'type Post the parcel\rSweep the yard\r'],
  grids: [TILE, 'key space'],
  columns: [TILE],
  trees: [TILE, 'key Down Right Down'],
  'tree-columns': [TILE, click(29, 150)],
};

const [folder = join(root, 'docs/images'), ...words] = process.argv.slice(2);
const is_wanted = (/** @type {string} */ name) =>
  words.length === 0 || words.some((word) => name.includes(word));

for (const [name, [args, ...input]] of Object.entries(PROGRAMS)) {
  if (!is_wanted(name)) continue;
  await photograph(name, desktop.spawn(process.execPath, [xfc, 'run', ...args], { cwd: root }), input);
}

const gallery = join(root, '_build/gallery.js');
execFileSync(process.execPath, [xfc, 'build', GALLERY, '-o', gallery], { cwd: root, stdio: 'inherit' });
for (const [topic, input] of Object.entries(TOPICS)) {
  if (!is_wanted(`gallery-${topic}`)) continue;
  const program = desktop.spawn('gjs', ['-m', gallery, topic, '--alone']);
  await photograph(`gallery-${topic}`, program, input);
}
feeds.close();
desktop.stop();

/**
 * @param {string} name
 * @param {ReturnType<Desktop['spawn']>} program
 * @param {string[]} input
 * @returns {Promise<void>}
 */
async function photograph(name, program, input) {
  program.stderr.pipe(process.stderr);
  const { id } = await until(() => desktop.windows()[0], `the window of ${name}`);
  await setTimeout(1000); // for what it loads in the background
  for (const command of input) await act(command);
  desktop.ask('xdotool', 'mousemove', '0', '0');
  await setTimeout(300); // for the highlight below the pointer to fade
  const file = join(folder, `${name}.png`);
  await desktop.screenshot(id, file, '-screen'); // with its open menus
  frame_picture(desktop, file);
  console.log(file);
  program.kill();
  await once(program, 'close');
  await until(() => desktop.windows().length === 0, `the window of ${name} to go`);
}

/**
 * @param {string} command for xdotool
 * @returns {Promise<void>}
 */
async function act(command) {
  const [verb = '', ...rest] = command.split(' ');
  desktop.ask('xdotool', verb, ...(verb === 'type' ? [rest.join(' ')] : rest));
  await setTimeout(1000);
}

/**
 * @param {number} width
 * @param {number} height
 * @returns {string}
 */
function resize(width, height) {
  return `getactivewindow windowsize ${width} ${height}`;
}

/**
 * @param {number} from how far from the window's left
 * @param {number} to
 * @returns {string}
 */
function drag(from, to) {
  const move = (/** @type {number} */ x) => `mousemove --window %1 ${x} 200 sleep 0.2`;
  return `getactivewindow ${move(from)} mousedown 1 ${move((from + to) >> 1)} ${move(to)} mouseup 1`;
}

/**
 * @param {number} x
 * @param {number} y
 * @returns {string}
 */
function click(x, y) {
  return `getactivewindow mousemove --window %1 ${x} ${y} click 1`;
}
