// esbuild knows which names are globals, and reads code many times faster than acorn does.
import { transform } from 'esbuild';

/** The list at the end of a bundle, which may name the variables of other modules. */
const EXPORTS = /^export \{[^}]*\};$/m;

/**
 * Those of `names` that `code` uses as globals, and not as its own variables. A name may have dots, as in
 * `globalThis.URL`. If `code` does not parse, they are all that occur in it as words.
 *
 * @param code any modules of a bundle
 */
export async function free_names(code: string, names: string[]): Promise<Set<string>> {
  const define = Object.fromEntries(names.map((name, index) => [name, `__xfc_free_${index}`]));
  try {
    const marked = await transform(code.replace(EXPORTS, ''), { define, minifyWhitespace: true });
    return new Set(
      [...marked.code.matchAll(/\b__xfc_free_(\d+)/g)].map(([, index]) => names[Number(index)]!),
    );
  } catch {
    return new Set(names.filter((name) => new RegExp(`\\b${name}\\b`).test(code)));
  }
}
