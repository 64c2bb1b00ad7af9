// npm start [-- NAME [ARGS...]]
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { give_up, root, xfc } from './commands.js';
import { Desktop, until } from './desktop.js';
import { set_up } from './setup.js';

const [name = 'xfcapp', ...args] = process.argv.slice(2);
const names = readdirSync(join(root, 'apps'));
if (!names.includes(name)) give_up(`There is no program "${name}". Choose one of: ${names.join(', ')}.`);

const command = [xfc, 'run', join(root, 'apps', name, 'main.ts'), '--', ...args];

if (process.env.DISPLAY || process.env.WAYLAND_DISPLAY) {
  await set_up(['run']);
  process.exitCode = spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1;
} else {
  await set_up(['run', 'desktop']);
  await photograph();
}

/** @returns {Promise<void>} */
async function photograph() {
  const desktop = await Desktop.start();
  const program = spawn(process.execPath, command, { env: desktop.env, stdio: 'inherit' });
  const ended = once(program, 'exit');
  try {
    await until(() => desktop.windows().length > 0 || program.exitCode !== null, `the window of ${name}`);
    const [window] = desktop.windows();
    if (!window) process.exit(program.exitCode);

    const file = join(root, '_build/screenshots', `${name}.png`);
    await desktop.screenshot(window.id, file);
    console.log(`There is no display, so ${name} ran under Xvfb. Its screenshot is ${file}`);
  } finally {
    program.kill();
    await ended;
    desktop.stop();
  }
}
