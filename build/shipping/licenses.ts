// The licence of a program, and those of the npm packages in its bundle.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode, read_bytes } from '../support/text-files.js';
import { read_npm_manifest } from './npm-manifest.js';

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

export function license_texts(folder: string): string[] {
  const in_path = (path: string): string[] => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return sorted_in(path).flatMap((name) => in_path(join(path, name)));
    if (!stats?.isFile()) return [];
    const bytes = read_bytes(path);
    return [(decode(bytes) ?? bytes.toString('latin1')).replace(/\r\n?/g, '\n').replace(/^\n+|\s+$/g, '')];
  };
  const names = sorted_in(folder).filter((name) => LICENSE_FILE.test(name.replace('_', '-')));
  return names.flatMap((name) => in_path(join(folder, name))).filter(Boolean);
}

const sorted_in = (folder: string): string[] => readdirSync(folder).sort();

/** The packages in `folders`, each version once. */
export function read_packages(folders: string[]): Work[] {
  const works = new Map<string, Work>();
  for (const folder of folders) {
    const { name, version, license, maintainer } = read_npm_manifest(folder);
    const texts = license_texts(folder);
    if (texts.length === 0) {
      const terms = license
        ? `Only its author and "${license}" are passed on.`
        : 'It names no licence either.';
      console.error(`xfc: the bundled package ${name} has no licence file. ${terms}`);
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
