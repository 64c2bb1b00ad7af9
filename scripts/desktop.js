import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';

// The bus offers accessibility and nothing else, so that no portal or file-system daemon is started.
const BUS_CONFIG = `<busconfig>
  <type>session</type>
  <listen>unix:tmpdir=/tmp</listen>
  <servicedir>services</servicedir>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`;

/** A display, a window manager, a session bus and a home of their own, which leave the user's alone. */
export class Desktop {
  #home = mkdtempSync(join(tmpdir(), 'xfc-desktop-'));
  /** @type {import('node:child_process').ChildProcess[]} */
  #processes = [];

  /**
   * The environment of a program on this desktop.
   *
   * @type {NodeJS.ProcessEnv}
   */
  env = {
    PATH: process.env.PATH,
    HOME: this.#home,
    XDG_RUNTIME_DIR: this.#home,
    LANG: 'C.UTF-8',
    GDK_BACKEND: 'x11',
    GSETTINGS_BACKEND: 'memory',
    GSK_RENDERER: 'cairo', // the others emulate a GPU here, slowly
  };

  /** @returns {Promise<Desktop>} */
  static async start() {
    const desktop = new Desktop();
    process.once('exit', () => desktop.stop());
    await desktop.#start();
    return desktop;
  }

  /** @returns {void} */
  stop() {
    for (const child of this.#processes.splice(0).reverse()) child.kill();
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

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
   * @returns {Promise<void>}
   */
  async screenshot(id, file) {
    const colours = () => Number(this.ask('import', '-window', id, '-format', '%k', 'info:'));
    await until(() => colours() > 2, 'the window to be drawn');
    mkdirSync(dirname(file), { recursive: true });
    this.ask('import', '-frame', '-window', id, '-strip', `png:${file}`);
  }

  /** @returns {Promise<void>} */
  async #start() {
    const screen = ['-screen', '0', '1280x900x24', '-nolisten', 'tcp', '-noreset'];
    this.env.DISPLAY = `:${await this.#serve('Xvfb', '-displayfd', '1', ...screen)}`;

    const config = join(this.#home, 'bus.conf');
    const service = 'services/org.a11y.Bus.service';
    mkdirSync(join(this.#home, 'services'));
    copyFileSync(`/usr/share/dbus-1/${service}`, join(this.#home, service));
    writeFileSync(config, BUS_CONFIG);
    const bus = ['--config-file', config, '--print-address', '--nofork'];
    this.env.DBUS_SESSION_BUS_ADDRESS = await this.#serve('dbus-daemon', ...bus);

    await this.#serve('openbox', '--sm-disable', '--startup', 'echo ready');
  }

  /**
   * Starts a server, and returns the line that it prints when it is ready.
   *
   * @param {string} command
   * @param {string[]} args
   * @returns {Promise<string>}
   */
  #serve(command, ...args) {
    const child = spawn(command, args, { env: this.env });
    this.#processes.push(child);
    let said = '';
    child.stderr.on('data', (data) => (said += String(data)));
    return new Promise((resolve, reject) => {
      createInterface({ input: child.stdout }).once('line', resolve);
      child
        .once('error', reject)
        .once('close', () => reject(new Error(`${command} did not start:\n${said}`)));
    });
  }
}

/**
 * Waits for `condition` to give a true value, and returns that.
 *
 * @template T
 * @param {() => T} condition
 * @param {string} what
 * @returns {Promise<NonNullable<T>>}
 */
export async function until(condition, what) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await setTimeout(20)) {
    const result = condition();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}
