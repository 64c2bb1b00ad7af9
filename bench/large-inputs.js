// How the toolchain's time grows with its input.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { xfc } from '../scripts/commands.js';
import { compare } from './report.js';
import { processor_time } from './trials.js';

/** @typedef {(count: number) => Record<string, string>} Input the files of a program */

const COUNTS = [5000, 50_000];

/** @type {(count: number, line: (index: number) => string, end?: string) => string} */
const repeat = (count, line, end = '\n') =>
  Array.from({ length: count }, (_, index) => line(index)).join(end);

/** @type {(property: string, end?: string) => Input} */
const labels = (property, end) => (count) => {
  /** @type {(index: number) => string} */
  const label = (index) =>
    `<object class="GtkLabel" id="l${index}"><property name="${property}" translatable="yes">Text ${index}</property></object>`;
  return {
    'main.ts': `import { Gtk, load_ui } from 'xfc-gjs'; import file from './a.ui'; load_ui(new Gtk.Box(), file);`,
    'a.ui': `<interface>${repeat(count, label, end)}</interface>`,
  };
};

/** @type {(text: (index: number) => string, end?: string) => Input} */
const calls = (text, end) => (count) => ({
  'main.ts': `import { _ } from 'xfc-gjs';\n${repeat(count, (index) => `export function f${index}() { print(_('${text(index)}')); }`, end)}`,
});

/** What there are many of, and each command with the status that it must end with. @type {[string, Input, Record<string, number>][]} */
const INPUTS = [
  ['texts and ids in a UI file', labels('label'), { pot: 0, check: 0, build: 0 }],
  ['texts and ids on one line of a UI file', labels('label', ''), { pot: 0, check: 0 }],
  ['errors in a UI file', labels('lable', '\r\n'), { check: 1 }],
  ['texts in a source', calls((index) => `Text ${index}`), { pot: 0, check: 0, build: 0 }],
  ['texts on one line of a source', calls((index) => `Text ${index}`, ''), { pot: 0, build: 0 }],
  ['uses of one text in a source', calls(() => 'Text'), { pot: 0 }],
];

/** @type {Record<string, string[]>} */
const OPTIONS = { pot: ['-o', 'out.pot'], build: ['-o', 'out.js'], check: [] };

/**
 * @param {string} project an empty folder
 * @returns {Promise<void>}
 */
export async function large_inputs(project) {
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{}');
  for (const [what, input, commands] of INPUTS)
    for (const [command, status] of Object.entries(commands)) {
      const trials = COUNTS.map((count) => {
        const args = [command, 'main.ts', ...(OPTIONS[command] ?? [])];
        const run = processor_time([process.execPath, xfc, '-C', project, ...args], status);
        const trial = () => {
          for (const [name, text] of Object.entries(input(count))) writeFileSync(join(project, name), text);
          rmSync(join(project, '.xfc/cache'), { recursive: true, force: true });
          return run();
        };
        return [count.toLocaleString('en'), trial];
      });
      await compare([{ title: `xfc ${command}, ${what}`, limit: 15 }], Object.fromEntries(trials), 3);
    }
}
