#!/usr/bin/env node
// Node 20 cannot run TypeScript, so the toolchain is compiled in memory at each start. That takes a few
// milliseconds, and spares the package a build step when it is installed from git.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const entry = new URL('cli.ts', import.meta.url);

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(entry)],
  bundle: true,
  write: false,
  format: 'esm',
  platform: 'node',
  tsconfigRaw: {},
  define: { 'import.meta.url': JSON.stringify(entry.href) },
  footer: { js: `//# sourceURL=${entry.href}` },
  plugins: [
    {
      // A module made from a data: URL cannot look packages up by name.
      name: 'packages-by-url',
      setup: ({ onResolve }) =>
        onResolve({ filter: /^[^./]/ }, ({ path }) => ({ path: import.meta.resolve(path), external: true })),
    },
  ],
});

await import(`data:text/javascript,${encodeURIComponent(outputFiles[0]?.text ?? '')}`);
