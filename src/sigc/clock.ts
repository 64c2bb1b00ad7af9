// The order in which widgets, signals and connections are made tells which of them belong together.

/** The moments that one turn of the main loop has room for. */
const TURN = 2 ** 24;

let clock = 0;
let is_ticking = false;
let run_soon: ((work: () => void) => void) | undefined;

function end_turn(): void {
  clock = start_of_turn(clock) + TURN;
  is_ticking = false;
}

/** Names the function that does some work in the next turn of the main loop. */
export function use_main_loop(schedule: (work: () => void) => void): void {
  run_soon = schedule;
  end_turn();
}

export function next_turn(work: () => void): void {
  run_soon?.(work);
}

/** A moment that is later than each before it. */
export function now(): number {
  if (!is_ticking) next_turn(end_turn);
  is_ticking = true;
  return ++clock;
}

export function start_of_turn(moment: number): number {
  return moment - (moment % TURN);
}

/** Whether `moment` follows `start`, with no return to the main loop in between. */
export function follows_at_once(moment: number, start: number): boolean {
  return moment > start && start_of_turn(moment) === start_of_turn(start);
}
