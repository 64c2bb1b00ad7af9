// Gathers what all kinds of package say of a program.
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { contents_of } from '../bundler/bundle.js';
import { Owners } from '../bundler/packages/owners.js';
import { Failure } from '../support/failure.js';
import { find_project, FRAMEWORK, package_root } from '../support/paths.js';
import { require_field, type Project } from '../support/project.js';
import { write_file } from '../support/tools.js';
import { last_commit, type Person } from './commit.js';
import { libraries_of, type Libraries } from './libraries.js';
import { notices, own_license_texts, read_packages, type Work } from './licenses.js';
import { read_metainfo, type Block, type Metainfo } from './metainfo.js';
import { read_npm_manifest } from './npm-manifest.js';
import { remark } from './steps.js';
import { one_line } from './text.js';

export interface Release {
  project: Project;
  id: string;
  command: string;
  /** The name and the version as dpkg and RPM want them. */
  package_name: string;
  package_version: string;
  /** Its name for people, its own version and its licence. */
  program: Work;
  summary: string;
  description: Block[];
  homepage: string;
  maintainer: Person;
  date: Date;
  libraries: Libraries;
  /** The npm packages in the bundle. */
  packages: Work[];
  /** The files in the bundle that are not the framework's. */
  sources: string[];
}

export async function describe_release(project: Project): Promise<Release> {
  const { root, name: command, version = '' } = project;
  const [id, entry] = [require_field(project, 'id'), require_field(project, 'entry')];
  const names = { package_name: package_name(command), package_version: package_version(version) };
  const { date, author } = last_commit(root);
  const manifest = read_npm_manifest(root);
  const metainfo_file = `data/${id}.metainfo.xml.in`;
  const metainfo = read_metainfo(join(root, metainfo_file));

  const name = metainfo.name || command;
  const summary = metainfo.summary || manifest.description;
  if (!summary)
    throw new Failure(`${metainfo_file} has no <summary>. Say there in one line what ${name} does.`);
  const description = metainfo.description.filter((block) => block !== summary);
  const license = metainfo.license || manifest.license;

  const { code, files } = await contents_of(entry, { domain: command });
  const owners = new Owners(entry, root);
  // A package may carry a copy of another, with no manifest. Its own licence is then all that there is.
  const folders = new Set(
    files.flatMap((file) => owners.of(file) ?? []).map(({ folder }) => find_project(folder)),
  );
  folders.delete(root);
  if (join(root, sep) !== package_root) folders.add(package_root);
  const release = {
    project,
    id,
    command,
    ...names,
    program: { name, version, license, texts: own_license_texts(root, manifest.license_file) },
    summary,
    description: description.length > 0 ? description : [`${name} is an application for GTK 4.`],
    homepage: (metainfo.homepage || manifest.homepage).replaceAll(' ', '%20'),
    maintainer: maintainer_of(manifest.maintainer, author),
    date,
    libraries: libraries_of(code, files),
    packages: read_packages(root, [...folders]),
    sources: files.filter((file) => existsSync(file) && !file.startsWith(FRAMEWORK + sep)),
  };
  for (const doubt of doubts_about(release, metainfo, metainfo_file)) remark(doubt);
  return release;
}

/** Writes all its licences as one file in `folder`, and returns that. */
export function write_licenses({ package_name, program, packages }: Release, folder: string): string {
  const file = join(folder, `${package_name}-licenses.txt`);
  write_file(file, notices(program, packages));
  return file;
}

/** What a first release tends to leave as it was made. */
function* doubts_about(release: Release, { versions }: Metainfo, file: string): Generator<string> {
  const { program, homepage, maintainer } = release;
  if (!program.license) yield `${file} has no <project_license>, so the package names no licence.`;
  else if (program.texts.length === 0)
    yield 'the project has no LICENSE or COPYING file, so the package lacks that text.';
  if (homepage === 'https://example.org/') yield `the homepage in ${file} is still ${homepage}`;
  if (versions.length > 0 && !versions.some((each) => each.replace('~', '-') === program.version))
    yield `${file} has no <release> with the version ${program.version}.`;
  if (!/@.+\./.test(maintainer.email))
    yield `no mail reaches the maintainer at ${maintainer.email}. Give an "author" in package.json.`;
}

/** Debian's rule is the stricter one. */
function package_name(command: string): string {
  if (!/^[a-z\d][\w.+-]*$/i.test(command))
    throw new Failure(
      `a package cannot be named ${JSON.stringify(command)}. In package.json and meson.build, give a name of ` +
        'ASCII letters, digits, ".", "+", "_" and "-" that starts with a letter or a digit.',
    );
  return command.toLowerCase().replaceAll('_', '-').replace(/^.$/, '$&-app');
}

/** To dpkg and RPM alike, 1.0.0~beta comes before 1.0.0. */
function package_version(version: string): string {
  if (/^\d[a-z\d.+-]*$/i.test(version)) return version.replace(/^([^+-]*)-/, '$1~').replaceAll('-', '.');
  throw new Failure(`package.json needs a "version" such as "1.0.0", and has ${JSON.stringify(version)}.`);
}

function maintainer_of(named: Person, author: Person): Person {
  const [name, email] = [named.name || one_line(author.name), named.email || one_line(author.email)];
  if (/^[^\s<>@,]+@[^\s<>@,]+$/.test(email)) return { name, email };
  throw new Failure(
    `a package needs its maintainer's address, and ${JSON.stringify(email)} is none. In package.json, give an ` +
      '"author" such as "NAME <name@example.org>".',
  );
}
