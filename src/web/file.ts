import { well_formed } from './bytes.js';
import { define_interface } from './interface.js';

export class File extends Blob {
  readonly #name: string;
  readonly #last_modified: number;

  constructor(parts: readonly BlobPart[], name: string, options?: FilePropertyBag) {
    if (arguments.length < 2)
      throw new TypeError("A File needs its parts and a name, as in new File(['text'], 'notes.txt').");
    super(parts, options);
    this.#name = well_formed(name);
    this.#last_modified = Number(options?.lastModified ?? Date.now()) || 0;
  }

  get name(): string {
    return this.#name;
  }

  get lastModified(): number {
    return this.#last_modified;
  }
}

define_interface(File);
