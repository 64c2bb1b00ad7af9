// What a package.json says of who made a package, and on which terms. npm has known several forms of each.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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
  /** Its first maintainer, or else its author. */
  maintainer: Person;
}

export function read_npm_manifest(folder: string): NpmManifest {
  const json: unknown = JSON.parse(new TextDecoder().decode(readFileSync(join(folder, 'package.json'))));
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
    maintainer: person([field(json, 'maintainers')].flat()[0] ?? field(json, 'author')),
  };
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
