// npm run pictures: makes the pictures of the manual from the real programs.
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root, xfc } from './commands.js';
import { Desktop, until } from './desktop.js';
import { serve_sample_feeds } from './sample-feeds.js';
import { set_up } from './setup.js';

/** Each picture's name, its window's title, and the arguments of "xfc run". */
const PICTURES = [
  ['hello-buttons', 'Hello Buttons', 'apps/hello-buttons/main.ts'],
  ['xfcapp', 'LICENSE', '--', 'LICENSE'],
  ['xfcapp-pseudo', 'LICENSE', '--language', 'pseudo', '--', 'LICENSE'],
  ['disk-usage', 'Disk Usage', 'apps/disk-usage/main.ts', '--', '/usr/share/gir-1.0'],
  ['feeds', 'Feeds', 'apps/feeds/main.ts'],
  ['dial', 'Dial', 'apps/dial/main.ts'],
  ...['List', 'Table', 'Grid', 'Tree', 'Tree with Columns', 'Drop-downs'].map((title) => [
    `lists-${title.toLowerCase().replaceAll(' ', '-')}`,
    title,
    'apps/lists/main.ts',
    '--',
    title,
  ]),
  ['tutorial', 'Notes', 'docs/tutorial/main.ts'],
];

await set_up(['run', 'desktop']);
const desktop = await Desktop.start();
const feeds = await serve_sample_feeds(desktop.env);
for (const [name, title, ...args] of PICTURES) {
  const program = desktop.spawn(process.execPath, [xfc, 'run', ...args], { cwd: root });
  program.stderr.pipe(process.stderr);
  const { id } = await until(
    () => desktop.windows().find((window) => window.title === title),
    `the window ${title}`,
  );
  await setTimeout(1000); // for what it loads in the background
  if (name === 'feeds') {
    await setTimeout(3000); // for its workers
    desktop.ask('xdotool', 'mousemove', '0', '0', 'key', 'ctrl+j');
    await setTimeout(1000);
  }
  const file = join(process.argv[2] ?? join(root, 'docs/images'), `${name}.png`);
  await desktop.screenshot(id, file);
  console.log(file);
  program.kill();
  await once(program, 'close');
}
feeds.close();
desktop.stop();
