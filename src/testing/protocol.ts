// What "xfc test" and a test file tell each other. It needs neither GJS nor Node.

/** The variable that holds the JSON of the `Plan`. */
export const PLAN_VARIABLE = 'XFC_TEST_PLAN';

export interface Plan {
  /** Only tests whose names hold this are run. */
  filter: string;
  /** How many of those an earlier process has dealt with. */
  skip: number;
  timeout: number;
}

/** Events go to stderr, between GLib's messages, so that each of those is laid at the door of its test. */
export const EVENT_MARK = '@@xfc-test ';

export type Event =
  | { start: string }
  /** How long the test or the hook that begins now may take, in milliseconds. */
  | { allow: number }
  | { skipped: string }
  | { error: string }
  | { note: string }
  | { expect: [source: string, flags: string] }
  /** The test's windows are still up. The file waits for a line on stdin before it, or a hook, closes them. */
  | { ended: 'for now' | 'for good' }
  | { done: true };

/** In the place of a plan: the process is another launch of the program, and runs no test. */
export const SECOND_LAUNCH = 'second launch';
