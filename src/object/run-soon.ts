import GLib from 'gi://GLib?version=2.0';
import { needs_workaround } from './workarounds.js';

/** Does `work` before the next event. Not in a promise job: GJS 1.74 crashes at `System.exit()` while one is pending. */
export function run_soon(work: () => void): void {
  GLib.idle_add(GLib.PRIORITY_HIGH, () => (work(), GLib.SOURCE_REMOVE));
}

let turns = 0;

/** The same, even if the program has no main loop, and is about to end. */
export function run_before_exit(work: () => void): void {
  run_soon(work);
  // GJS exits when the last module has finished, without a look at pending idle callbacks. It does wait for a
  // dynamic import, and one of a new file takes at least a turn of the loop. GJS 1.74 has no other way to hold it.
  // The import must succeed: GJS would lay its error at the door of the next callback.
  turns++;
  // GJS tells modules apart by their query, but an old one takes that for a part of the file's name.
  const path = needs_workaround('import-query') ? `${'/'.repeat(turns)}null` : `null?turn=${turns}`;
  const empty_module = `file:///dev/${path}`;
  void import(empty_module);
}
