import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { Failure } from '../support/failure.js';
import { require_agreement } from '../support/project.js';
import { tool } from '../support/tools.js';
import type { Release } from './release.js';
import { run_step } from './steps.js';

/** The name of the archive without its ending, and of the one folder in it. */
export const archive_stem = ({ command, program }: Release): string => `${command}-${program.version}`;

/** Has `meson dist` make the release's archive, and returns its path in `folder`. */
export function make_archive(release: Release, folder: string): string {
  const { root } = release.project;
  const name = `${archive_stem(release)}.tar.xz`;
  const PATH = [process.env.PATH, dirname(process.execPath)].join(delimiter);
  // An older xfc-gjs names npm packages by their path from the build folder, which must so be the same in every clone.
  mkdirSync(join(root, '.xfc'), { recursive: true });
  const build = mkdtempSync(join(root, '.xfc/ship-'));
  try {
    run_step(release, ['meson', 'setup', build], root, { PATH });
    const info = tool('meson', ['introspect', '--projectinfo', build]);
    const { descriptive_name, version } = JSON.parse(info) as { descriptive_name: string; version: string };
    require_agreement(release.project, [descriptive_name, release.id, version]);
    // last_commit() has looked at the project. Meson would mind the rest of a larger repository too.
    run_step(release, ['meson', 'dist', '--no-tests', '--allow-dirty', '--include-subprojects'], build, {
      PATH,
    });
    copyFileSync(join(build, 'meson-dist', name), join(folder, name));
    return join(folder, name);
  } catch (error) {
    const files = tool('git', ['ls-files', '--others', '--exclude-standard', '--directory'], { cwd: root });
    if (!(error instanceof Failure && files)) throw error;
    throw new Failure(
      `${error.message}\n\nThe archive lacks these files, which are not committed:\n${files.trimEnd()}`,
    );
  } finally {
    rmSync(build, { recursive: true, force: true });
  }
}

/** Unpacks `archive` beside itself, and returns the folder. */
export function unpack(release: Release, archive: string): string {
  run_step(release, ['tar', '--extract', '--no-same-owner', '--file', archive], dirname(archive));
  return join(dirname(archive), archive_stem(release));
}
