import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { Failure } from '../support/failure.js';
import { is_there } from '../support/paths.js';
import { require_agreement } from '../support/project.js';
import { tool } from '../support/tools.js';
import type { Release } from './release.js';
import { run_step } from './steps.js';

/** The archive of a release, and beside it the folder that it holds. */
export interface Archive {
  file: string;
  unpacked: string;
}

/** The name of the archive without its ending, and of the one folder in it. */
export const archive_stem = ({ command, program }: Release): string => `${command}-${program.version}`;

/** Has `meson dist` make the archive, and puts it in `folder`. */
export function make_archive(release: Release, folder: string): Archive {
  const stem = archive_stem(release);
  const archive = { file: join(folder, `${stem}.tar.xz`), unpacked: join(folder, stem) };
  unpack_dist(release, folder);
  const launcher = 'data/launcher.sh.in';
  if (
    is_there(join(archive.unpacked, launcher)) &&
    readFileSync(join(archive.unpacked, launcher)).includes('\r\n')
  )
    throw new Failure(
      `${launcher} has CRLF line ends, with which the program cannot start. Commit it with LF.`,
    );

  // Meson's has the time and the user of its making. A manifest needs one whose checksum stays.
  const alike = [
    '--sort=name',
    `--mtime=@${release.date.getTime() / 1000}`,
    '--mode=u=rwX,go=rX',
    '--format=gnu',
  ];
  const owner = ['--owner=0', '--group=0', '--numeric-owner'];
  run_step(release, ['tar', ...alike, ...owner, '-cJf', archive.file, stem], folder, {
    XZ_OPT: '--threads=1',
  });
  return archive;
}

function unpack_dist(release: Release, folder: string): void {
  const { root } = release.project;
  const env = {
    PATH: [process.env.PATH, dirname(process.execPath)].join(delimiter),
    // The files as they were committed, whatever line ends this user likes.
    GIT_CONFIG_PARAMETERS: `${process.env['GIT_CONFIG_PARAMETERS'] ?? ''} 'core.autocrlf=false'`.trim(),
  };
  // An older xfc-gjs names npm packages by their path from the build folder, which must so be the same in every clone.
  mkdirSync(join(root, '.xfc'), { recursive: true });
  const build = mkdtempSync(join(root, '.xfc/ship-'));
  try {
    run_step(release, ['meson', 'setup', build], root, env);
    const info = tool('meson', ['introspect', '--projectinfo', build]);
    const { descriptive_name, version } = JSON.parse(info) as { descriptive_name: string; version: string };
    require_agreement(release.project, [descriptive_name, release.id, version]);
    // last_commit() has looked at the project. Meson would mind the rest of a larger repository too.
    const options = ['--no-tests', '--allow-dirty', '--include-subprojects', '--formats=gztar'];
    run_step(release, ['meson', 'dist', ...options], build, env);
    const made = join(build, 'meson-dist', `${archive_stem(release)}.tar.gz`);
    run_step(release, ['tar', '--no-same-owner', '-xf', made], folder);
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
