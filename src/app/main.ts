import type Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import { Loop, require_blocking_allowed } from '../gtk/toolkit/loop.js';
import { require_window_class } from '../gtk/toolkit/misuse.js';
import { start_toolkit } from '../gtk/toolkit/start.js';
import { report_fatal } from '../object/errors.js';
import { has_ended } from '../sigc/lifetime.js';
import { MainLoop } from './main-loop.js';

export { error_signal } from '../object/errors.js';
export { get_current_event_time } from './event-time.js';

/**
 * Starts GTK, and returns the program's arguments without the toolkit's own flags.
 *
 * @example const [file] = Main.init();
 */
export function init(): string[] {
  return start_toolkit();
}

/**
 * Handles events until `quit()`. After an `await` it throws, since it would starve all promises.
 *
 * @example window.present(); Main.run();
 */
export function run(): void {
  start_toolkit();
  require_blocking_allowed('Main.run()', 'Main.run_async()');
  new MainLoop().run();
}

/**
 * Handles events until `quit()`, and then resolves. It works anywhere.
 *
 * @example window.present(); await Main.run_async();
 */
export function run_async(): Promise<void> {
  start_toolkit();
  return new MainLoop().run_async();
}

/**
 * Ends the innermost `run()`, `run_async()` or `launch()`, and any `Dialog.run()` inside it.
 *
 * @example window.signal_destroy().connect(Main.quit);
 */
export function quit(): void {
  Loop.quit_main();
}

/**
 * Runs a program that is one window: starts GTK, makes the window, shows it, and ends when it is destroyed.
 * It returns at once. The promise, which need not be awaited, resolves when the program is over.
 *
 * @example Main.launch(HelloWorld);
 */
export function launch(WindowClass: new () => Gtk.Window): Promise<void> {
  require_window_class('Main.launch()', WindowClass);
  start_toolkit();

  const loop = new MainLoop({ ends_windows: true });
  const open = (): void => {
    try {
      const window = new WindowClass();
      if (has_ended(window)) return loop.quit();
      window.signal_destroy().connect(() => loop.quit());
      window.present();
    } catch (error) {
      report_fatal(error);
      System.exit(1);
    }
  };
  return loop.run_async(open);
}
