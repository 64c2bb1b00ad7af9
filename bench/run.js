// npm run bench: times each program from the start of its process to its first frame.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { root, succeeds, xfc } from '../scripts/commands.js';
import { Desktop } from '../scripts/desktop.js';
import { set_up } from '../scripts/setup.js';

const WARM_UP = 3;
const ROUNDS = 61;
const SAVES = 21;
const LIST_ROUNDS = 9;

await set_up(['run', 'desktop']);
const desktop = await Desktop.start();

const bundle = join(root, '_build/bench/two-buttons.js');
if (!succeeds([process.execPath, xfc, 'build', 'bench/programs/two-buttons.ts', '-o', bundle]))
  process.exit(1);

/** @type {{ name: string, file: string, times: number[] }[]} */
const programs = [
  { name: 'plain GJS', file: join(root, 'bench/programs/two-buttons.plain.js'), times: [] },
  { name: 'xfc-gjs', file: bundle, times: [] },
];

// They run in turn, and swap places each round, so that a drift in the machine's speed touches both alike.
for (let round = -WARM_UP; round < ROUNDS; round++)
  for (const { file, times } of round % 2 ? programs : programs.toReversed()) {
    const time = await time_to_first_frame(file);
    if (round >= 0) times.push(time);
  }

console.log(`\nStart to first frame, two buttons: ${ROUNDS} runs each`);
console.log(`${desktop.ask('gjs', '--version').trim()}, ${cpus().length} × ${cpus()[0]?.model}\n`);
const baseline = quantile(programs[0]?.times ?? [], 0.5);
for (const { name, times } of programs) {
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(times, share).toFixed(1));
  const ratio = (quantile(times, 0.5) / baseline).toFixed(3);
  console.log(`${name.padEnd(10)} median ${median} ms (quartiles ${low} to ${high})  ${ratio}×`);
}

const restart = await time_restarts();
const own_start = quantile(programs[1]?.times ?? [], 0.5);
const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(restart, share).toFixed(1));
console.log(`\nSave to the new first frame under xfc dev, against the program's own start: ${SAVES} saves`);
console.log(
  `median ${median} ms (quartiles ${low} to ${high})  ${(quantile(restart, 0.5) / own_start).toFixed(3)}×`,
);
await compare_lists();
desktop.stop();

/** @returns {Promise<void>} */
async function compare_lists() {
  const ours = join(root, '_build/bench/long-list.js');
  if (!succeeds([process.execPath, xfc, 'build', 'bench/programs/long-list.ts', '-o', ours])) process.exit(1);
  const files = [join(root, 'bench/programs/long-list.plain.js'), ours];
  // Each program prints how many milliseconds it took to show the rows, and then to sort them.
  const rounds = Array.from({ length: LIST_ROUNDS }, () =>
    files.map((file) => desktop.ask('gjs', '-m', file).split(' ').map(Number)),
  );
  console.log(`\n100,000 rows, to the frame that shows them: ${LIST_ROUNDS} runs each`);
  for (const [step, name] of ['show', 'sort'].entries()) {
    const [plain = NaN, own = NaN] = [0, 1].map((side) =>
      quantile(
        rounds.map((round) => round[side]?.[step] ?? NaN),
        0.5,
      ),
    );
    console.log(
      `${name}: plain GJS median ${plain.toFixed(0)} ms, xfc-gjs ${own.toFixed(0)} ms  ${(plain / own).toFixed(1)}× faster`,
    );
  }
}

/** @returns {Promise<number[]>} milliseconds */
async function time_restarts() {
  // This one stays open, so that ending it is timed too.
  const source = readFileSync(join(root, 'bench/programs/two-buttons.ts'), 'utf8').replace(
    'System.exit(0);',
    '',
  );
  const entry = join(root, '_build/bench/saved/main.ts');
  mkdirSync(dirname(entry), { recursive: true });
  writeFileSync(entry, source);
  const dev = desktop.spawn(process.execPath, [xfc, 'dev', entry], { cwd: root });
  let printed = '';
  dev.stdout.on('data', (data) => (printed += String(data)));

  const times = [];
  for (let save = -WARM_UP; save < SAVES; save++) {
    await setTimeout(1000); // the type check of the last save is still running, as it often is
    const start = performance.now();
    writeFileSync(entry, source.replace("'frame'", `'frame ${save}.'`));
    while (!printed.includes(`frame ${save}.`)) await once(dev.stdout, 'data');
    if (save >= 0) times.push(performance.now() - start);
  }
  dev.kill();
  await once(dev, 'exit');
  return times;
}

/**
 * @param {string} file
 * @returns {Promise<number>} milliseconds
 */
async function time_to_first_frame(file) {
  const start = performance.now();
  const child = spawn('gjs', ['-m', file], { env: desktop.env, stdio: ['ignore', 'pipe', 'inherit'] });
  let time = 0;
  child.stdout.once('data', () => (time = performance.now() - start));
  await once(child, 'close');
  if (!time) throw new Error(`${file} drew no frame.`);
  return time;
}

/**
 * @param {number[]} values
 * @param {number} share
 * @returns {number}
 */
function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))] ?? NaN;
}
