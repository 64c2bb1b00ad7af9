'use deferred';

import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { report } from '../../object/errors.js';
import { has_ended } from '../../sigc/lifetime.js';
import { unfinished_edits } from './records.js';

type Check = () => boolean | Promise<boolean>;

interface State {
  check: Check | null;
  /** The attempt that waits for the check. A second request joins it, so that the user is asked once. */
  attempt: Promise<boolean> | undefined;
  approved: boolean;
}

const states = new Attachment<State>();

export function set_close_check(window: Gtk.Window, check: Check | null): void {
  if (check !== null && typeof check !== 'function')
    throw new TypeError('set_close_check() needs a function, or null. Pass the function without calling it.');
  state_of(window).check = check;
}

export function close_async(window: Gtk.Window): Promise<boolean> {
  if (has_ended(window)) return Promise.resolve(true);
  const state = state_of(window);
  return (state.attempt ??= attempt(window, state).finally(() => (state.attempt = undefined)));
}

function state_of(window: Gtk.Window): State {
  const known = states.get(window);
  if (known) return known;
  const state: State = { check: null, attempt: undefined, approved: false };
  window.signal_close_request().connect(() => {
    if (!state.check || state.approved) return false;
    close_async(window).catch(report);
    return true;
  });
  return states.set(window, state);
}

async function attempt(window: Gtk.Window, state: State): Promise<boolean> {
  unfinished_edits.get(window)?.();
  // The await also puts off a check that answers at once: GTK ignores close() during a close request.
  const may_close = await (state.check?.() ?? !state.check);
  if (has_ended(window) || !may_close) return has_ended(window);

  state.approved = true;
  if (window.get_realized()) window.close();
  else window.dispose(); // GTK ignores close() for a window that was never shown
  state.approved = false;
  return !window.get_visible();
}
