import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { createInterface } from 'node:readline';
import { EVENT_MARK, PLAN_VARIABLE, type Event, type Plan } from '../../src/testing/protocol.js';
import { bundle } from '../bundler/bundle.js';
import type { Desktop } from './desktop.js';
import { kill_group } from '../support/processes.js';
import { Failure } from '../support/failure.js';
import { testing_entry } from '../support/paths.js';
import { icons_of, type Project } from '../support/project.js';
import { frame_mapper } from '../support/stack-frames.js';
import { write_file } from '../support/tools.js';
import { has_failed, Transcript, type Result } from './results.js';
import { screen_picture } from './screen-picture.js';

export interface Context {
  project: Project;
  desktop: Desktop;
  plan: Omit<Plan, 'skip'>;
  /** Where the pictures of failed tests go. */
  screenshots: string;
  report(result: Result): void;
}

/** How much longer than a test's own limit a process may stay silent, in milliseconds. */
const GRACE = 3000;

/** The least time for a process to start or end in, whatever the tests' limit. */
const SET_UP_TIME = 30_000;

/** What a program needs of the user's environment to find its libraries, and to run as it does there. */
const INHERITED = ['GI_TYPELIB_PATH', 'LD_LIBRARY_PATH', 'XFC_DISABLE_WORKAROUNDS'];

/** Runs the tests of one file. After a crash or a time-out, the rest get a new process. */
export async function run_file(path: string, context: Context): Promise<void> {
  const { project, desktop } = context;
  const file = relative(project.root, path);
  const folder = mkdtempSync(join(desktop.home, 'test-'));
  const [entry, program] = [join(folder, 'entry.js'), join(folder, 'tests.js')];
  const [runner, tests] = [join(dirname(testing_entry), 'runner.ts'), path].map((name) =>
    JSON.stringify(name),
  );
  // The file is passed on, since a bare import is dropped in a package that says "sideEffects": false.
  writeFileSync(
    entry,
    `import 'xfc-gjs'; import { run_tests } from ${runner}; import * as file from ${tests}; run_tests(file);`,
  );
  try {
    await bundle(entry, program, { root: project.root });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return context.report({
      file,
      name: '(building the file)',
      milliseconds: 0,
      problems: [error.message],
      output: [],
    });
  }
  for (let skip: number | undefined = 0; skip !== undefined;)
    skip = await run_process(file, program, skip, context);
}

/**
 * Under an application's loop, the JIT of GJS 1.74 keeps closures that it has called, and so their windows. That is
 * at most one for each place in the code, but `assert_freed()` would take it for a leak.
 */
function needs_interpreter(program: string): boolean {
  const code = readFileSync(program, 'utf8');
  return ['launch', 'freed'].every((name) => code.includes(`src/testing/${name}.ts`));
}

/** Resolves to the number of tests that a further process must skip, if one is needed. */
async function run_process(
  file: string,
  program: string,
  skip: number,
  context: Context,
): Promise<number | undefined> {
  const { project, desktop, plan } = context;
  const env = {
    ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])),
    ...icons_of(project),
    HOME: mkdtempSync(join(dirname(program), 'home-')),
    G_ENABLE_DIAGNOSTIC: '1', // the use of a deprecated property or signal is a warning
    ...(needs_interpreter(program) && { GJS_DISABLE_JIT: '1' }),
    [PLAN_VARIABLE]: JSON.stringify({ ...plan, skip }),
  };
  const child = desktop.spawn('gjs', ['-m', program], { cwd: project.root, env });
  const map = frame_mapper(program);
  let [transcript, started, done] = [new Transcript(file, '(loading the file)'), 0, false];
  let screenshot: string | undefined;
  let stopped = false;
  let watchdog: NodeJS.Timeout | undefined;

  const photograph = (): void => {
    const result = transcript.result();
    if (screenshot || !has_failed(result) || !existsSync(desktop.screen_file)) return;
    screenshot = join(
      context.screenshots,
      `${`${file} ${skip + started} ${result.name}`.replace(/[^\w.]+/g, '-').slice(0, 150)}.png`,
    );
    write_file(screenshot, screen_picture(desktop.screen_file));
  };
  const conclude = (next: string): void => {
    const result = { ...transcript.result(), screenshot };
    const is_test = started > 0 && !done;
    if (is_test || has_failed(result)) context.report(result);
    [transcript, screenshot] = [new Transcript(file, next), undefined];
  };
  // The process times its tests itself, but cannot do that in an endless loop.
  const allow = (ms: number): void => {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => {
      transcript.fail(`It did not end within ${ms} ms, and did not return to the main loop.`);
      photograph();
      stopped = true;
      kill_group(child);
    }, ms + GRACE);
  };
  const on_event = (event: Event): void => {
    if ('error' in event) transcript.fail(event.error);
    if ('allow' in event) allow(event.allow);
    if ('skipped' in event) transcript.skip(event.skipped);
    if ('note' in event) transcript.note(event.note);
    if ('expect' in event) transcript.expect(new RegExp(...event.expect));
    if ('start' in event) {
      conclude(event.start);
      started++;
    } else if ('ended' in event) {
      stopped = event.ended === 'for good' || desktop.loss !== undefined;
      allow(SET_UP_TIME);
      photograph();
      if (stopped) kill_group(child);
      else child.stdin.write('\n');
    } else if ('done' in event) {
      conclude('(exiting)');
      done = true;
    }
  };

  allow(Math.max(plan.timeout, SET_UP_TIME));
  child.stdin.on('error', () => undefined); // a crash is reported below
  createInterface({ input: child.stdout }).on('line', (line) => transcript.printed(line));
  createInterface({ input: child.stderr }).on('line', (line) => {
    const [text = '', event] = line.split(EVENT_MARK);
    if (text || !event) transcript.logged(map(text));
    if (event) on_event(JSON.parse(line.slice(text.length + EVENT_MARK.length)) as Event);
  });
  child.once('exit', () => kill_group(child)); // what a test has started would hold the pipes open
  const [status, signal] = (await once(child, 'close')) as [number | null, string | null];
  clearTimeout(watchdog);
  // A test that was cut short in a drag or a click would leave these down for all that follow.
  if (!done) await once(desktop.spawn('xdotool', ['mouseup', '1', 'keyup', 'ctrl+shift']), 'close');

  if (!stopped && (!done || status !== 0))
    transcript.fail(
      signal ? `GJS crashed, with ${signal}.` : `GJS exited with ${status}${done ? '' : ', too early'}.`,
    );
  conclude('');
  return started > 0 && !done && !desktop.loss ? skip + started : undefined;
}
