import { watch_promise } from '../../object/errors.js';
import type { ChildProcess } from '../child-process.js';
import type { CommandOptions } from './options.js';
import { Output } from './output.js';
import { feed, read } from '../pipes.js';

/** The traffic with a command while it runs. */
export class Run {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly #input: Uint8Array;
  #is_stopped = false;
  #on_stop: ((reason: unknown) => void) | undefined;

  constructor({ input = '', on_line, on_error_line }: CommandOptions) {
    this.#input = typeof input === 'string' ? new TextEncoder().encode(input) : input.slice();
    this.stdout = new Output(on_line && ((line) => this.#is_stopped || watch_promise(on_line(line))));
    this.stderr = new Output(
      on_error_line && ((line) => this.#is_stopped || watch_promise(on_error_line(line))),
    );
  }

  /** Resolves when `child` has ended and its output is read, or rejects with the reason of `stop()`. */
  async follow({ process, ended, end }: ChildProcess): Promise<void> {
    const close_input = feed(process.get_stdin_pipe()!, this.#input);
    const readers = [
      read(process.get_stdout_pipe()!, (chunk) => this.#add(this.stdout, chunk)),
      read(process.get_stderr_pipe()!, (chunk) => this.#add(this.stderr, chunk)),
    ];
    const over = ended.then(() => {
      close_input();
      for (const { drain, close } of readers) {
        drain();
        close();
      }
    });
    await new Promise<void>((resolve, reject) => {
      this.#on_stop = reject;
      over.then(resolve, reject);
    }).finally(end);
  }

  /** The pipes stay open until the command has ended, since it may write as it tidies up. */
  stop(reason: unknown): void {
    this.#is_stopped = true;
    this.#on_stop?.(reason);
  }

  #add(output: Output, chunk: Uint8Array): void {
    try {
      if (!this.#is_stopped) output.add(chunk);
    } catch (error) {
      this.stop(error);
    }
  }
}
