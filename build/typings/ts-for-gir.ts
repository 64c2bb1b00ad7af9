import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Failure } from '../support/failure.js';
import { async_pairs } from './async.js';
import { with_constructors } from './constructors.js';
import { GirTypes } from './gir-types.js';
import { declarations_of, generator } from './locations.js';
import { with_promises } from './promises.js';

/** Makes the `@girs` packages for `girs` in `folder`. */
export async function generate_girs(folder: string, girs: Map<string, Buffer>): Promise<void> {
  // Given a folder of its own, the generator reads just the files that the cache key was made from.
  const inputs = join(folder, 'gir');
  mkdirSync(inputs);
  for (const [module, gir] of girs) writeFileSync(join(inputs, `${module}.gir`), with_plain_integers(gir));

  const options = ['--package', '--ignoreVersionConflicts', '--girDirectories=gir', '--outdir=@girs'];
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    [generator, 'generate', ...girs.keys(), ...options],
    { cwd: folder, maxBuffer: Infinity },
  ).catch((error: { stdout: string; stderr: string }) => error);
  rmSync(inputs, { recursive: true });

  // Its exit status does not tell of every failure.
  const missing = [...girs.keys()].find(
    (module) => !existsSync(declarations_of(join(folder, '@girs'), module)),
  );
  if (missing) {
    const said = `${stdout}${stderr}`.trim().split('\n').slice(-8).join('\n');
    throw new Failure(`ts-for-gir made no typings for ${missing}. Is its GIR file whole? It said:\n${said}`);
  }
  const name_of = (module: string): string => module.replace(/-.*/, '');
  const pairs = new Map([...girs].map(([module, gir]) => [name_of(module), async_pairs(module, gir)]));
  for (const module of girs.keys()) {
    const file = declarations_of(join(folder, '@girs'), module);
    writeFileSync(file, with_promises(readFileSync(file, 'utf8'), name_of(module), pairs));
  }
  add_constructors(join(folder, '@girs'), girs);
  accept_any_encoding(join(folder, '@girs/gjs/dom.d.ts'));
}

/**
 * Gives the `@girs` packages in the folder `packages` their positional constructors.
 *
 * @generated-use scripts/check-newest-gtk.js imports it by its path
 */
export function add_constructors(packages: string, girs: Map<string, Buffer>): void {
  const types = new GirTypes(girs);
  for (const module of girs.keys()) {
    const file = declarations_of(packages, module);
    writeFileSync(file, with_constructors(readFileSync(file, 'utf8'), module.replace(/-.*/, ''), types));
  }
}

/** Since GLib 2.80, GIR files name these types of POSIX. The generator does not know them, and would write `never`. */
const with_plain_integers = (gir: Buffer): string =>
  gir.toString().replace(/<type name="(dev|gid|off|pid|socklen|time|uid)_t"/g, '<type name="gint"');

// As on the web. The name of an encoding mostly comes from a file or a header.
function accept_any_encoding(file: string): void {
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('label?: TextDecoderEncoding', '$& | (string & {})'),
  );
}
