import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Failure } from '../support/failure.js';
import { install_hint } from '../support/libraries.js';

/** The folders that hold GIR files, in the order in which GObject Introspection searches them. */
function gir_folders(): string[] {
  const { GI_GIR_PATH = '', XDG_DATA_DIRS } = process.env;
  const data = (XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(delimiter);
  return [...GI_GIR_PATH.split(delimiter), ...data.map((folder) => join(folder, 'gir-1.0'))].filter(
    existsSync,
  );
}

/** Completes a name such as `Adw` with its version: the one that GTK 4 uses, or else the newest installed. */
export function with_version(module: string): string {
  if (!/^\w+(-[\d.]+)?$/.test(module))
    throw new Failure(`"${module}" is not the name of a library. Write it like Adw-1 or GtkSource-5.`);
  if (module.includes('-')) return module;
  if (/^G[tds]k$/.test(module)) return `${module}-4.0`;

  const newest = gir_folders()
    .flatMap((folder) => readdirSync(folder))
    .filter((file) => file.startsWith(`${module}-`) && file.endsWith('.gir'))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .at(-1);
  return newest?.slice(0, -'.gir'.length) ?? module;
}

/** The GIR file of a module such as `Gtk-4.0`, if it is installed. */
export function find_gir(module: string): string | undefined {
  return gir_folders()
    .map((folder) => join(folder, `${module}.gir`))
    .find(existsSync);
}

/** The contents of the GIR files of `modules` and of all that they include, by module. */
export function read_girs(modules: string[]): Map<string, Buffer> {
  return new Map(walk_girs(modules, readFileSync));
}

/** The same, for a look at one at a time. They share their memory, which takes longer to get than a file to read. */
export function peek_at_girs(modules: string[]): Iterable<[module: string, gir: Buffer]> {
  let memory = Buffer.alloc(0);
  return walk_girs(modules, (file) => {
    const { size } = statSync(file);
    if (memory.length < size) memory = Buffer.allocUnsafe(size);
    return read_into(memory, file);
  });
}

/** `modules` and all that they include. The start of a GIR file tells that. */
export function with_included(modules: string[]): string[] {
  const read_head = (file: string): Buffer => {
    const head = read_into(Buffer.allocUnsafe(4096), file);
    return head.includes('<namespace') ? head : readFileSync(file);
  };
  return Array.from(walk_girs(modules, read_head), ([module]) => module);
}

function read_into(memory: Buffer, file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    return memory.subarray(0, readSync(descriptor, memory));
  } finally {
    closeSync(descriptor);
  }
}

function* walk_girs(modules: string[], read: (file: string) => Buffer): Generator<[string, Buffer]> {
  const wanted = new Set(modules);
  for (const module of wanted) {
    const file = find_gir(module);
    if (!file)
      throw new Failure(
        `${module}.gir is missing, and typings are made from it. ${install_hint(module, 'gir')}`,
      );

    const gir = read(file);
    const head = gir.toString('utf8', 0, gir.indexOf('<namespace'));
    for (const [, name, version] of head.matchAll(/<include\s+name="([^"]+)"\s+version="([^"]+)"/g))
      wanted.add(`${name}-${version}`);
    yield [module, gir];
  }
}

/** The TypeScript type of each class in `girs`, by the name that a UI file has for it. */
export function class_types(girs: Map<string, Buffer>): Record<string, string> {
  const classes = [...girs].flatMap(([module, gir]) =>
    [...gir.toString('latin1').matchAll(/<class name="(\w+)"[^>]*glib:type-name="(\w+)"/g)].map(
      ([, name, type_name = '']) => [type_name, `import('xfc:${module}').${name}`] as const,
    ),
  );
  return Object.fromEntries(classes);
}
