// GJS parses a whole bundle at each start, and esbuild cannot see which members of `Gtk` a program uses.
// So a first, cheap build finds that out, and the real one leaves out the framework's other classes.
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';
import { framework_entry } from '../support/paths.js';

/** The file whose re-exports each namespace has. */
const FILES = {
  Gtk: 'gtk/index.ts',
  Gdk: 'gtk/gdk.ts',
  G: 'app/g.ts',
  Main: 'app/main.ts',
  sigc: 'sigc/index.ts',
};
type Namespace = keyof typeof FILES;
const NAMES = Object.keys(FILES) as Namespace[];
const ADDITIONS = new Map(NAMES.map((name) => [join(dirname(framework_entry), FILES[name]), name]));
const NAMESPACES = join(dirname(framework_entry), 'namespaces.js');

/** What a library is called in the first build, however the program imports, renames or re-exports it. */
const mark_of = (library: string): string => `xfc_gjs_${library}_mark`;
const marked = (library: string): string =>
  `let ${mark_of(library)} = {}; export { ${mark_of(library)} as ${library} };`;
const STAND_IN = `export let Gio, GLib, GObject; ${marked('Gtk')} ${marked('Gdk')}`;

/** Each NAME of a `Gtk.NAME`, and so on, in a program. Null if it does anything else with that library, or does not build. */
type Used = Record<Namespace, Set<string> | null>;

/** A plugin that keeps only the `used` classes, or with null all. */
export function without_unused_classes(uses: Used): Plugin {
  return {
    name: 'unused-classes',
    setup: ({ onLoad }) =>
      onLoad({ filter: /(gtk.(index|gdk)|app.(g|main)|sigc.index)\.ts$/ }, async ({ path }) => {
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
  const uses = NAMES.map((name) => [name, code === undefined ? null : names_used(code, name)] as const);
  const used = Object.fromEntries(uses) as Used;
  return code === undefined ? { used, metafile } : { used, metafile, code };
}

function names_used(code: string, library: string): Set<string> | null {
  // In a program with an import(), esbuild declares the marks in one place and sets them in another.
  const bare = code.replace(/^var [\w$, ]+;$/gm, '');
  const uses = bare.matchAll(new RegExp(`\\b${mark_of(library)}\\b(?! = \\{\\};)(?:\\.(\\w+))?`, 'g'));
  const names = [...uses].map(([, name]) => name);
  return names.every((name) => name !== undefined) ? new Set(names) : null;
}

/** The framework's entry with its names and none of its code, which never uses the `Gtk` of programs. */
function hollow(source: string): string {
  const exports = source.matchAll(/^export (?:\* as (\w+)|\{([^}]*)\}) from '(?!\.\/namespaces)/gm);
  const names = [...exports].flatMap(
    ([, space, list = '']) => space ?? list.replace(/type \w+/g, '').match(/\w+/g) ?? [],
  );
  const declarations = names.map((name) => (name in FILES ? marked(name) : `export let ${name};`));
  return `export * from './namespaces.js'; ${declarations.join('')}`;
}
