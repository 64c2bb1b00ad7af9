#!/usr/bin/env node
// Node 20 cannot run TypeScript, so the toolchain is compiled in memory at each start. That takes a few
// milliseconds, and spares the package a build step when it is installed from git.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';

const entry = new URL('cli.ts', import.meta.url);
const require = createRequire(entry);

// An import would have Node scan all of esbuild's source for its exports.
/** @type {(name: 'esbuild') => typeof import('esbuild')} */
const load = require;

const { outputFiles } = await load('esbuild').build({
  entryPoints: [fileURLToPath(entry)],
  bundle: true,
  write: false,
  format: 'cjs', // a package is then loaded only by the command that needs it
  packages: 'external',
  platform: 'node',
  tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
  define: { 'import.meta.url': JSON.stringify(entry.href) },
});

compileFunction(outputFiles[0]?.text ?? '', ['require'], { filename: entry.href })(require);
