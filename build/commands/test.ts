import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { Desktop } from '../testing/desktop.js';
import { Failure } from '../support/failure.js';
import { is_on_path } from '../support/processes.js';
import { read_project } from '../support/project.js';
import { missing_tool, write_file } from '../support/tools.js';
import { junit, spec_entry, spec_summary, tap } from '../testing/reports.js';
import { has_failed, type Result } from '../testing/results.js';
import { run_file } from '../testing/run-file.js';

export interface TestOptions {
  name: string;
  timeout: number;
  reporter: 'spec' | 'tap' | 'junit';
  output?: string;
}

/** Runs the tests in `paths`, or all of the project's. True if there are some, and all pass. */
export async function run_tests(
  paths: string[],
  { name, timeout, reporter, output }: TestOptions,
): Promise<boolean> {
  const project = read_project();
  const files = [
    ...new Set((paths.length > 0 ? paths : [project.root]).flatMap((path) => test_files(resolve(path)))),
  ];
  if (files.length === 0) throw new Failure('there is no *.test.ts file, so no test was run.');
  require_tools();

  const results: Result[] = [];
  const is_live = reporter === 'spec' || output !== undefined;
  const report = (result: Result): void => {
    if (is_live) console.log(spec_entry(result, results.at(-1)));
    results.push(result);
  };
  const screenshots = join(project.root, '_build/failed-tests');
  rmSync(screenshots, { recursive: true, force: true });
  const desktop = await Desktop.start();
  try {
    // One at a time, since they share the pointer and the focus.
    for (const file of files) {
      await run_file(file, { project, desktop, plan: { filter: name, timeout }, screenshots, report });
      if (!desktop.loss) continue;
      const problems = [desktop.loss, 'No further test was run.'];
      report({
        file: relative(project.root, file),
        name: '(the desktop)',
        milliseconds: 0,
        problems,
        output: [],
      });
      break;
    }
  } finally {
    desktop.stop();
  }

  if (results.length === 0)
    throw new Failure(name ? `no test has "${name}" in its name.` : 'the files declare no test.');
  if (is_live) console.log(spec_summary(results));
  if (output) write_file(output, { spec, tap, junit }[reporter](results));
  else if (!is_live) process.stdout.write({ spec, tap, junit }[reporter](results));
  return !results.some(has_failed);
}

function spec(results: Result[]): string {
  return [
    ...results.map((result, index) => spec_entry(result, results[index - 1])),
    spec_summary(results),
    '',
  ].join('\n');
}

function test_files(path: string): string[] {
  if (!existsSync(path)) throw new Failure(`${path} is not there. Name test files, or folders with some.`);
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) =>
      entry.isDirectory() ? !/^([._]|node_modules$)/.test(entry.name) : entry.name.endsWith('.test.ts'),
    )
    .map((entry) => join(path, entry.name))
    .sort()
    .flatMap(test_files);
}

function require_tools(): void {
  if (!is_on_path('gjs')) throw missing_tool('gjs');
  const missing = ['Xvfb', 'openbox', 'dbus-daemon', 'xdotool', 'wmctrl'].filter(
    (command) => !is_on_path(command),
  );
  if (missing.length === 0) return;
  throw new Failure(
    `the tests' own desktop needs ${missing.join(', ')}. Install these packages:\n` +
      '  Debian: xvfb openbox dbus-daemon xdotool wmctrl\n' +
      '  Fedora: xorg-x11-server-Xvfb openbox dbus-daemon xdotool wmctrl\n' +
      '  Arch:   xorg-server-xvfb openbox dbus xdotool wmctrl',
  );
}
