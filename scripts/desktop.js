import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Desktop as PrivateDesktop } from '../build/testing/desktop.js';

/** The desktop of `xfc test`, with ways to look at whole programs from outside. */
export class Desktop extends PrivateDesktop {
  /**
   * Runs a command on this desktop, and returns what it printed.
   *
   * @param {string} command
   * @param {string[]} args
   * @returns {string}
   */
  ask(command, ...args) {
    return execFileSync(command, args, { env: this.env, encoding: 'utf8', stdio: 'pipe' });
  }

  /** @returns {{ id: string, title: string }[]} the windows on screen, oldest first */
  windows() {
    try {
      const rows = this.ask('wmctrl', '-l').matchAll(/^(\S+) +\S+ +\S+ (.*)$/gm);
      return [...rows].map(([, id = '', title = '']) => ({ id, title }));
    } catch {
      return []; // wmctrl fails before the first window, and when one goes while it is listed
    }
  }

  /**
   * Saves a picture of a window with its frame, once it has been drawn.
   *
   * @param {string} id
   * @param {string} file
   * @param {string[]} options more for ImageMagick's import
   * @returns {Promise<void>}
   */
  async screenshot(id, file, ...options) {
    const colours = () => Number(this.ask('import', '-window', id, '-format', '%k', 'info:'));
    await until(() => colours() > 2, 'the window to be drawn');
    mkdirSync(dirname(file), { recursive: true });
    this.ask('import', '-frame', ...options, '-window', id, '-strip', `png:${file}`);
  }
}

/**
 * Waits for `condition` to give a true value, and returns that.
 *
 * @template T
 * @param {() => T} condition
 * @param {string} what
 * @param {number} [patience] in milliseconds
 * @returns {Promise<NonNullable<T>>}
 */
export async function until(condition, what, patience = 30_000) {
  for (const deadline = Date.now() + patience; Date.now() < deadline; await setTimeout(20)) {
    const result = await condition();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
