import { without_known_noise } from './known-noise.js';

/** What became of one test. A file that fails outside its tests has a result of its own. */
export interface Result {
  file: string;
  name: string;
  milliseconds: number;
  /** Why it failed. Empty if it passed. */
  problems: string[];
  /** What it printed, and the kit's notes. */
  output: string[];
  /** Why it was skipped, if it was and has not failed. */
  skipped?: string | undefined;
  screenshot?: string | undefined;
}

export const has_failed = ({ problems }: Result): boolean => problems.length > 0;

export const is_skipped = ({ skipped }: Result): boolean => skipped !== undefined;

/** A loop in GTK can log a warning a million times. */
const MOST_COMPLAINTS = 20;

/** Gathers what a process writes while one test runs. */
export class Transcript {
  readonly #started = performance.now();
  readonly #result: Result;
  readonly #expected: RegExp[] = [];
  readonly #notes: string[] = [];
  #stderr = '';

  constructor(file: string, name: string) {
    this.#result = { file, name, milliseconds: 0, problems: [], output: [] };
  }

  fail(problem: string): void {
    this.#result.problems.push(problem);
  }

  skip(reason: string): void {
    this.#result.skipped ??= reason;
  }

  expect(pattern: RegExp): void {
    this.#expected.push(pattern);
  }

  note(text: string): void {
    this.#notes.push(text);
  }

  printed(line: string): void {
    this.#result.output.push(line);
  }

  logged(line: string): void {
    this.#stderr += `${line}\n`;
  }

  /** The result so far. A warning or a critical is a problem, unless it is expected or known noise. */
  result(): Result {
    const messages = this.#stderr
      .split(/^(?=\(\S+:\d+\): |\*\* |\S+-(?:Message|INFO|DEBUG): )/m)
      .map((text) => text.trim());
    const problems = [...this.#result.problems];
    for (const pattern of this.#expected) {
      const index = messages.findIndex((message) => pattern.test(message));
      if (index !== -1) messages.splice(index, 1);
      else if (!this.#result.skipped) problems.push(`Nothing was logged that matches ${pattern}.`);
    }
    // GJS tells of some deprecations in a mere message.
    const is_problem = (message: string): boolean =>
      /^.*((WARNING|CRITICAL|ERROR) \*\*|Gjs-Message.*JS WARNING)/.test(message);
    const complaints = without_known_noise(messages.filter(is_problem));
    problems.push(...complaints.slice(0, MOST_COMPLAINTS));
    if (complaints.length > MOST_COMPLAINTS)
      problems.push(`And ${complaints.length - MOST_COMPLAINTS} more messages.`);
    const rest = messages.filter((message) => message && !is_problem(message));
    const output = [...this.#result.output, ...rest, ...(problems.length > 0 ? this.#notes : [])];
    const skipped = problems.length > 0 ? undefined : this.#result.skipped;
    return { ...this.#result, problems, output, skipped, milliseconds: performance.now() - this.#started };
  }
}
