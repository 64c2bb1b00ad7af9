#!/usr/bin/env node
// Node 20 cannot run TypeScript, so the toolchain is compiled in memory at each start. That takes a few
// milliseconds, and spares the package a build step when it is installed from git.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';

const entry = new URL('cli.ts', import.meta.url);
const folder = fileURLToPath(new URL('.', entry));
const require = createRequire(entry);

// An import would have Node scan all of esbuild's source for its exports.
/** @type {(name: 'esbuild') => typeof import('esbuild')} */
const load = require;

const { outputFiles } = await load('esbuild')
  .build({
    absWorkingDir: folder,
    logLevel: 'silent',
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    format: 'cjs', // a package is then loaded only by the command that needs it
    packages: 'external',
    platform: 'node',
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    define: { 'import.meta.url': JSON.stringify(entry.href) },
  })
  .catch(blame_manifest);

// A verdict that "xfc check" keeps is good only for the code that came to it.
const code = outputFiles[0]?.text ?? '';
compileFunction(code, ['require', 'TOOLCHAIN'], { filename: entry.href })(require, code);

/**
 * esbuild reads each package.json above this file, and so that of the project that has installed it.
 *
 * @param {import('esbuild').BuildFailure} error
 * @returns {never}
 */
function blame_manifest(error) {
  const { location, text } = error.errors?.[0] ?? {};
  if (!location?.file.endsWith('package.json')) throw error;
  const file = resolve(folder, location.file);
  console.error(`xfc: ${file} is not valid JSON in UTF-8: line ${location.line}: ${text}`);
  process.exit(1);
}
