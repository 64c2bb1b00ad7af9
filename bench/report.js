// Takes samples in turn, and prints what they come to.

/**
 * @typedef {() => number[] | Promise<number[]>} Trial one run, which gives one figure for each measure
 * @typedef {{ title: string, unit?: string, limit?: number, most?: number }} Measure `limit` is the highest ratio
 *   that will do, and `most` the highest figure of any run
 */

/** The titles of the measures that were over their limits. @type {string[]} */
export const misses = [];

/**
 * Runs `trials` in turn, and prints each of `measures` with its ratios to the first trial. A limit holds for the second.
 *
 * @param {Measure[]} measures
 * @param {Record<string, Trial>} trials
 * @param {number} rounds
 * @returns {Promise<void>}
 */
export async function compare(measures, trials, rounds) {
  const samples = await take_samples(Object.entries(trials), measures.length, rounds);
  for (const [index, { title, unit = 'ms', limit = Infinity, most }] of measures.entries()) {
    console.log(`\n${title} (${rounds} runs each)`);
    const columns = samples.map(({ name, runs }) => ({ name, values: runs.map((run) => run[index] ?? NaN) }));
    for (const [place, { name, values }] of columns.entries()) {
      const [low = NaN, median = NaN, high = NaN] = quartiles(values);
      // Round by round, since a shared machine changes its speed from one second to the next.
      const [, ratio = NaN] = quartiles(values.map((value, at) => value / (columns[0]?.values[at] ?? NaN)));
      const is_limited = place === 1 && limit < Infinity;
      if (is_limited && ratio > limit) misses.push(title);
      console.log(
        `  ${name.padEnd(22)}${round(median).padStart(8)} ${unit}`,
        ` (${round(low)} to ${round(high)})`.padEnd(20),
        describe(ratio).padEnd(16),
        is_limited ? `${ratio > limit ? 'MISSES' : 'meets'} the goal of ${describe(limit)}` : '',
      );
      if (most) print_highest(title, Math.max(...values), most, unit);
    }
  }
}

/**
 * @param {string} title
 * @param {number} highest
 * @param {number} most
 * @param {string} unit
 * @returns {void}
 */
function print_highest(title, highest, most, unit) {
  if (highest > most) misses.push(title);
  const verdict = `${highest > most ? 'MISSES' : 'meets'} the goal of ${most} ${unit}`;
  console.log(`  ${'in the worst run'.padEnd(22)}${round(highest).padStart(8)} ${unit}  ${verdict}`);
}

/**
 * Each round starts with another trial, so that a drift in the machine's speed touches all alike.
 *
 * @param {[string, Trial][]} trials
 * @param {number} count how many figures a trial must give
 * @param {number} rounds
 * @returns {Promise<{ name: string, runs: number[][] }[]>}
 */
async function take_samples(trials, count, rounds) {
  const samples = trials.map(([name, trial]) => ({ name, trial, runs: /** @type {number[][]} */ ([]) }));
  for (let round = 0; round <= rounds; round++) {
    const first = round % samples.length;
    for (const { name, trial, runs } of [...samples.slice(first), ...samples.slice(0, first)]) {
      const figures = await trial();
      if (figures.length !== count || !figures.every((figure) => figure > 0))
        throw new Error(`${name} did not do its work. It gave [${figures.join(', ')}].`);
      if (round > 0) runs.push(figures); // the first fills the caches
    }
  }
  return samples;
}

/**
 * @param {number[]} values
 * @returns {number[]}
 */
function quartiles(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return [0.25, 0.5, 0.75].map((share) => sorted[Math.round(share * (sorted.length - 1))] ?? NaN);
}

/** @type {(value: number) => string} */
const round = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);

/** @type {(ratio: number) => string} */
const describe = (ratio) =>
  ratio > 0.5 ? `${ratio.toFixed(2)}× as much` : `${(1 / ratio).toFixed(1)}× faster`;
