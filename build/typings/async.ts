import { blocks_with, owner_of, type GirFunction } from './gir-blocks.js';

interface AsyncPair extends GirFunction {
  finish: string;
}

/** These take pointers into memory that GJS does not keep. */
const UNUSABLE = /^writev(_all)?_async$/;

/** The pairs of an `…_async` and a `…_finish` function in a GIR file: those with these `names`, or else all. */
export function async_pairs(gir: Buffer, names?: Set<string>): AsyncPair[] {
  const pairs: AsyncPair[] = [];
  // The end of "_async", since a search is quick if its first letter is rare.
  for (const block of blocks_with(gir, 'ync"')) {
    const owner = owner_of(block);
    for (const [, kind, name = '', attributes = ''] of block.matchAll(
      /<(method|function) name="(\w+_async)"([^>]*)>/g,
    )) {
      if ((names && !names.has(name)) || attributes.includes('introspectable="0"') || UNUSABLE.test(name))
        continue;
      const candidates = [/finish-func="(\w+)"/.exec(attributes)?.[1], ...finish_names(name)];
      const finish = candidates.find((other) => other && (owner ? block : gir).includes(` name="${other}"`));
      if (finish) pairs.push({ owner, is_method: kind === 'method', name, finish });
    }
  }
  return pairs;
}

const finish_names = (name: string): string[] => [name.replace(/_async$/, '_finish'), `${name}_finish`];

/** The declarations of a library without the promises that the bundler would not keep. */
export function without_false_promises(declarations: string, gir: Buffer): string {
  const awaitable = new Set(async_pairs(gir).map(({ name }) => name));
  // A promise in a list stands beside a buffer for the call to fill, which GJS cannot pass.
  return declarations.replace(
    /^ *(?:static |function )?(\w+)(?:<.*?>)?\(.*\): (\[)?globalThis\.Promise<.*\n/gm,
    (line, name: string, in_list?: string) => (awaitable.has(name) && !in_list ? line : ''),
  );
}
