import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import type { Question } from '../../src/gtk/builder/facts.js';
import { as_input } from '../support/inputs.js';
import { package_root } from '../support/paths.js';
import { tool } from '../support/tools.js';

/** The answers of the installed GTK, in the order of the questions. */
export const ask_gtk = as_input('ask_gtk', run_probe);

function run_probe(questions: Question[]): unknown[] {
  const folder = mkdtempSync(join(tmpdir(), 'xfc-'));
  const [program, file] = [join(folder, 'probe.js'), join(folder, 'questions.json')];
  try {
    const source = readFileSync(join(package_root, 'src/gtk/builder/probe.ts'), 'utf8');
    writeFileSync(program, transformSync(source, { loader: 'ts', target: 'firefox102' }).code);
    writeFileSync(file, JSON.stringify(questions));
    // A tester's G_DEBUG would end it at GTK's first complaint of a bad value.
    tool('gjs', ['-m', program, file], {
      env: { ...process.env, G_DEBUG: '', LC_ALL: 'C.UTF-8', LANGUAGE: '' },
    });
    return JSON.parse(readFileSync(file, 'utf8')) as unknown[];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
