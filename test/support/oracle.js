// Node is the oracle for the web's globals: one script runs there and in GJS, and both must print the same.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { spawn } from 'node:child_process';
import { build, launch } from './programs.js';

async function run_in_node(script, env) {
  const child = spawn(process.execPath, [script], { env, timeout: 300_000 });
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (data) => (stdout += data));
  child.stderr.setEncoding('utf8').on('data', (data) => (stderr += data));
  const [status] = await once(child, 'close');
  assert.equal(status, 0, `in Node: ${stderr}`);
  return stdout.split('\n').slice(0, -1);
}

async function run_in_gjs(script, env) {
  const program = launch(build(script), env);
  const status = await program.exit;
  assert.equal(program.stderr, '', 'in GJS');
  assert.equal(status, 0);
  return program.lines;
}

/**
 * Runs an ES module in Node as it is, and in GJS as `xfc build` bundles it. It reports through oracle-cases.js.
 * The test's own loop runs meanwhile, so it can be the script's server.
 *
 * @param input what the script gets as `input`, by way of JSON
 * @returns {Promise<{ node: object, gjs: object }>} the result of each case, by its name
 */
async function run_in_both(script, input = null) {
  const env = { ...process.env, ORACLE_INPUT: JSON.stringify(input) };
  const gjs = await run_in_gjs(script, env);
  const node = await run_in_node(script, env);
  const results = (lines) => Object.fromEntries(lines.map((line) => JSON.parse(line)));
  return { node: results(node), gjs: results(gjs) };
}

/** Makes a subtest of `t` for each case of `script`. */
export async function compare_with_node(t, script, input) {
  const { node, gjs } = await run_in_both(script, input);
  assert.notDeepEqual(node, {});
  assert.deepEqual(Object.keys(gjs), Object.keys(node));
  for (const name of Object.keys(node)) await t.test(name, () => assert.deepEqual(gjs[name], node[name]));
}
