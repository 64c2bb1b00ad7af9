// What is done to the text that esbuild has made.
import { append, type Appendix } from './appendices.js';
import { minified } from './esbuild-runs.js';
import type { Output } from './insertions.js';
import type { Marker } from './marks.js';
import type { Parts } from './parts/parts.js';
import type { Built } from './syntax/modules.js';
import { without_unreachable_naming } from './unreachable-naming.js';
import type { Workers } from './workers.js';

interface Steps {
  marker: Marker | undefined;
  parts: Parts;
  minify: boolean;
  workers: Workers;
}

/** The file to write, and its map. Undefined if the parts cannot be cut out. */
export async function finish(
  { code, map, metafile }: Built & Output,
  { marker, parts, minify, workers }: Steps,
): Promise<Output | undefined> {
  const plain = { code: without_unreachable_naming(minify ? code : without_idle_naming(code)), map };
  const needs = parts.needs(metafile);
  const marked = (await marker?.mark(plain, metafile, (file) => !needs.start.has(file))) ?? plain;
  const split: [Output, Appendix[]] | undefined =
    needs.parts.size > 0 ? (await import('./parts/cut.js')).cut(marked, metafile, needs) : [marked, []];
  if (!split) return undefined;

  const [main, pieces] = minify
    ? await Promise.all([minified(split[0]), Promise.all(split[1].map(minified_piece))])
    : split;
  return append(main, [...pieces, ...(await workers.appendices_for([main, ...pieces]))]);
}

async function minified_piece({ getter, code, map, line = 0 }: Appendix): Promise<Appendix> {
  return { getter, ...(await minified({ code: '\n'.repeat(line) + code, map })) };
}

// With keepNames, esbuild names each function and class again, which takes time at every start. Only one that it has
// renamed needs that. The empty lines stay, for the source map.
function without_idle_naming(code: string): string {
  return code
    .replace(/\n\}\n__name\((\w+), "\1"\);$/gm, '\n}\n')
    .replace(
      /^(var (\w+) = class (?:extends .* )?\{\n) {2}static \{\n {4}__name\(this, "\2"\);\n {2}\}$/gm,
      '$1\n\n',
    );
}
