import GLib from 'gi://GLib?version=2.0';
import { run_before_exit } from '../../object/run-soon.js';

/** Lets all promises go on that can. False if none can, as anywhere inside a promise job. */
export function run_promise_jobs(): boolean {
  let ran = false;
  void Promise.resolve().then(() => (ran = true));
  GLib.MainContext.default().iteration(false);
  return ran;
}

/** Throws if a blocking `call` would starve promises. */
export function require_blocking_allowed(call: string, twin: string): void {
  if (!run_promise_jobs())
    throw new Error(
      `${call} cannot block after an "await" or inside a promise callback, where no other promise could run. ` +
        `Use "await ${twin}".`,
    );
}

type Kind = 'main' | 'dialog' | 'tests';

/** What waits for events. */
export interface Driver {
  run(): void;
  quit(): void;
}

/** One turn of waiting for events: the program's main loop, or a dialog's inside it. */
export class Loop {
  static readonly #open: Loop[] = [];

  readonly #kind: Kind;
  readonly #driver: Driver;

  constructor(kind: Kind, driver: Driver = new GLib.MainLoop(null, false)) {
    this.#driver = driver;
    this.#kind = kind;
    Loop.#open.push(this);
  }

  /** Ends the innermost main loop, and the dialogs' loops that would keep it from returning. */
  static quit_main(): void {
    for (const loop of [...Loop.#open].reverse()) {
      if (loop.#kind === 'tests') break;
      loop.quit();
      if (loop.#kind === 'main') break;
    }
  }

  static quit_all(): void {
    for (const loop of [...Loop.#open].reverse()) loop.quit();
  }

  static is_under_test(): boolean {
    return Loop.#open.some((loop) => loop.#kind === 'tests');
  }

  /** Blocks until `quit()`, unless that has come already. */
  run(): void {
    if (Loop.#open.includes(this)) this.#driver.run();
    this.#close();
  }

  /** Calls `prepare` and runs, both from an idle callback, which is outside any promise job. */
  run_async(prepare?: () => void): Promise<void> {
    return new Promise((resolve) => {
      run_before_exit(() => {
        prepare?.();
        this.run();
        resolve();
      });
    });
  }

  quit(): void {
    this.#close();
    this.#driver.quit();
  }

  #close(): void {
    const index = Loop.#open.indexOf(this);
    if (index !== -1) Loop.#open.splice(index, 1);
  }
}
