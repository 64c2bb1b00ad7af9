// An .rpm and its source package, by rpmbuild.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { write_file } from '../support/tools.js';
import type { Archive } from './archive.js';
import { write_licenses, type Release } from './release.js';
import { spec_of } from './rpm-spec.js';
import { run_step } from './steps.js';

/** Returns the files that it has made, beside `archive`, and that. */
export function make_rpm(release: Release, archive: Archive): string[] {
  const folder = dirname(archive.file);
  const spec = join(folder, `${release.package_name}.spec`);
  const licenses = write_licenses(release, folder);
  write_file(spec, spec_of(release, installed_files(release, archive.unpacked)));

  const places = ['_sourcedir', '_rpmdir', '_srcrpmdir'].map((macro) => `${macro} ${folder}`);
  const macros = [...places, `_topdir ${join(folder, 'rpmbuild')}`, `_tmppath ${folder}`];
  // Meson has found all that it needs, though perhaps not from packages. The validators are for "meson test".
  const options = ['-ba', '--nodeps', '--nocheck', ...macros.map((macro) => `--define=${macro}`)];
  run_step(release, ['rpmbuild', ...options, spec], folder);
  const packages_in = (place: string): string[] =>
    readdirSync(place).flatMap((name) => (name.endsWith('.rpm') ? join(place, name) : []));
  return [...packages_in(join(folder, 'noarch')), ...packages_in(folder), spec, archive.file, licenses];
}

/** A project's meson.build may install more than a new one's, so meson is asked by a trial. */
function installed_files(release: Release, source: string): string[] {
  const stage = join(source, '_build/stage');
  run_step(release, ['meson', 'setup', '_build', '--prefix=/usr'], source);
  run_step(release, ['meson', 'install', '-C', '_build', '--destdir', stage], source);
  const files_in = (folder: string): string[] =>
    readdirSync(stage + folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? files_in(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    );
  return files_in('').sort();
}
