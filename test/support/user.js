// Uses a program from outside, as a person does. Widgets are found as a screen reader finds them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { root } from '../../scripts/commands.js';
import { until } from '../../scripts/desktop.js';
import { folder_with, launch } from './programs.js';

export class User {
  #desktop;
  #program;
  #seen = 0;

  constructor(desktop, bundle, context, { args, env, wrapper } = {}) {
    this.#desktop = desktop;
    // What one test's program leaves behind, such as a draft, is not for the next.
    const state = env?.HOME ? {} : { XDG_STATE_HOME: folder_with() };
    this.#program = launch(bundle, { ...desktop.env, ...state, ...env }, args, wrapper);
    context.after(() => (this.#program.kill(), this.#program.exit));
  }

  /** Waits until the window is on screen and has the focus, and returns its id. */
  window(title) {
    const is_ready = ({ id, title: found }) =>
      found === title && Number(this.#try('xdotool', 'getwindowfocus')) === Number(id);
    return until(
      () => this.#desktop.windows().find(is_ready)?.id,
      `the window "${title}"\n${this.#program.stderr}`,
    );
  }

  async sees_no(title) {
    await until(() => this.#desktop.windows().every((window) => window.title !== title), `"${title}" to go`);
  }

  /** The accessible objects of a window, depth first, once it is laid out. */
  async widgets(title) {
    await this.window(title);
    return until(() => {
      const tree = JSON.parse(this.#try('gjs', '-m', join(root, 'test/support/accessible-tree.js')) ?? '[]');
      const widgets = tree.filter(({ window }) => window === title);
      return widgets[1]?.rect.width > 0 && widgets;
    }, `the widgets of "${title}"`);
  }

  async find(title, role, name) {
    const widgets = await this.widgets(title);
    const widget = widgets.find((widget) => widget.role === role && widget.name === name);
    assert.ok(
      widget,
      `no ${role} "${name}" among: ${widgets.map(({ role, name }) => `${role} "${name}"`).join(', ')}`,
    );
    return widget;
  }

  async click({ window, rect: { x, y, width, height } }) {
    const place = [x + width / 2, y + height / 2].map((value) => String(Math.floor(value)));
    this.#desktop.ask('xdotool', 'mousemove', '--window', await this.window(window), ...place, 'click', '1');
  }

  async press(title, ...keys) {
    await this.window(title);
    this.#desktop.ask('xdotool', 'key', ...keys);
  }

  async type(title, text) {
    await this.window(title);
    this.#desktop.ask('xdotool', 'type', text);
  }

  async close(title) {
    this.#desktop.ask('wmctrl', '-i', '-c', await this.window(title));
  }

  /** Ends the program at once, as a crash would. */
  async kill() {
    this.#program.kill('SIGKILL');
    await this.#program.exit;
  }

  /** Sends a signal to the process of a window, since the wrapper of the other stack would not pass it on. */
  async signal(title, name) {
    process.kill(Number(this.#desktop.ask('xdotool', 'getwindowpid', await this.window(title))), name);
  }

  /** Resolves when the program has ended, with whatever status. */
  get exit() {
    return this.#program.exit;
  }

  /** What the program has written to stderr. */
  get complaints() {
    return this.#program.stderr;
  }

  async photograph(title, name) {
    await this.#desktop.screenshot(await this.window(title), join(root, '_build/screenshots', `${name}.png`));
  }

  /** Waits for the program to print exactly these lines next. */
  async reads(...lines) {
    await until(() => this.#program.lines.length >= this.#seen + lines.length, `the lines ${lines}`);
    assert.deepEqual(this.#program.lines.slice(this.#seen, (this.#seen += lines.length)), lines);
  }

  /** Waits for the program to exit with 0, with no more output and no message from GTK. */
  async sees_it_exit() {
    const status = await this.#program.exit;
    assert.deepEqual([status, this.#program.lines.slice(this.#seen), this.#program.stderr], [0, [], '']);
  }

  /** Asking about a window that comes or goes at that moment fails. */
  #try(...command) {
    try {
      return this.#desktop.ask(...command);
    } catch {
      return undefined;
    }
  }
}
