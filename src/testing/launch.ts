import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import type { Application } from '../app/application.js';
import { launcher } from '../app/application/launcher.js';
import { pending_work } from '../object/pending-work.js';
import { serve_notifications } from './notifications.js';
import { program } from './program.js';
import { PLAN_VARIABLE, SECOND_LAUNCH } from './protocol.js';
import { show } from './input.js';
import { at_test_end } from './runner.js';
import { counted, next_turn, PATIENCE } from './waiting.js';

/** How a process ended, and what it printed. */
interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

let is_running = false;

/** The end of an application that has shut down. Its loop turns a little longer. */
let last_end: Promise<number> | undefined;

/**
 * Starts the program's `Application` with this command line, and ends it with the test. The test file must import
 * the file that launches it. Resolves when its window, if it opens one, is drawn and has the focus.
 *
 * @example const application = await launch('--add', 'news');
 */
export async function launch(...args: string[]): Promise<Application> {
  const start = require_program('launch()');
  if (args.some((arg) => typeof arg !== 'string'))
    throw new TypeError("launch() takes strings, as in launch('--add', 'news').");
  if (last_end) await counted(last_end);
  if (is_running)
    throw new Error('The application is running already. Use second_launch() to launch it again.');
  if (args.some((arg) => /^(-h|-\?|--help(-.*)?)$/.test(arg)))
    throw new Error('GLib ends the process after --help. Use second_launch() to read it.');

  serve_notifications();
  const { application, status } = start(args);
  let has_shut_down = false;
  is_running = true;
  const end = status.finally(async () => {
    is_running = false;
    launcher.made.delete(application);
    await work_finished();
  });
  application.signal_shutdown().connect(() => ([has_shut_down, last_end] = [true, end]));
  at_test_end(() => (application.quit(), end));

  // The application's loop turns only once the command line is dealt with.
  await counted(next_turn());
  const failure = (has_shut_down || !application.get_is_registered()) && (await end);
  if (failure) throw new Error(`The application ended at its start, with the status ${failure}.`);
  const window = application.get_active_window();
  if (window?.get_visible()) await show(window);
  return application as Application;
}

/**
 * Launches the program in another process, which hands its command line to the application of `launch()`.
 * Resolves when that process has ended.
 *
 * @param folder its working folder
 * @example const { status, stderr } = await second_launch(['--add', 'news']);
 */
export function second_launch(args: string[], { folder }: { folder?: string } = {}): Promise<Outcome> {
  require_program('second_launch()');
  if (!Array.isArray(args)) throw new TypeError("second_launch() takes a list, as in ['--add', 'news'].");
  const { STDOUT_PIPE, STDERR_PIPE } = Gio.SubprocessFlags;
  const spawner = new Gio.SubprocessLauncher({ flags: STDOUT_PIPE | STDERR_PIPE });
  spawner.setenv(PLAN_VARIABLE, SECOND_LAUNCH, true);
  if (folder !== undefined) spawner.set_cwd(folder);
  const child = spawner.spawnv([GLib.file_read_link('/proc/self/exe'), '-m', System.programPath!, ...args]);
  at_test_end(() => child.force_exit());

  const answer = new Promise<Gio.AsyncResult>((resolve) =>
    child.communicate_utf8_async(null, null, (_child, result) => resolve(result)),
  );
  return counted(answer).then((result) => {
    const [, stdout, stderr] = child.communicate_utf8_finish(result);
    const status = child.get_if_exited() ? child.get_exit_status() : 128 + child.get_term_sig();
    return { status, stdout: stdout ?? '', stderr: stderr ?? '' };
  });
}

function require_program(caller: string): NonNullable<typeof program.start> {
  if (program.start) return program.start;
  throw new Error(
    `${caller} has no program. Import the file that calls Application.launch(), as in: import '../src/main.js';`,
  );
}

/** Waits as the end of a program does, so that what an application saves then is not written into the next test. */
async function work_finished(): Promise<void> {
  const deadline = Date.now() + PATIENCE;
  while ([...pending_work].some(({ origin }) => origin) && Date.now() < deadline) await next_turn(5);
}
