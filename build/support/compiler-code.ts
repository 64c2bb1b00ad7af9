// Node compiles the TypeScript compiler's 9 MB anew in each process. This keeps what it has compiled for the next.
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { read_cache, write_cache } from './cache-file.js';
import { digest_of } from './inputs.js';

const require = createRequire(import.meta.url);

/**
 * Loads the compiler, so that an import of it costs nothing, with the help of the file `cache`.
 *
 * @returns what to call once the compiler has worked, since V8 compiles a function only when it is first called
 */
export function load_compiler(cache: string): () => void {
  const file = require.resolve('typescript');
  if (require.cache[file]) return () => {};

  // A check is over before the time that V8 would spend on inlining has paid off.
  setFlagsFromString('--no-turbo-inlining');
  const source = readFileSync(file);
  const key = [digest_of(source), process.version, process.arch];
  const cachedData = read_cache(cache, key);
  const script = new Script(Module.wrap(source.toString()), { filename: file, cachedData });
  const module = (require.cache[file] = Object.assign(new Module(file), { filename: file, loaded: true }));
  const run = script.runInThisContext() as (...args: unknown[]) => void;
  run(module.exports, createRequire(file), module, file, dirname(file));

  return () => {
    if (!cachedData || script.cachedDataRejected) write_cache(cache, key, script.createCachedData());
  };
}
