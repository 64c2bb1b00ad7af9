// This file does without the compiler, whose mere loading takes as long as a check that finds nothing changed.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ask_gjs } from '../checks/gjs-probe.js';
import { read_cache, write_cache } from '../support/cache-file.js';
import { load_compiler } from '../support/compiler-code.js';
import { Failure } from '../support/failure.js';
import { are_unchanged, digest_of, watch_file_system, with_inputs, type Inputs } from '../support/inputs.js';
import { require_plain_extension } from '../support/source-files.js';
import { ensure_typings } from '../typings/ensure.js';
import { find_gir } from '../typings/gir.js';
import { ask_gtk } from '../ui-files/gtk-probe.js';
import { compile_blueprint } from '../ui-files/source.js';
import type { Verdict } from './full-check.js';

/** The text that xfc.js has compiled the toolchain to. */
declare const TOOLCHAIN: string;

const modules = createRequire(import.meta.url);

/** Type-checks `files`, or the whole project if there are none, and prints the errors. True if it is clean. */
export async function check(project: string, files: string[]): Promise<boolean> {
  const missing = files.find((file) => !existsSync(file) || !statSync(file).isFile());
  if (missing)
    throw new Failure(`${missing} is not a file. Name source files, or none to check the project.`);
  files.forEach(require_plain_extension);

  // A check that runs another program must do so through as_input(), and be listed here.
  const looks = { ...watch_file_system(), ask_gjs, ask_gtk, compile_blueprint };
  const { folder } = await ensure_typings(project, await first_libraries(project));

  // "xfc dev" names a file, and should not displace the verdict on the whole project.
  const cache = join(folder, 'cache', files.length > 0 ? 'files' : 'project');
  const toolchain = [digest_of(TOOLCHAIN), process.version, modules.resolve('typescript')];
  const key = [toolchain, project, process.cwd(), files, process.stdout.isTTY];

  const last = JSON.parse(read_cache(cache, key)?.toString() ?? 'null') as [Verdict, Inputs] | null;
  if (last && are_unchanged(last[1], looks)) {
    process.stdout.write(last[0].output);
    return last[0].is_clean;
  }

  const keep_compiler = load_compiler(join(folder, 'cache/compiler'));
  const { full_check } = await import('./full-check.js');
  const [verdict, inputs] = await with_inputs(() => {
    for (const file of Object.keys(modules.cache)) readFileSync(file); // the packages that do the work are inputs too
    return full_check(project, files);
  });
  write_cache(cache, key, Buffer.from(JSON.stringify([verdict, inputs])));
  keep_compiler();
  return verdict.is_clean;
}

/** The compiler needs typings to find a program's imports. A look at the text spares a new project making them twice. */
async function first_libraries(project: string): Promise<string[]> {
  if (existsSync(join(project, '.xfc/types')) || !find_gir('Adw-1')) return [];
  return (await import('./full-check.js')).seems_to_use_adwaita(project) ? ['Adw-1'] : [];
}
