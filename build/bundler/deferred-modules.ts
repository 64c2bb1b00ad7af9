// GJS compiles a whole bundle before it runs any of it, at about 0.1 ms for each kilobyte. A module of the framework
// that most programs need late or never begins with the directive 'use deferred'. It travels as a string, and is
// compiled at the first call of one of its exports, which must all be functions.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { FRAMEWORK } from '../support/paths.js';
import { web_globals_in } from './web/globals.js';

const LOADER = join(FRAMEWORK, 'deferred.ts');

/** Starts to compile those modules at once, beside whatever comes before the build that needs them. */
export function deferred_modules(target: string): Plugin {
  const paths = sources_in(FRAMEWORK).filter((path) => /^'use deferred';$/m.test(readFileSync(path, 'utf8')));
  const compiled = compile(paths, target);
  const filter = new RegExp(`/(${paths.map((path) => basename(path, '.ts')).join('|')})\\.ts$`);
  return {
    name: 'deferred-modules',
    setup: ({ onLoad }) =>
      onLoad({ filter, namespace: 'file' }, async ({ path }) =>
        paths.includes(path) ? { contents: await stand_in((await compiled).get(path) ?? '', path) } : null,
      ),
  };
}

function sources_in(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? sources_in(path) : path.endsWith('.ts') ? path : [];
  });
}

/** The code of each module, by its path. The names stay, for stack traces. */
async function compile(paths: string[], target: string): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    absWorkingDir: FRAMEWORK, // or a broken package.json in the current folder would fail it
    entryPoints: paths,
    outbase: FRAMEWORK,
    outdir: FRAMEWORK,
    write: false,
    format: 'esm',
    target,
    tsconfigRaw: {},
    minifyWhitespace: true,
    minifySyntax: true,
  });
  return new Map(outputFiles.map(({ path, text }) => [path.replace(/js$/, 'ts'), text]));
}

// With the format "esm", esbuild gathers the exports in one statement at the end.
const MODULE = /^"use deferred";((?:import[^"]+"[^"]+";)*)([^]*)export\{([\w,]+)\};\n$/;

async function stand_in(code: string, path: string): Promise<string> {
  const [, imports = '', statements, exported] = MODULE.exec(code) ?? [];
  if (!exported)
    throw new Error(`${path} is deferred, so it must have its imports first, and export by name.`);
  const imported =
    imports
      .replace(/\bimport\b|\bfrom"[^"]+"|\w+ as |\*as /g, ' ')
      .match(/\w+/g)
      ?.join() ?? '';
  const body = `"use strict";${statements}return{${exported}}`;
  // The search for the web's globals cannot see into the string.
  const globals = await web_globals_in(code);
  const shown = globals.length > 0 ? `, () => [${globals.join()}]` : '';
  return [
    imports,
    `import { deferred } from ${JSON.stringify(LOADER)};`,
    `const lazy = /* @__PURE__ */ deferred("${imported}", () => [${imported}], ${JSON.stringify(body)}${shown});`,
    ...exported.split(',').map((name) => `export const ${name} = /* @__PURE__ */ lazy("${name}");`),
  ].join('\n');
}
