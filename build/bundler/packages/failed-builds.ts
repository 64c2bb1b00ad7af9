// A package that is made for Node often fails to link, with many errors in files that the user has never heard of.
import { isBuiltin } from 'node:module';
import { relative } from 'node:path';
import { build, type BuildOptions, type Message, type PartialMessage, type Plugin } from 'esbuild';
import { Chains, type Imports } from './chains.js';
import type { Owners, Package } from './owners.js';
import { NODE_CURE } from './report.js';
import { NODE_MODULE } from './resolution.js';

const OF_LINKING = /^(No matching export|Could not resolve "[^.]|No loader is configured for "\.node")/;

/** `errors`, with one in the place of all those that a package of the program has brought. */
export async function explain(
  errors: Message[],
  options: BuildOptions,
  owners: Owners,
): Promise<PartialMessage[]> {
  const is_foreign = ({ text, location }: Message): boolean =>
    OF_LINKING.test(text) && owners.of_input(location?.file ?? ':') !== undefined;
  if (!errors.some(is_foreign)) return errors;
  const [entry, files] = await imports_of(options);
  const chains = new Chains(entry, files);
  const named_by = (file: string): Package | undefined =>
    chains
      .way_to(file)
      .map((each) => owners.of_input(each))
      .find(Boolean);

  const messages = new Map<Package | undefined, PartialMessage>();
  for (const { text, location } of errors.filter(is_foreign)) {
    const { file, line } = location!;
    const named = named_by(file);
    if (messages.has(named)) continue;
    const of_node = Object.keys(files).find(
      (each) => each.startsWith(`${NODE_MODULE}:`) && named_by(each) === named,
    );
    const cure =
      of_node || text.includes('".node"')
        ? NODE_CURE
        : 'Add what it lacks with "npm install", or choose another package.';
    const lines = [...chains.describe(file), `${file}:${line}: ${text}`, cure];
    const fault =
      cure === NODE_CURE && !text.startsWith('Could')
        ? 'needs Node, and this program runs in GJS'
        : 'cannot be bundled';
    messages.set(named, {
      text: `The package "${named?.name}" ${fault}`,
      notes: lines.map((each) => ({ text: each })),
    });
  }
  return [...errors.filter((error) => !is_foreign(error)), ...messages.values()];
}

/** A build that fails has no metafile, so its imports are noted as they are resolved. */
async function imports_of(options: BuildOptions): Promise<[entry: string, files: Imports]> {
  const files: Imports = {};
  let entry = '';
  const recorder: Plugin = {
    name: 'recorder',
    setup: ({ onResolve, resolve }) =>
      onResolve({ filter: /./ }, async ({ path: original, kind, importer, resolveDir, pluginData }) => {
        if (pluginData) return null;
        const { path, errors } = await resolve(original, { kind, importer, resolveDir, pluginData: true });
        const found =
          errors.length === 0
            ? relative('.', path)
            : isBuiltin(original)
              ? `${NODE_MODULE}:${original}`
              : undefined;
        if (found === undefined) return null;
        files[found] ??= { imports: [] };
        if (kind === 'entry-point') entry = found;
        else (files[relative('.', importer)] ??= { imports: [] }).imports.push({ path: found, original });
        return null;
      }),
  };
  await build({ ...options, plugins: [recorder, ...(options.plugins ?? [])] }).catch(() => null);
  // They were noted in the order of esbuild's threads.
  for (const { imports } of Object.values(files)) imports.sort((a, b) => (a.path < b.path ? -1 : 1));
  return [entry, files];
}
