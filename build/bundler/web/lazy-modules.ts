// Each module of src/web travels as a string, with the npm packages that it imports, and is compiled at its first use.
// So a package that only asks whether there is a `Blob` costs a program's start next to nothing.
import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { parse, type ImportDeclaration } from 'acorn';
import { build, type Plugin } from 'esbuild';
import { FRAMEWORK } from '../../support/paths.js';

export const WEB = join(FRAMEWORK, 'web') + sep;

/** What whatwg-url gets in the place of two of its imports. */
const SUBSTITUTES = new Map([
  ['tr46', join(WEB, 'url-hosts.ts')],
  ['./encoding', join(WEB, 'url-text.ts')],
]);

export interface LazyModule {
  /** Its own code. */
  code: string;
  /** What that is made of, npm packages included. */
  files: string[];
  /** The other modules of src/web that it imports. */
  imports: string[];
  /** What the bundle has in its place. The default export is a function that gives the module's exports. */
  stand_in: string;
}

const compiled = new Map<string, { stamp: string; module: Promise<LazyModule> }>();

/** A program shares it with its workers, and with the next build of `xfc dev`. */
export function lazy_module(path: string, target: string): Promise<LazyModule> {
  const stamp = `${target} ${statSync(path).mtimeMs}`;
  if (compiled.get(path)?.stamp !== stamp) compiled.set(path, { stamp, module: compile(path, target) });
  return compiled.get(path)!.module;
}

async function compile(path: string, target: string): Promise<LazyModule> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: FRAMEWORK, // or a broken package.json in the current folder would fail it
    entryPoints: [path],
    plugins: [borders(path), json_as_text],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'neutral', // a build for browsers would trust GJS's TextDecoder
    mainFields: ['module', 'main'],
    target,
    tsconfigRaw: {},
    minify: true,
    keepNames: true,
    logLevel: 'silent',
  });
  const code = outputFiles[0]?.text ?? '';
  const files = Object.keys(metafile.inputs).map((input) => join(FRAMEWORK, input));
  return { code, files, ...as_stand_in(code) };
}

/** Leaves out all of the framework and of GJS, so that there is one of each in a program. */
function borders(entry: string): Plugin {
  const substitutes = [...SUBSTITUTES.values()];
  return {
    name: 'borders',
    setup({ onResolve }) {
      onResolve({ filter: /^(gi|system)$|^gi:/ }, () => ({ external: true }));
      onResolve({ filter: /./ }, ({ path, importer, resolveDir }) => {
        const is_ours = importer === entry || substitutes.includes(importer);
        if (is_ours && path.startsWith('.'))
          return { path: join(resolveDir, path.replace(/\.js$/, '.ts')), external: true };
        const substitute = importer.includes('/whatwg-url/') && SUBSTITUTES.get(path);
        return substitute ? { path: substitute } : null;
      });
    },
  };
}

/** A large table is parsed several times faster as JSON than as code, both here and in GJS. */
const json_as_text: Plugin = {
  name: 'json-as-text',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.json$/ }, async ({ path }) => {
      const text = JSON.stringify(JSON.parse(await readFile(path, 'utf8')));
      return { contents: `module.exports = JSON.parse(${JSON.stringify(text)});` };
    }),
};

// esbuild writes these in one way, so the code between them, which may be large, need not be parsed.
const IMPORT = /\bimport(?:[\w$ {},*]+from)?(["'])(?:\/.+?\.ts|gi|system|gi:[^"]+)\1;/g;
const EXPORTS = /\bexport\{([\w$ ,]*)\};(?=\n)/;

function as_stand_in(code: string): Omit<LazyModule, 'code' | 'files'> {
  const [lines, imports]: [string[], string[]] = [[], []];
  const values = new Map<string, string>();

  for (const [text] of code.matchAll(IMPORT)) {
    const [node] = parse(text, { ecmaVersion: 'latest', sourceType: 'module' }).body as [ImportDeclaration];
    if (String(node.source.value).startsWith(WEB)) {
      const load = `load_module_${imports.push(String(node.source.value))}`;
      lines.push(`import ${load} from ${node.source.raw};`);
      for (const each of node.specifiers) values.set(each.local.name, value_of(each, load, text));
    } else {
      lines.push(text);
      for (const { local } of node.specifiers) values.set(local.name, local.name);
    }
  }

  const as_result = (_text: string, list: string): string =>
    `return{${list.replace(/([\w$]+) as ([\w$]+)/g, '$2:$1')}};`;
  const body = `"use strict";${code.replace(IMPORT, ';').replace(EXPORTS, as_result)}`;
  const stand_in = [
    ...lines,
    `import { lazy_module, lazy_namespace } from ${JSON.stringify(join(FRAMEWORK, 'supply.ts'))};`,
    `export default lazy_module("${[...values.keys()].join()}", () => [${[...values.values()].join()}], ${JSON.stringify(body)});`,
  ].join('\n');
  return { imports, stand_in };
}

/** A module that is imported by `import * as` is not compiled until one of its exports is read. */
function value_of(specifier: ImportDeclaration['specifiers'][number], load: string, code: string): string {
  if (specifier.type === 'ImportNamespaceSpecifier') return `lazy_namespace(${load})`;
  if (specifier.type === 'ImportDefaultSpecifier') return `${load}().default`;
  return `${load}().${code.slice(specifier.imported.start, specifier.imported.end)}`;
}
