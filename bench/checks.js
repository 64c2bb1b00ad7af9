// How long "xfc check" takes in a new project: the first time, again, and after an edit.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../scripts/commands.js';
import { compare } from './report.js';
import { whole_run } from './trials.js';

/** @import { Trial } from './report.js' */

const TEMPLATES = { 'xfc new': [], 'xfc new --adwaita': ['--adwaita'] };

const INSTALLED = 'node_modules/xfc-gjs';

/**
 * The baseline is tsc, or the "xfc check" of the checkout that BENCH_AGAINST names.
 *
 * @param {string} folder where to make the projects
 * @returns {Promise<void>}
 */
export async function checks(folder) {
  const other = process.env.BENCH_AGAINST;
  for (const [template, options] of Object.entries(TEMPLATES)) {
    /** @type {(checkout: string) => string} */
    const project_of = (checkout) => new_project(checkout, mkdtempSync(join(folder, 'project-')), options);
    /** @type {Record<string, Trial>} */
    const baseline = other
      ? { 'the other checkout': xfc_checks(project_of(resolve(other))) }
      : { 'tsc --incremental': tsc_checks(project_of(root)) };
    const measures = [
      { title: `The first check after ${template}` },
      { title: `A repeated check after ${template}`, limit: other ? 0.5 : Infinity },
      { title: `A check after ${template} and an edit` },
    ];
    await compare(measures, { ...baseline, 'xfc check': xfc_checks(project_of(root)) }, 5);
  }
}

/**
 * It is installed as npm would do it, but with the checkout's packages, so that no network is needed.
 *
 * @param {string} checkout
 * @param {string} project an empty folder
 * @param {string[]} options
 * @returns {string} `project`
 */
function new_project(checkout, project, options) {
  const args = ['new', project, '--id', 'org.example.Notes', ...options];
  execFileSync(process.execPath, [join(checkout, 'build/xfc.js'), ...args]);
  const [vendor, installed] = [join(project, 'vendor'), join(project, INSTALLED)];
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xf', join(vendor, ...readdirSync(vendor)), '-C', installed, '--strip-components=1']);
  symlinkSync(join(checkout, 'node_modules'), join(installed, 'node_modules'));
  return project;
}

/** @type {(project: string) => string[]} */
const xfc_check = (project) => [
  process.execPath,
  join(project, INSTALLED, 'build/xfc.js'),
  '-C',
  project,
  'check',
];

/** @type {(project: string) => Trial} */
const xfc_checks = (project) => three_checks(project, xfc_check(project), join(project, '.xfc'));

/**
 * tsc is given the typings, which "xfc check" must make in its first run.
 *
 * @param {string} project
 * @returns {Trial}
 */
function tsc_checks(project) {
  void whole_run(xfc_check(project))();
  const [tsc, cache] = [join(root, 'node_modules/.bin/tsc'), join(project, '.xfc/tsbuildinfo')];
  return three_checks(project, [tsc, '-p', project, '--incremental', '--tsBuildInfoFile', cache], cache);
}

/**
 * @param {string} project
 * @param {string[]} command
 * @param {string} kept all that the command keeps from one run to the next
 * @returns {Trial}
 */
function three_checks(project, command, kept) {
  const run = whole_run(command);
  return async () => {
    rmSync(kept, { recursive: true, force: true });
    const unchanged = [...(await run()), ...(await run())];
    appendFileSync(join(project, 'src/window.ts'), "print(_('Edited'));\n");
    return [...unchanged, ...(await run())];
  };
}
