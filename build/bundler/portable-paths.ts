// A bundle names each module by its path, which for a linked package tells where both lay on the builder's disk.
import { relative, sep } from 'node:path';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import { FRAMEWORK, package_root } from '../support/paths.js';
import type { Output } from './insertions.js';
import type { Owners, Package } from './packages/owners.js';

const WAY_OUT = /(?:\.\.\/)+[^\n"\\]+/g;

/** Names the packages outside `root` as if they were in its node_modules. So a bundle is the same wherever it is built. */
export function with_portable_paths(
  { code, map }: Output,
  inputs: string[],
  owners: Owners,
  root: string,
): Output {
  const owner_of = (file: string): Pick<Package, 'name' | 'folder'> | undefined =>
    file.startsWith(FRAMEWORK + sep) ? { name: 'xfc-gjs', folder: package_root } : owners.of(file);
  const [in_code, in_map] = [new Map<string, string>(), new Map<string, string>()];
  for (const file of inputs) {
    const { name, folder } = owner_of(file) ?? {};
    if (!folder) continue;
    in_code.set(relative('.', file), `node_modules/${name}/${relative(folder, file)}`);
    in_map.set(`${relative(root, folder)}/`, `node_modules/${name}/`);
  }

  // A package's own source map may name other files than those that went in. The innermost package comes first.
  const starts = [...in_map]
    .filter(([start]) => start.startsWith('..'))
    .sort(([a], [b]) => b.length - a.length);
  const renamed = (source: string): string => {
    const [start, name] = starts.find(([each]) => source.startsWith(each)) ?? [];
    return start ? name + source.slice(start.length) : source;
  };
  const parsed = JSON.parse(map) as { sources: string[]; mappings: string };
  // Code that the bundler has written has whole paths in it, and no file in which to look up a column.
  const is_written = parsed.sources.map((source) => !/\.[cm]?[jt]sx?$/.test(source));
  const lines = decode(parsed.mappings);
  for (const segment of lines.flat()) if (segment.length !== 1 && is_written[segment[1]]) segment[3] = 0;
  return {
    code: code.replace(WAY_OUT, (path) => in_code.get(path) ?? path),
    map: JSON.stringify({ ...parsed, sources: parsed.sources.map(renamed), mappings: encode(lines) }),
  };
}
