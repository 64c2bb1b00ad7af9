// What a package.json says of who made a package, and on which terms. npm has known several forms of each.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parse_json } from '../support/manifest.js';
import type { Person } from './commit.js';
import { one_line } from './text.js';

/** A text that it lacks is empty. */
export interface NpmManifest {
  name: string;
  version: string;
  description: string;
  homepage: string;
  /** An SPDX expression. */
  license: string;
  /** The file that "SEE LICENSE IN" names. */
  license_file: string;
  /** Its first maintainer, or else its author. */
  maintainer: Person;
}

export function read_npm_manifest(folder: string): NpmManifest {
  const json = read_json(join(folder, 'package.json'));
  const licenses = [field(json, 'license') ?? field(json, 'licenses')].flat();
  return {
    name: text(field(json, 'name')),
    version: text(field(json, 'version')),
    description: text(field(json, 'description')),
    homepage: text(field(json, 'homepage')),
    license: licenses
      .map((each) => text(field(each, 'type') ?? each))
      .filter((each) => !/^(UNLICENSED$|SEE LICEN[CS]E|$)/.test(each))
      .join(' OR '),
    license_file: /^SEE LICEN[CS]E IN (.+)/.exec(text(licenses[0]))?.[1] ?? '',
    maintainer: person([field(json, 'maintainers')].flat()[0] ?? field(json, 'author')),
  };
}

/** Reads the lock file of the project in `root`. The result gives its version for a package's folder, or else is empty. */
export function read_lock(root: string): (folder: string) => string {
  const lock = join(root, 'package-lock.json');
  const packages = existsSync(lock) ? field(read_json(lock), 'packages') : {};
  return (folder) => text(field(field(packages, relative(root, folder)), 'version'));
}

const read_json = (file: string): unknown => parse_json(readFileSync(file), file);

/** From an object, or from a text of the form "Name <address> (homepage)". */
function person(value: unknown): Person {
  if (typeof value !== 'string')
    return { name: text(field(value, 'name')), email: text(field(value, 'email')) };
  const [, name, email] = /^(.*?)(?:<([^<>]*@[^<>]*)>)? ?(?:\(\w+:\/\/.*\))?$/.exec(text(value)) ?? [];
  return { name: text(name), email: text(email) };
}

const field = (value: unknown, name: string): unknown => (Object(value) as Record<string, unknown>)[name];

const text = (value: unknown): string => (typeof value === 'string' ? one_line(value) : '');
