// npm run pictures [-- FOLDER [WORD...]]: makes the pictures of the manual from the real programs, or those with a word.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root, xfc } from './commands.js';
import { Desktop, until } from './desktop.js';
import { serve_sample_feeds } from './sample-feeds.js';
import { set_up } from './setup.js';

const GALLERY = 'apps/gallery/main.ts';

/** Each picture's name, its window's title, and the arguments of "xfc run". */
const PICTURES = [
  ['hello-buttons', 'Hello Buttons', 'apps/hello-buttons/main.ts'],
  ['xfcapp', 'LICENSE', '--', 'LICENSE'],
  ['xfcapp-pseudo', 'LICENSE', '--language', 'pseudo', '--', 'LICENSE'],
  ['disk-usage', 'Disk Usage', 'apps/disk-usage/main.ts', '--', '/usr/share/gir-1.0'],
  ['feeds', 'Feeds', 'apps/feeds/main.ts'],
  ['dial', 'Dial', 'apps/dial/main.ts'],
  ['gallery', 'Gallery', GALLERY, '--', 'ranges'],
  ['tutorial', 'Notes', 'docs/tutorial/main.ts'],
];

/**
 * The topics of the gallery that the manual shows, each with the keys that are pressed first.
 *
 * @type {Record<string, string>}
 */
const TOPICS = {
  buttons: 'alt+p',
  'check-buttons': 'alt+c alt+m',
  labels: '',
  images: '',
  ranges: '',
  progress: '',
  boxes: '',
  tables: '',
  frames: '',
  'button-boxes': '',
  panes: '',
  menus: 'alt+v',
  actions: 'ctrl+m',
  toolbars: '',
  drawing: '',
  'drop-downs': 'space',
  lists: '',
  grids: '',
  columns: '',
  trees: '',
  'tree-columns': '',
};

const [folder = join(root, 'docs/images'), ...words] = process.argv.slice(2);
const is_wanted = (/** @type {string} */ name) =>
  words.length === 0 || words.some((word) => name.includes(word));

await set_up(['run', 'desktop']);
const desktop = await Desktop.start();
const feeds = await serve_sample_feeds(desktop.env);
for (const [name = '', title, ...args] of PICTURES) {
  if (!is_wanted(name)) continue;
  await photograph(
    name,
    desktop.spawn(process.execPath, [xfc, 'run', ...args], { cwd: root }),
    title,
    async () => {
      if (name !== 'feeds') return;
      await setTimeout(3000); // for its workers
      await press('ctrl+j');
    },
  );
}

const gallery = join(root, '_build/gallery.js');
execFileSync(process.execPath, [xfc, 'build', GALLERY, '-o', gallery], { cwd: root, stdio: 'inherit' });
for (const [topic, keys] of Object.entries(TOPICS)) {
  if (!is_wanted(`gallery-${topic}`)) continue;
  const program = desktop.spawn('gjs', ['-m', gallery, topic, '--alone']);
  await photograph(`gallery-${topic}`, program, undefined, () => press(keys));
}
feeds.close();
desktop.stop();

/**
 * @param {string} name
 * @param {ReturnType<Desktop['spawn']>} program
 * @param {string | undefined} title that of its window, if it may have several
 * @param {() => Promise<void>} prepare
 * @returns {Promise<void>}
 */
async function photograph(name, program, title, prepare) {
  program.stderr.pipe(process.stderr);
  const { id } = await until(
    () => desktop.windows().find((window) => title === undefined || window.title === title),
    `the window of ${name}`,
  );
  desktop.ask('xdotool', 'mousemove', '0', '0');
  await setTimeout(1000); // for what it loads in the background
  await prepare();
  const file = join(folder, `${name}.png`);
  await desktop.screenshot(id, file);
  console.log(file);
  program.kill();
  await once(program, 'close');
  await until(() => desktop.windows().length === 0, `the window of ${name} to go`);
}

/**
 * @param {string} keys
 * @returns {Promise<void>}
 */
async function press(keys) {
  if (!keys) return;
  desktop.ask('xdotool', 'key', '--delay', '400', ...keys.split(' '));
  await setTimeout(1000);
}
