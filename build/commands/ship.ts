import { copyFileSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { make_archive } from '../shipping/archive.js';
import { make_deb } from '../shipping/deb.js';
import { make_flatpak } from '../shipping/flatpak.js';
import { describe_release } from '../shipping/release.js';
import { make_rpm } from '../shipping/rpm.js';
import { is_on_path } from '../support/processes.js';
import type { Project } from '../support/project.js';
import { in_scratch_folder, missing_tool } from '../support/tools.js';

const FOR_THE_ARCHIVE = ['git', 'meson', 'ninja', 'gjs', 'msgfmt', 'xz'];

const FORMATS = {
  deb: { make: make_deb, tools: ['dpkg-buildpackage', 'dh', 'make'] },
  rpm: { make: make_rpm, tools: ['rpmbuild'] },
  flatpak: { make: make_flatpak, tools: [] },
};

export type Format = keyof typeof FORMATS;

/** Packages the last commit of `project`, and prints the files that it has put in `output`. */
export async function ship(project: Project, format: Format, output: string): Promise<void> {
  const { make, tools } = FORMATS[format];
  const absent = [...FOR_THE_ARCHIVE, ...tools].filter((command) => !is_on_path(command));
  if (absent.length > 0) throw missing_tool(...absent);

  const release = await describe_release(project);
  await in_scratch_folder((folder) => {
    const files = make(release, make_archive(release, folder));
    mkdirSync(output, { recursive: true });
    for (const file of files) {
      copyFileSync(file, join(output, basename(file)));
      console.log(join(output, basename(file)));
    }
  });
}
