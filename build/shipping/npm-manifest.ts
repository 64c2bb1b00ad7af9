// What a package.json says of who made a package, and on which terms. npm has known several forms of each.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Failure } from '../support/failure.js';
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

/** The version that the lock file of the project in `root` has for the package in `folder`, or else empty. */
export function locked_version(root: string, folder: string): string {
  const lock = join(root, 'package-lock.json');
  return existsSync(lock)
    ? text(field(field(field(read_json(lock), 'packages'), relative(root, folder)), 'version'))
    : '';
}

function read_json(file: string): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(readFileSync(file)));
  } catch (error) {
    throw error instanceof SyntaxError ? new Failure(`${file} is not valid JSON: ${error.message}`) : error;
  }
}

/** From an object, or from a text of the form "Name <address> (homepage)". */
function person(value: unknown): Person {
  if (typeof value !== 'string')
    return { name: text(field(value, 'name')), email: text(field(value, 'email')) };
  const [, name, email] = /^(.*?)(?:<([^<>]*@[^<>]*)>)? ?(?:\(\w+:\/\/.*\))?$/.exec(text(value)) ?? [];
  return { name: text(name), email: text(email) };
}

const field = (value: unknown, name: string): unknown => (Object(value) as Record<string, unknown>)[name];

const text = (value: unknown): string => (typeof value === 'string' ? one_line(value) : '');
