// npm run pictures [-- FOLDER [WORD...]]: makes the pictures of the manual from the real programs, or those with a word.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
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
 * The topics of the gallery that the manual shows, each with what xdotool does to it first.
 *
 * @type {Record<string, string>}
 */
const TOPICS = {
  buttons: '',
  'check-buttons': 'key alt+m',
  labels: 'key Right',
  images: '',
  ranges: '',
  progress: 'key alt+s',
  boxes: '',
  tables: 'key Tab space Tab space',
  frames: '',
  'button-boxes': '',
  panes: '',
  menus: 'key alt+s',
  actions: 'key ctrl+m',
  toolbars: '',
  'event-boxes': '',
  drawing: '',
  'drop-downs': 'getactivewindow windowsize 400 260 sleep 0.5 key --window 0 space',
  lists: '',
  grids: 'key space',
  columns: '',
  trees: 'key Down Right Down',
  'tree-columns': '',
};

const [folder = join(root, 'docs/images'), ...words] = process.argv.slice(2);
const is_wanted = (/** @type {string} */ name) =>
  words.length === 0 || words.some((word) => name.includes(word));

await set_up(['run', 'desktop']);
const desktop = await Desktop.start();
// With no compositor, the shadow and the round corners of a menu would be black.
const styles = join(desktop.home, '.config/gtk-4.0');
mkdirSync(styles, { recursive: true });
writeFileSync(
  join(styles, 'gtk.css'),
  'popover { margin: 0; } popover > contents { margin: 0; border: 1px solid #bbb; border-radius: 0; box-shadow: none; }',
);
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
      await act('key ctrl+j');
    },
  );
}

const gallery = join(root, '_build/gallery.js');
execFileSync(process.execPath, [xfc, 'build', GALLERY, '-o', gallery], { cwd: root, stdio: 'inherit' });
for (const [topic, input] of Object.entries(TOPICS)) {
  if (!is_wanted(`gallery-${topic}`)) continue;
  const program = desktop.spawn('gjs', ['-m', gallery, topic, '--alone']);
  await photograph(`gallery-${topic}`, program, undefined, () => act(input));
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
  await desktop.screenshot(id, file, '-screen'); // with its open menus
  desktop.ask('convert', file, '+dither', '-colors', '256', '-strip', `png8:${file}`);
  console.log(file);
  program.kill();
  await once(program, 'close');
  await until(() => desktop.windows().length === 0, `the window of ${name} to go`);
}

/**
 * @param {string} input
 * @returns {Promise<void>}
 */
async function act(input) {
  if (!input) return;
  desktop.ask('xdotool', ...input.split(' '));
  await setTimeout(1000);
}
