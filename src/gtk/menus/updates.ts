// A program fills a menu an item at a time. Its widgets and accelerators follow once, before the next event.
import { report } from '../../object/errors.js';
import { run_soon } from '../../object/run-soon.js';

const updates = new Set<() => void>();
let is_due = false;
let choices = 0;
let endings: (() => void)[] | undefined;

export function update_soon(update: () => void): void {
  if (!is_due) run_soon(() => ((is_due = false), update_now()));
  is_due = true;
  updates.add(update);
}

export function update_now(): void {
  for (const update of updates) {
    updates.delete(update);
    try {
      update();
    } catch (error) {
      report(error);
    }
  }
}

/** Runs what the user has chosen: after its menu has told of its closing, and before `after_choice()`'s work. */
export function carry_out_choice(perform: () => void): void {
  const own: (() => void)[] = (endings = []);
  update_now();
  endings = undefined;
  choices++;
  try {
    perform();
  } finally {
    choices--;
  }
  for (const ending of own) ending();
}

/** Whether the slots of an item that the user has chosen are running. */
export const is_in_choice = (): boolean => choices > 0;

/** Does `work` when the item that closed a menu has been activated, or now if none was chosen. */
export function after_choice(work: () => void): void {
  if (endings) endings.push(work);
  else work();
}
