import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { root } from './commands.js';

/**
 * Imports a TypeScript module of the checkout, which Node 20 cannot do by itself.
 *
 * @param {string} path from the root of the checkout
 * @returns {Promise<unknown>}
 */
export async function import_source(path) {
  // Inside the checkout, where the module finds its npm packages.
  mkdirSync(join(root, '_build'), { recursive: true });
  const folder = mkdtempSync(join(root, '_build/module-'));
  const outfile = join(folder, 'module.mjs');
  try {
    buildSync({
      entryPoints: [join(root, path)],
      outfile,
      bundle: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
      // As build/xfc.js has it, since the toolchain finds its package by that.
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(join(root, 'build/cli.ts')).href) },
    });
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
