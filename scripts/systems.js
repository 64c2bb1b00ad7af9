// npm run test:systems [-- WORD...], where the words choose test files by name
// Runs the slow tests, which try packages and a new user's first steps on Debian systems of their own.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { give_up, root, succeeds } from './commands.js';
import { set_up } from './setup.js';

if (process.getuid?.() !== 0) give_up('These tests make and enter Debian systems, which needs root.');

const words = process.argv.slice(2);
const files = readdirSync(join(root, 'test/systems'))
  .filter((file) => words.length === 0 || words.some((word) => file.includes(word)))
  .map((file) => join('test/systems', file));
if (files.length === 0) give_up(`No file in test/systems has "${words.join('" or "')}" in its name.`);

await set_up(['run', 'desktop', 'test', 'other_stack', 'flatpak']);
const options = ['--test', '--test-reporter=spec', '--test-concurrency=1'];
process.exitCode = succeeds([process.execPath, ...options, ...files]) ? 0 : 1;
