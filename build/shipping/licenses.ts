// The licence of a program, and those of the npm packages in its bundle.
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure } from '../support/failure.js';
import { is_there } from '../support/paths.js';
import { decode, read_bytes } from '../support/text-files.js';
import { read_lock, read_npm_manifest } from './npm-manifest.js';
import { remark } from './steps.js';

/** The program, or a package in it. */
export interface Work {
  name: string;
  version: string;
  /** An SPDX expression, or empty if it names none. */
  license: string;
  /** The contents of its LICENSE, NOTICE and such files. */
  texts: string[];
}

const LICENSE_FILE =
  /^([\w.]+[-_])?((un)?licen[cs]es?|copying|copyright|notices?)\b(?!.*\.([cm]?[jt]sx?|json|map)$)/i;

/** @param named a file that holds the licence, whatever its name */
function license_texts(folder: string, named: string): string[] {
  const in_path = (path: string): string[] => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return sorted_in(path).flatMap((name) => in_path(join(path, name)));
    if (!stats?.isFile()) return [];
    const bytes = read_bytes(path);
    return [(decode(bytes) ?? bytes.toString('latin1')).replace(/\r\n?/g, '\n').replace(/^\n+|\s+$/g, '')];
  };
  const names = sorted_in(folder).filter(
    (name) => name === basename(named) || LICENSE_FILE.test(name.replace('_', '-')),
  );
  return names.flatMap((name) => in_path(join(folder, name))).filter(Boolean);
}

const sorted_in = (folder: string): string[] => readdirSync(folder).sort();

/** Those of the project in `folder`, or else of the nearest folder above it in its repository. */
export function own_license_texts(folder: string, named: string): string[] {
  const texts = license_texts(folder, named);
  const is_top = is_there(join(folder, '.git')) || folder === dirname(folder);
  return texts.length > 0 || is_top ? texts : own_license_texts(dirname(folder), named);
}

/** The packages in `folders`, each version once. They must be those that the project in `root` has locked. */
export function read_packages(root: string, folders: string[]): Work[] {
  const works = new Map<string, Work>();
  const locked_version = read_lock(root);
  for (const folder of folders) {
    const { name, version, license, license_file, maintainer } = read_npm_manifest(folder);
    const locked = locked_version(folder);
    if (locked && locked !== version)
      throw new Failure(
        `${name} ${version} is installed, and package-lock.json has ${locked}. Run "npm ci".`,
      );
    const texts = license_texts(folder, license_file);
    if (texts.length === 0) {
      const terms = license
        ? `Only its author and "${license}" are passed on.`
        : 'It names no licence either.';
      remark(`the bundled package ${name} has no licence file. ${terms}`);
      if (maintainer.name) texts.push(`By ${maintainer.name}`);
    }
    works.set(`${name} ${version}`, { name, version, license, texts });
  }
  return [...works.keys()].sort().map((key) => works.get(key)!);
}

/** All the licences as one document. */
export function notices(program: Work, packages: Work[]): string {
  const section = ({ name, version, license, texts }: Work, role = ''): string =>
    [`${`${name} ${version}`.trim()}${role}\nLicense: ${license || 'not stated'}`, ...texts].join('\n\n');
  const sections = [
    section(program),
    ...packages.map((each) => section(each, ', which is part of the program')),
  ];
  return `${sections.join(`\n\n${'='.repeat(72)}\n\n`)}\n`;
}
