// What "xfc build" is compared with: node bare-esbuild.js ENTRY OUTPUT
import { build } from 'esbuild';

await build({
  entryPoints: process.argv.slice(2, 3),
  outfile: process.argv[3],
  bundle: true,
  format: 'esm',
  target: 'firefox102',
  sourcemap: true,
  external: ['cairo', 'gi', 'gi://*', 'gettext', 'system'],
  loader: { '.xml': 'text', '.po': 'text' },
  logLevel: 'error',
});
