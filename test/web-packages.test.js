// Popular npm packages do in GJS what they do in Node.
import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { root } from '../scripts/commands.js';
import { compare_with_node } from './support/oracle.js';
import { folder_with, xfc } from './support/programs.js';
import { start_web_server, without_proxy } from './support/web-server.js';

const SCRIPT = join(root, 'test/web/packages.ts');

process.env = without_proxy();

test('each package gives what it gives in Node', async (t) => {
  // Node 20 runs no TypeScript. The imports of packages stay, for each side to resolve in its own way.
  const folder = folder_with();
  const outfile = join(folder, 'packages.mjs');
  buildSync({ entryPoints: [SCRIPT], outfile, bundle: true, packages: 'external', format: 'esm' });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  const { origin } = await start_web_server(t);
  await compare_with_node(t, outfile, { origin });
});

test('they pass xfc check, which sees the types of the build that is bundled', () => {
  const folder = folder_with({
    'node_modules/two/package.json': JSON.stringify({
      type: 'module',
      exports: { node: './node.js', browser: './web.js', default: './node.js' },
    }),
    'node_modules/two/node.d.ts': "export const build: 'node';",
    'node_modules/two/web.d.ts': "export const build: 'web';",
    'main.ts':
      "import { build } from 'two';\nexport const right: 'web' = build;\nexport const wrong: 'node' = build;",
  });
  const { stdout } = xfc(['check', SCRIPT, join(folder, 'main.ts')]);
  assert.match(stdout, /^\S*main\.ts\(3,14\): error TS2322: .*\n$/);
});

test('the manual lists the packages that are tested', () => {
  const tested = readFileSync(SCRIPT, 'utf8').match(/(?<=^await show\(')[^']+/gm);
  const manual = readFileSync(join(root, 'docs/npm-packages.md'), 'utf8');
  const listed = /^## Tested packages$[^]*?^## /m
    .exec(manual)[0]
    .match(/^\|.*/gm)
    .join()
    .match(/(?<=`)[@\w/-]+(?=`)/g);
  assert.deepEqual(listed.sort(), tested.sort());
});
