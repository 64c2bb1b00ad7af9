import type { Calls } from './bind.js';
import { adapt, require_slot, type Callable, type Slot } from './slot.js';

/**
 * A slot that passes on all of the signal's arguments but the last.
 *
 * @example dialog.signal_response().connect(sigc.hide(sigc.mem_fun(dialog, dialog.dispose)));
 */
export function hide<F extends Slot>(
  slot: F,
): (...args: [...Calls<Parameters<F>>, unknown, ...never[]]) => ReturnType<F>;
export function hide(slot: Callable): Slot {
  require_slot('sigc.hide()', slot);
  return adapt((...args: unknown[]) => slot(...args.slice(0, -1)), slot);
}
