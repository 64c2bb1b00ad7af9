import { RESPONSE_NONE } from '../toolkit/constants.js';
import { Loop, require_blocking_allowed } from '../toolkit/loop.js';

export type Answer = (response_id: number) => void;

/**
 * Blocks until a dialog has a response.
 *
 * @param require_ready throws if the dialog cannot be run
 * @param start shows the dialog, arranges for one call of its argument, and returns the function that makes that call
 */
export function block_for_response(require_ready: () => void, start: (answer: Answer) => Answer): number {
  require_blocking_allowed('Dialog.run()', 'dialog.run_async()');
  require_ready();
  const loop = new Loop('dialog');
  let result: number = RESPONSE_NONE;
  const finish = start((response_id) => {
    result = response_id;
    loop.quit();
  });
  loop.run();
  finish(RESPONSE_NONE); // Main.quit() also ends the loop
  return result;
}

export function require_idle(is_running: boolean | undefined): void {
  if (is_running)
    throw new Error('This dialog is running already. Wait for its response before running it again.');
}
