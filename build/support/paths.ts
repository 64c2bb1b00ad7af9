import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

// The toolchain runs as one module, whose URL is that of cli.ts.
export const package_root = fileURLToPath(new URL('..', import.meta.url));

const manifest = JSON.parse(readFileSync(join(package_root, 'package.json'), 'utf8')) as {
  version: string;
  exports: Record<'.' | './adw' | './testing', string>;
};

export const version = manifest.version;

/** The file behind `import … from 'xfc-gjs'`. */
export const framework_entry = join(package_root, manifest.exports['.']);

/** The folder of the framework's source. */
export const FRAMEWORK = dirname(framework_entry);

/** The file behind `import … from 'xfc-gjs/testing'`. */
export const testing_entry = join(package_root, manifest.exports['./testing']);

/** The head of the typings of the web's globals. */
export const web_typings = join(package_root, 'src/web/types/index.d.ts');

/** The file behind each name that a program may import. */
export const entries = {
  'xfc-gjs': framework_entry,
  'xfc-gjs/adw': join(package_root, manifest.exports['./adw']),
  'xfc-gjs/testing': testing_entry,
};

/** The nearest folder with a package.json, from `start` up, or else `start`. */
export function find_project(start = '.'): string {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (is_there(join(folder, 'package.json'))) return folder;
    if (folder === dirname(folder)) return resolve(start);
  }
}

/** Unlike `existsSync()`, it is true of a link that leads nowhere, which must not pass for no file at all. */
export function is_there(path: string): boolean {
  try {
    return existsSync(path) || lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
