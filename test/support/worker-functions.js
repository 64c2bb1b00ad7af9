// The worker of test/gjs/worker.test.ts, which names some of its lines.
import System, { exit as named_exit } from 'system';
import { Gio, GLib } from 'xfc-gjs';

export function fail() {
  const cause = new RangeError('too far');
  throw Object.assign(new TypeError('no good', { cause }), { name: 'ParseError', line: 7, retry: fail });
}

export const read = (path) => Gio.File.new_for_path(path).load_contents_async(null);
export const LIMIT = 10;
export const add = (a, b) => a + b;
export const echo = (value) => value;
export const pid = () => Number(GLib.file_read_link('/proc/self'));
export const make_function = () => ({ work: () => {} });
export const dispose = () => 'an export like any other';

export function raise(value) {
  throw value;
}

export function count(to, progress) {
  for (let done = 1; done <= to; done++) progress(done, to);
  return 'counted';
}

let kept;
export const keep_callback = (progress) => void (kept = progress);
export const call_kept = () => kept('late');

/** Says so, and never returns. */
export function spin(started, _signal) {
  for (started(); ;);
}

export async function spin_later(started, _signal) {
  await Promise.resolve();
  spin(started);
}

const notes = [];
export const note = (entry) => void notes.push(entry);
export const take_notes = () => notes.splice(0);

export function spin_until_aborted(how, started, signal) {
  const looks = {
    aborted: () => signal.aborted,
    any: () => AbortSignal.any([signal]).aborted,
    throwIfAborted: () => signal.throwIfAborted(),
  };
  try {
    for (started(); !looks[how](););
  } finally {
    note(signal.reason);
  }
}

export function wait_for_abort(started, signal) {
  started();
  return new Promise((resolve) => signal.addEventListener('abort', () => resolve(note(signal.reason.name))));
}

let open_gate;
export const wait_at_gate = (started) => new Promise((resolve) => ((open_gate = resolve), started()));
export const open = (value) => open_gate(value);

export function spin_until_exists(path, started) {
  for (started(); !GLib.file_test(path, GLib.FileTest.EXISTS););
  return 'found';
}

export const exit = (status) => System.exit(status);

export async function exit_later(status) {
  await new Promise((resolve) => setTimeout(resolve));
  named_exit(status);
}

export const entries = (length) =>
  Array.from({ length }, (_, id) => ({ id, date: new Date(id), text: `${id}`.padEnd(400, 'é') }));
