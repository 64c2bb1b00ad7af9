import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { update_file } from '../support/made-files.js';
import { package_root, web_typings } from '../support/paths.js';
import { class_types, find_gir, read_girs, with_version } from './gir.js';
import { declarations_of, generator } from './locations.js';
import { with_progress } from './progress.js';
import { type_properties } from './properties.js';
import { write_tsconfig } from './tsconfig.js';

interface Stamp {
  /** The libraries that were asked for, now or earlier. */
  modules: string[];
  /** A hash of all that the typings were made from. */
  key: string;
}

/** Brings the project's `.xfc` folder up to date for GTK, `more` libraries, and those that it had before. */
export async function ensure_typings(
  project: string,
  more: string[],
): Promise<{ folder: string; modules: string[] }> {
  const folder = join(project, '.xfc');
  const types = join(folder, 'types');
  const stamp = read_stamp(types);

  const kept = stamp?.modules.filter(find_gir) ?? [];
  const named = ['Gtk-4.0', ...kept, ...more.map(with_version)];
  const modules = [...new Set(named)];
  const girs = read_girs(modules);
  const key = hash_inputs(girs);

  mkdirSync(folder, { recursive: true });
  if (!are_current(types, girs, key))
    await with_progress(`Making typings for ${modules.join(', ')}`, () =>
      make(types, girs, { modules, key }),
    );

  update_file(join(folder, '.gitignore'), '*\n');
  write_tsconfig(folder);
  // Apart from the rest, which outlasts a move of the package.
  update_file(join(folder, 'web.d.ts'), `/// <reference path="${relative(folder, web_typings)}" />\n`);
  return { folder, modules };
}

function are_current(types: string, girs: Map<string, Buffer>, key: string): boolean {
  const packages = [...girs.keys()].map((module) => declarations_of(join(types, '@girs'), module));
  return read_stamp(types)?.key === key && [join(types, 'index.d.ts'), ...packages].every(existsSync);
}

// The typings are made aside and then moved in, so that an interrupted run leaves the old ones whole.
async function make(types: string, girs: Map<string, Buffer>, stamp: Stamp): Promise<void> {
  // These load the compiler, which typings that are up to date have no need of.
  const { generate_girs } = await import('./ts-for-gir.js');
  const { write_declarations } = await import('./declarations.js');
  const draft = mkdtempSync(`${types}-`);
  try {
    await generate_girs(draft, girs);
    write_declarations(draft, join(draft, '@girs'), [...girs.keys()]);
    writeFileSync(join(draft, 'classes.json'), JSON.stringify(class_types(girs)));
    writeFileSync(join(draft, 'properties.json'), JSON.stringify(type_properties(girs)));
    writeFileSync(join(draft, 'stamp.json'), JSON.stringify(stamp));
    move_in(draft, types, () => are_current(types, girs, stamp.key));
  } finally {
    for (const folder of [draft, `${draft}~`]) rmSync(folder, { recursive: true, force: true });
  }
}

/** Another check may have made the same typings meanwhile, and be reading them. Then those stay. */
function move_in(draft: string, types: string, is_done: () => boolean): void {
  try {
    if (existsSync(types) && !is_done()) renameSync(types, `${draft}~`);
    renameSync(draft, types);
  } catch (error) {
    if (!is_done()) throw error;
  }
}

function read_stamp(types: string): Stamp | undefined {
  try {
    const stamp = JSON.parse(readFileSync(join(types, 'stamp.json'), 'utf8')) as Stamp;
    return Array.isArray(stamp.modules) ? stamp : undefined;
  } catch {
    return undefined;
  }
}

function hash_inputs(girs: Map<string, Buffer>): string {
  const ours = join(package_root, 'build/typings');
  const programs = [
    generator,
    join(ours, '../support/asset-types.ts'),
    ...readdirSync(ours).map((file) => join(ours, file)),
  ];
  const hash = createHash('sha256');
  for (const file of programs) hash.update(readFileSync(file));
  for (const [, gir] of [...girs].sort(([a], [b]) => a.localeCompare(b))) hash.update(gir);
  return hash.digest('hex');
}
