// GJS parses a whole bundle at each start, and esbuild cannot see which members of `Gtk` a program uses.
// So a first, cheap build finds that out, and the real one leaves out the framework's other classes.
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { framework_entry } from '../support/paths.js';

const ADDITIONS = new Map([
  [join(dirname(framework_entry), 'gtk/index.ts'), 'Gtk' as const],
  [join(dirname(framework_entry), 'gtk/gdk.ts'), 'Gdk' as const],
]);
const NAMESPACES = join(dirname(framework_entry), 'namespaces.js');

/** What a library is called in the first build, however the program imports, renames or re-exports it. */
const mark_of = (library: string): string => `xfc_gjs_${library}_mark`;
const STAND_IN = `export let Gio, GLib, GObject; ${[...ADDITIONS.values()]
  .map((library) => `let ${mark_of(library)} = {}; export { ${mark_of(library)} as ${library} };`)
  .join('')}`;

/** Each NAME of a `Gtk.NAME` or `Gdk.NAME` in a program. Null if it does anything else with that library, or does not build. */
type Used = Record<'Gtk' | 'Gdk', Set<string> | null>;

/** A plugin that keeps only the `used` classes, or with null all. */
export function without_unused_classes(uses: Used): Plugin {
  return {
    name: 'unused-classes',
    setup: ({ onLoad }) =>
      onLoad({ filter: /gtk.(index|gdk)\.ts$/ }, async ({ path }) => {
        const library = ADDITIONS.get(path);
        const used = library && uses[library];
        if (!used) return null;
        const keep_used = (_statement: string, list: string, from: string): string => {
          const names = list.match(/\w+/g)?.filter((name) => used.has(name)) ?? [];
          return names.length > 0 ? `export { ${names.join()} } ${from}` : '';
        };
        const source = await readFile(path, 'utf8');
        return { contents: source.replace(/^export \{([^}]*)\} (from .*)/gm, keep_used), loader: 'ts' };
      }),
  };
}

interface Survey {
  used: Used;
  metafile: Metafile | undefined;
  /** The program without the framework. */
  code?: string;
}

export async function survey(options: BuildOptions): Promise<Survey> {
  const marker: Plugin = {
    name: 'mark-gtk',
    setup({ onLoad }) {
      onLoad({ filter: /namespaces\.js$/ }, ({ path }) =>
        path === NAMESPACES ? { contents: STAND_IN } : null,
      );
      onLoad({ filter: /src.index\.ts$/ }, async ({ path }) =>
        path === framework_entry ? { contents: hollow(await readFile(path, 'utf8')) } : null,
      );
    },
  };
  const result = await build({ ...options, plugins: [marker, ...(options.plugins ?? [])] }).catch(() => null);
  const code = result?.outputFiles?.[0]?.text;
  const metafile = result?.metafile;
  if (code === undefined) return { used: { Gtk: null, Gdk: null }, metafile };
  return { used: { Gtk: names_used(code, 'Gtk'), Gdk: names_used(code, 'Gdk') }, metafile, code };
}

function names_used(code: string, library: string): Set<string> | null {
  const uses = code.matchAll(new RegExp(`(?<!var )\\b${mark_of(library)}\\b(?:\\.(\\w+))?`, 'g'));
  const names = [...uses].map(([, name]) => name);
  return names.every((name) => name !== undefined) ? new Set(names) : null;
}

/** The framework's entry with its names and none of its code, which never uses the `Gtk` of programs. */
function hollow(source: string): string {
  const exports = source.matchAll(/^export (?:\* as (\w+)|\{([^}]*)\}) from '(?!\.\/namespaces)/gm);
  const names = [...exports].flatMap(
    ([, space, list = '']) => space ?? list.replace(/type \w+/g, '').match(/\w+/g) ?? [],
  );
  return `export * from './namespaces.js'; export let ${names.join()};`;
}
