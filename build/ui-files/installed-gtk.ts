// GtkBuilder's own rules are the only exact ones, so the checks ask the GTK that will run the program.
import type { Answers, Question } from '../../src/gtk/builder/facts.js';
import { known_classes } from './declarations.js';
import { ask_gtk } from './gtk-probe.js';

export class InstalledGtk {
  readonly #answers = new Map<string, unknown>();
  readonly #open = new Map<string, Question>();
  readonly #classes: Map<string, string>;
  /** A type of each library that has been named. Asking for it loads the library. */
  readonly #libraries = new Map<string, Question>();

  constructor(project: string) {
    this.#classes = known_classes(project);
  }

  /**
   * The result of `work` once all its questions have answers. A start of GJS is slow, so they are gathered: `work` gets
   * undefined for each new one, and is then done again.
   */
  consult<T>(work: () => T): T {
    for (;;) {
      const result = work();
      if (this.#open.size === 0) return result;
      const answers = ask_gtk([...this.#libraries.values(), ...this.#open.values()]);
      [...this.#open.keys()].forEach((key, at) => this.#answers.set(key, answers[this.#libraries.size + at]));
      this.#open.clear();
    }
  }

  type(name: string): Answers['type'] | undefined {
    return this.#ask(['type', this.#locate(name)]) as Answers['type'] | undefined;
  }

  /** Why `text` is no value of `type`, or of its `property`. */
  fault_of(type: string, text: string, ...property: [name?: string]): Answers['value'] | undefined {
    return this.#ask(['value', this.#locate(type), text, ...property]) as Answers['value'] | undefined;
  }

  minor_version(): number | undefined {
    return this.#ask(['version']) as number | undefined;
  }

  #locate(name: string): string {
    const place = this.#classes.get(name)?.replace(/^import\('xfc:(.*)'\)/, '$1') ?? name;
    const library = /^(\w+)-[\d.]+\.\w+$/.exec(place)?.[1];
    if (library) this.#libraries.set(library, ['type', place]);
    return place;
  }

  #ask(question: Question): unknown {
    const key = JSON.stringify(question);
    if (!this.#answers.has(key)) this.#open.set(key, question);
    return this.#answers.get(key);
  }
}
