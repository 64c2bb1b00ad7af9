import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/commands.js';
import { execute } from './programs.js';

/** Type-checks `files`, which are sources by name, as a program's would be. They stay in `_build/NAME`, to look at. */
export function assert_compiles(name, files) {
  const folder = join(root, '_build', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "../../.xfc/tsconfig.json", "include": ["."] }');
  for (const [file, code] of Object.entries(files)) writeFileSync(join(folder, file), code);
  const { status, stdout } = execute([join(root, 'node_modules/.bin/tsc'), '--project', folder]);
  assert.deepEqual([status, stdout], [0, '']);
}

/** The files that a page of the manual shows, by name. Each is a block of code after a line with only its name. */
export function files_of_page(page) {
  const text = readFileSync(join(root, 'docs', page), 'utf8');
  const blocks = text.matchAll(/^`([\w./]+)`:\n\n```\w+\n(.*?)^```$/gms);
  return Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
}
