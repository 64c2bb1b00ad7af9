// esbuild takes each source for UTF-8, and puts U+FFFD in silence where it is not.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build, type BuildOptions, type Loader, type OnLoadResult, type Plugin } from 'esbuild';
import { require_plain_extension, SOURCE, SOURCE_LEVELS } from '../support/source-files.js';
import { is_wide, read_bytes, read_input, why_not_text } from '../support/text-files.js';
import { BuildError } from './messages.js';

/**
 * Decodes a source in UTF-16 or UTF-32. Any other is left to esbuild, if it is within the limits.
 *
 * @param is_json whether the import says so, whatever the file's name
 */
export async function load_source(path: string, is_json: boolean): Promise<OnLoadResult | null> {
  const bytes = read_bytes(path);
  if (!is_json) require_plain_extension(relative('.', path));
  // require_ungarbled() knows a source by its name.
  const contents = is_wide(bytes) || !SOURCE.test(path) ? read_input(path) : bytes.toString();
  // The compiler takes long to load, so it is asked only about a file that looks too deep.
  if (looks_too_deep(contents)) (await import('../support/compiler-host.js')).parse_source(path, contents);
  return is_wide(bytes) ? { contents, loader: is_json ? 'json' : loader_of(path) } : null;
}

const loader_of = (path: string): Loader => (SOURCE.exec(path)?.[1] ?? 'js').replace(/^[cm]/, '') as Loader;

/** Counts the brackets outside of comments and strings. A regular expression or a template may mislead it. */
function looks_too_deep(text: string): boolean {
  const ignored = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"?|'[^'\n]*'?/g;
  const code = text.replace(/\\./g, '').replace(ignored, '');
  for (let [at, level] = [0, 0]; at < code.length; at++) {
    const char = code[at];
    if (char === ')' || char === ']' || char === '}') level--;
    else if ((char === '(' || char === '[' || char === '{') && ++level > SOURCE_LEVELS) return true;
  }
  return false;
}

/**
 * Fails if a byte of `inputs` that is not UTF-8 has got into the program. One in a comment, or in code that the bundle
 * leaves out, does no harm, and old npm packages have those. So the test is whether another character there changes it.
 *
 * @param code what the build with `options` has made
 */
export async function require_ungarbled(
  code: string,
  inputs: string[],
  options: BuildOptions,
): Promise<void> {
  if (!/\uFFFD|\\uFFFD/.test(code)) return;
  const bare = async (...more: Plugin[]): Promise<string | undefined> => {
    const plugins = [...more, ...(options.plugins ?? [])];
    const result = await build({ ...options, plugins, minifyWhitespace: true, legalComments: 'none' });
    return result.outputFiles?.[0]?.text;
  };
  let as_it_is: string | undefined;
  for (const path of inputs.filter((input) => SOURCE.test(input))) {
    const bytes = readFileSync(path);
    if (isUtf8(bytes) || is_wide(bytes)) continue;
    as_it_is ??= await bare();
    const changed = replacing(path, bytes.toString().replaceAll('\uFFFD', '\uFFFC'));
    if ((await bare(changed)) !== as_it_is)
      throw Object.assign(new BuildError(why_not_text(bytes, relative('.', path))), { files: [path] });
  }
}

function replacing(file: string, contents: string): Plugin {
  return {
    name: 'replacing',
    setup: ({ onLoad }) =>
      onLoad({ filter: SOURCE, namespace: 'file' }, ({ path, with: { type = 'json' } }) =>
        path === file && type === 'json' ? { contents, loader: loader_of(path) } : null,
      ),
  };
}
