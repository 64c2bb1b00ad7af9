// npm test [-- WORD...], where the words choose checks and test files by name
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { give_up, root, succeeds, xfc } from './commands.js';
import { set_up } from './setup.js';

const node = process.execPath;
const tool = (/** @type {string} */ name) => join(root, 'node_modules/.bin', name);

const words = process.argv.slice(2);

// The long tests run only when they are asked for.
const TESTS = words.includes('.long.') ? /\.(test|long)\.[jt]s$/ : /\.test\.[jt]s$/;
const test_files = readdirSync(join(root, 'test'), { recursive: true, encoding: 'utf8' })
  .filter((file) => TESTS.test(file))
  .sort()
  .map((file) => join('test', file));

/** @type {[name: string, command: string[]][]} */
const CHECKS = [
  ['format', [tool('prettier'), '--check', '--log-level=warn', '.']],
  ['tsc: source', [node, xfc, 'check']], // before the linter, which needs the types that this makes for UI files
  ['lint', [tool('eslint'), '--max-warnings=0']],
  ['tsc: source, newest GTK', [node, 'scripts/check-newest-gtk.js']],
  ['tsc: toolchain', [tool('tsc'), '--project', 'tsconfig.node.json']],
  ['API report', [node, 'scripts/api/report.js', '--check']],
  ['API reference', [node, 'scripts/api/reference.js']],
  ['dead code', [tool('knip')]],
  ['publint', [tool('publint'), '--strict']],
];

const is_chosen = (/** @type {string} */ name) =>
  words.length === 0 || words.some((word) => name.includes(word));

const steps = CHECKS.filter(([name]) => is_chosen(name));
const chosen = test_files.filter(is_chosen);
const [in_gjs, in_node] = [true, false].map((side) => chosen.filter((file) => file.endsWith('.ts') === side));
if (in_gjs?.length) steps.push(['tests in GJS', [node, xfc, 'test', ...in_gjs]]);
if (in_node?.length) steps.push(['tests in Node', [node, '--test', '--test-reporter=spec', ...in_node]]);
if (steps.length === 0) give_up(`No check or test file has "${words.join('" or "')}" in its name.`);

await set_up(['run', 'desktop', 'test']);
const failed = steps.filter(([name, command]) => {
  console.log(`\n== ${name}`);
  return !succeeds(command);
});
if (failed.length > 0) give_up(`\nFailed: ${failed.map(([name]) => name).join('; ')}`);
console.log('\nAll passed.');
