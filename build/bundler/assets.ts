import { extname, relative, sep } from 'node:path';
import type { OnLoadArgs, OnLoadResult, Plugin } from 'esbuild';
import { BYTES_EXTENSIONS, TEXT_EXTENSIONS } from '../support/asset-types.js';
import { Failure } from '../support/failure.js';
import { FRAMEWORK } from '../support/paths.js';
import { SOURCE } from '../support/source-files.js';
import { decode, read_bytes, why_not_text } from '../support/text-files.js';
import { UiSource } from '../ui-files/source.js';
import { load_source } from './sources.js';

const pattern = (extensions: string[]): RegExp => new RegExp(`\\.(${extensions.join('|')})$`, 'i');
const BYTES = pattern(BYTES_EXTENSIONS);
const TEXT = pattern(TEXT_EXTENSIONS);

/** Puts imported images and other files inside the bundle, and refuses a file that would be read wrongly. */
export const assets: Plugin = {
  name: 'assets',
  setup(build) {
    build.onLoad({ filter: /./, namespace: 'file' }, async (args) => {
      try {
        return await load(args);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        return { errors: [{ text: error.message, detail: args.path }] };
      }
    });
  },
};

async function load({ path, with: attributes }: OnLoadArgs): Promise<OnLoadResult | null> {
  const type = attributes.type ?? (BYTES.test(path) ? 'bytes' : TEXT.test(path) ? 'text' : undefined);
  if (/\.blp$/i.test(path) || (/\.ui$/i.test(path) && type === 'text'))
    return { contents: new UiSource(path).xml, loader: 'text' };
  if (type === 'bytes') return { contents: read_bytes(path), loader: 'binary' };
  if (type === 'text') return { contents: text_of(path), loader: 'text' };
  if (path.startsWith(FRAMEWORK + sep)) return null;
  // esbuild takes a file with no extension for JavaScript.
  if (type === 'json' || SOURCE.test(path) || !extname(path)) return load_source(path, type === 'json');
  read_bytes(path); // esbuild reads it before it finds that it has no loader, and would wait for ever on a pipe
  return null;
}

// esbuild's own text loader takes every file for UTF-8, and garbles the others in silence.
function text_of(path: string): string {
  const bytes = read_bytes(path);
  const text = decode(bytes);
  if (text !== undefined) return text;
  throw new Failure(`${why_not_text(bytes, relative('.', path))} Or import it "with { type: 'bytes' }".`);
}
