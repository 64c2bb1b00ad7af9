import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { BuildError } from '../bundler/bundle.js';
import { Failure } from '../support/failure.js';
import { start_gjs, type Gjs } from '../support/gjs.js';
import { ENDING_SIGNALS } from '../support/processes.js';
import { package_root } from '../support/paths.js';
import { translating_project } from '../support/project.js';
import { prepare, type Prepared } from './run.js';
import { read_text } from '../support/text-files.js';
import { Watcher } from '../support/watcher.js';

export interface DevOptions {
  language?: string;
  check: boolean;
}

/** How long a program may take to answer, or to obey SIGTERM, in milliseconds. */
const PATIENCE = 2000;

/** How long the program may start undisturbed before its types are checked, in milliseconds. */
const HEAD_START = 500;

const say = (text: string): void => console.error(`xfc: ${text}`);

/** Runs the program at `entry`, and keeps it up to date with its files until the command is interrupted. */
export async function develop(entry: string, args: string[], options: DevOptions): Promise<never> {
  if (!existsSync(entry))
    throw new Failure(`${entry} is not a file. Name the program's main file, such as src/main.ts.`);
  const session = new Session(entry, args, options);
  process.once('exit', () => session.end());
  for (const signal of ENDING_SIGNALS)
    process.on(signal, () => void session.stop().then(() => process.exit(128 + constants.signals[signal])));
  await session.restart();
  for (;;) await session.follow_changes();
}

class Session {
  readonly #entry: string;
  readonly #args: string[];
  readonly #options: DevOptions;
  readonly #scratch = mkdtempSync(join(tmpdir(), 'xfc-dev-'));
  readonly #watcher = new Watcher();
  #inputs = new Set<string>();
  /** After a failed build, any file may be the one that was missing. */
  #is_broken = false;
  #running: (Gjs & { folder: string; styles: Map<string, string | undefined> }) | undefined;
  #stopped = Promise.resolve();
  #cancel_check: (() => void) | undefined;

  constructor(entry: string, args: string[], options: DevOptions) {
    this.#entry = entry;
    this.#args = args;
    this.#options = options;
    this.#watcher.add([resolve(entry)]);
  }

  async follow_changes(): Promise<void> {
    const is_relevant = (file: string): boolean =>
      this.#inputs.has(file) ||
      (this.#is_broken && !/\/\.|~$|\.(log|swp|txt)$/.test(file.slice(file.lastIndexOf('/'))));
    const changed = (await this.#watcher.changes()).filter(is_relevant);
    if (changed.length === 0) return;
    if (await this.#restyle(changed)) say('the style is applied.');
    else await this.restart();
  }

  async restart(): Promise<void> {
    this.#cancel_check?.();
    const folder = mkdtempSync(join(this.#scratch, 'build-'));
    const prepared = await this.#build(folder);
    if (!prepared) return rmSync(folder, { recursive: true });

    await this.stop(); // first, or a program with an id would hand over to its old self
    const styles = new Map(
      prepared.inputs.filter((file) => /\.css$/i.test(file)).map((file) => [file, read_text(file)]),
    );
    const running = (this.#running = {
      ...start_gjs(prepared.file, this.#args, prepared.env, true),
      folder,
      styles,
    });
    running.child.stdio[3]?.on('error', () => undefined); // it may exit while it is being told of a style
    running.status.then(
      (status) =>
        running === this.#running && say(`the program exited with ${status}. A save starts it again.`),
      (error: Error) => (say(error.message), process.exit(1)),
    );
    if (this.#options.check) this.#cancel_check = check_types_soon(this.#entry, this.#scratch);
  }

  /** Resolves when no program runs. */
  stop(): Promise<void> {
    if (this.#running) this.#stopped = stop_program(this.#running);
    this.#running = undefined;
    return this.#stopped;
  }

  end(): void {
    this.#running?.child.kill();
    this.#cancel_check?.();
    rmSync(this.#scratch, { recursive: true, force: true, maxRetries: 5 }); // the check may still be writing
  }

  async #build(folder: string): Promise<Prepared | undefined> {
    try {
      const prepared = await prepare(this.#entry, folder, this.#options.language, ['dev/prelude.ts']);
      this.#inputs = new Set([...prepared.inputs, ...this.#catalogues()]);
      this.#is_broken = false;
      return prepared;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      say(error.message);
      for (const file of [...(error instanceof BuildError ? error.files : []), ...this.#catalogues()])
        this.#inputs.add(file);
      this.#is_broken = true;
      return undefined;
    } finally {
      this.#watcher.add([...this.#inputs].filter((file) => !file.includes('/node_modules/')));
    }
  }

  #catalogues(): string[] {
    const project = translating_project(this.#entry);
    return project ? readdirSync(join(project.root, 'po')).map((name) => join(project.root, 'po', name)) : [];
  }

  /** Whether all of `files` are style sheets that the running program has taken. */
  async #restyle(files: string[]): Promise<boolean> {
    const channel = this.#running?.child.stdio[3] as Duplex | undefined;
    for (const file of files) {
      const old = this.#running?.styles.get(file);
      const fresh = old && existsSync(file) ? read_text(file) : undefined;
      if (!channel?.writable || fresh === undefined || this.#is_broken) return false;
      channel.write(`${JSON.stringify([old, fresh])}\n`);
      const answer = await Promise.race([once(channel, 'data').catch(() => ''), sleep(PATIENCE)]);
      if (String(answer).trim() !== 'true') return false;
    }
    return true;
  }
}

async function stop_program({ child, status, folder }: Gjs & { folder: string }): Promise<void> {
  child.kill();
  if ((await Promise.race([status, sleep(PATIENCE, 'deaf')])) === 'deaf') {
    say('the program did not end, and is killed.');
    child.kill('SIGKILL');
  }
  await status;
  rmSync(folder, { recursive: true });
}

/**
 * Checks the types in a process of its own, and returns a function that cancels that. The process has the usual
 * priority: with a lower one it would take minutes on a busy machine.
 */
function check_types_soon(entry: string, scratch: string): () => void {
  let checker: ChildProcess | undefined;
  const timer = setTimeout(() => {
    const args = [join(package_root, 'build/xfc.js'), 'check', entry];
    const env = { ...process.env, TMPDIR: scratch }; // a check that is cancelled leaves its files
    checker = spawn(process.execPath, args, { env, stdio: ['ignore', 'inherit', 'inherit'] });
    checker.once('exit', (status) => status === 0 && say('the types are right.'));
  }, HEAD_START);
  return () => {
    clearTimeout(timer);
    checker?.kill();
  };
}
