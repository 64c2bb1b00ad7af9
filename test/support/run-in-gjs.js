// Runs the given test files in GJS on a private desktop, and shows their tests as Node's.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Desktop } from '../../scripts/desktop.js';
import { read_report } from './gjs-report.js';
import { build, launch } from './programs.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

for (const file of process.argv.slice(2)) {
  test(file, async (suite) => {
    const program = launch(build(file), desktop.env);
    const status = await program.exit;
    for (const line of program.lines) suite.diagnostic(line);
    for (const { name, problems } of read_report(program.stderr, status))
      if (problems.length > 0 || !['loads', 'exits'].includes(name))
        await suite.test(name, () => assert.ok(problems.length === 0, problems.join('\n')));
  });
}
