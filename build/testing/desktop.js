import { spawn } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ENDING_SIGNALS, kill_group } from '../support/processes.js';

// The bus offers accessibility and nothing else, so that no portal or file-system daemon is started.
const BUS_CONFIG = `<busconfig>
  <type>session</type>
  <listen>unix:runtime=yes</listen>
  <servicedir>services</servicedir>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`;

/** How often a group that has lost its leader is looked at, in milliseconds. */
const GROUP_POLL = 100;

/** A display, a window manager, a session bus and a home of their own, which leave the user's alone. */
export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'xfc-desktop-'));
  /** @type {import('node:child_process').ChildProcess[]} */
  #processes = [];

  /**
   * How the first of its servers ended, if one has. Nothing more can be tested then.
   *
   * @type {string | undefined}
   */
  loss;

  /**
   * The environment of a program on this desktop.
   *
   * @type {NodeJS.ProcessEnv}
   */
  env = {
    PATH: process.env.PATH,
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    GDK_BACKEND: 'x11',
    GSETTINGS_BACKEND: 'memory',
    GSK_RENDERER: 'cairo', // the others emulate a GPU here, slowly
  };

  /** The file in which the X server keeps the screen, in XWD format. */
  screen_file = join(this.home, 'Xvfb_screen0');

  /**
   * @template {Desktop} T
   * @this {new () => T}
   * @returns {Promise<T>}
   */
  static async start() {
    const desktop = new this();
    process.once('exit', () => desktop.stop());
    for (const signal of ENDING_SIGNALS)
      process.once(signal, () => process.exit(128 + constants.signals[signal]));
    await desktop.#start();
    return desktop;
  }

  /** @returns {void} */
  stop() {
    // The X server must be let to remove its socket. A program under test may be deaf to all but SIGKILL.
    for (const child of this.#processes.splice(0).reverse())
      kill_group(child, child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /**
   * Starts a process that ends with the desktop, and so do the processes that it starts.
   *
   * @param {string} command
   * @param {string[]} args
   * @param {{ cwd?: string, env?: NodeJS.ProcessEnv }} [options] `env` is laid over the desktop's
   * @returns {import('node:child_process').ChildProcessWithoutNullStreams}
   */
  spawn(command, args, { cwd, env } = {}) {
    const child = spawn(command, args, { cwd, env: { ...this.env, ...env }, detached: true });
    this.#processes.push(child);
    return child.once('exit', () => this.#forget_when_empty(child));
  }

  /**
   * The system gives the id of an empty group out again, and `stop()` would then kill a stranger.
   *
   * @param {import('node:child_process').ChildProcess} leader
   * @returns {void}
   */
  #forget_when_empty(leader) {
    if (kill_group(leader, 0)) setTimeout(() => this.#forget_when_empty(leader), GROUP_POLL).unref();
    else this.#processes = this.#processes.filter((each) => each !== leader);
  }

  /** @returns {Promise<void>} */
  async #start() {
    const screen = ['-screen', '0', '1280x900x24', '-nolisten', 'tcp', '-noreset', '-fbdir', this.home];
    this.env.DISPLAY = `:${await this.#serve('Xvfb', '-displayfd', '1', ...screen)}`;

    const config = join(this.home, 'bus.conf');
    const service = 'services/org.a11y.Bus.service';
    mkdirSync(join(this.home, 'services'));
    if (existsSync(`/usr/share/dbus-1/${service}`))
      copyFileSync(`/usr/share/dbus-1/${service}`, join(this.home, service));
    else this.env.GTK_A11Y = 'test';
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
    const child = this.spawn(command, args);
    let said = '';
    child.stderr.on('data', (data) => (said += String(data)));
    child.once('exit', (status, signal) => {
      this.loss ??=
        `The tests' desktop has lost ${command}, which ended with ${signal ?? status}.\n${said}`.trim();
    });
    return new Promise((resolve, reject) => {
      createInterface({ input: child.stdout }).once('line', resolve);
      child
        .once('error', reject)
        .once('close', () => reject(new Error(`${command} did not start:\n${said}`)));
    });
  }
}
