// Which names in capitals a program takes from a library. It reads esbuild's output, which has no types and few comments.

const CAPITALS = '[A-Z][A-Z\\d_]\\w*';
const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
const DESTRUCTURING = /\b(?:const|let|var) \{[^{}]*\} = [\w.]+;?/g;

/** What follows a value that is passed on, kept or indexed, and not asked for one member. */
const WHOLE_USE = '(?=[,;)\\]\\n]| \\}|(?:\\?\\.)?\\[(?!""\\])| (?:\\?|:|\\|\\|))';

export class LibraryUses {
  readonly #code: string;
  readonly #destructurings: string;
  /** The code without those, and with empty strings. */
  readonly #rest: string;

  /** @param code the program's own modules in the survey */
  constructor(code: string) {
    const bare = code.replace(STRING, '""');
    this.#code = code;
    this.#destructurings = bare.match(DESTRUCTURING)?.join('\n') ?? '';
    this.#rest = bare.replace(DESTRUCTURING, '');
  }

  /**
   * The names that may be taken from `library`, or null for any.
   *
   * @param is_dynamic whether an `import()` loads it, into a variable of any name
   */
  of(library: string, is_dynamic: boolean): Set<string> | null {
    if (!this.#code.includes(library)) return new Set();
    // As esbuild names it. A plain `cairo` is GJS's module or a context, and not the library.
    const plain = /^[A-Z]/.test(library) ? '?' : '';
    const variable = `\\b(?:xfc_gjs_${library}_mark|${library}(?:_(?:version_\\w+_)?default)${plain}\\d*)\\b`;
    if (new RegExp(`${variable}${WHOLE_USE}(?<!(?:"" in |\\bgi\\.)\\w+)`).test(this.#rest)) return null;

    const is_renamed =
      is_dynamic ||
      new RegExp(variable).test(this.#destructurings) ||
      new RegExp(`\\bgi(\\.|\\d*\\.require\\(")${library}\\b`).test(this.#code);
    const use = is_renamed
      ? `\\b(${CAPITALS})`
      : `${variable}(?:\\??\\.|(?:\\?\\.)?\\[")(${CAPITALS})|"(${CAPITALS})" in ${variable}`;
    return new Set(
      Array.from(this.#code.matchAll(new RegExp(use, 'g')), ([, after, before = '']) => after ?? before),
    );
  }
}
