import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { as_input } from '../support/inputs.js';

/** Where a name should be at run time. */
export interface Address {
  /** A library such as `Gtk-4.0`, a module of GJS such as `system`, or nothing for a global. */
  module: string;
  /** As in `['Widget', 'prototype', 'show']`. */
  path: string[];
}

export interface Answer {
  /** That of GJS, as in `1.74`. */
  version: string;
  /** For each address, whether GJS lacks it. That is false if it also lacks what should hold it. */
  lacks: boolean[];
}

// A typelib may list a function that its library lacks, and GJS has functions that do nothing but throw.
const PROBE = `
  function load(module) {
    const [name, version] = module.split('-');
    if (!version) return name ? imports[name] : globalThis;
    imports.gi.versions[name] = version;
    return imports.gi[name];
  }
  function lacks({ module, path }) {
    const name = path.pop();
    let holder;
    try {
      holder = path.reduce((object, key) => object[key], load(module));
    } catch {}
    if (!holder) return false;
    try {
      if (!(name in holder)) return true;
      const { value } = Object.getOwnPropertyDescriptor(holder, name) ?? {};
      return typeof value === 'function' && /^[^{]*\\{\\s*throw /.test(value.toString());
    } catch {
      return true;
    }
  }
  const { Gio } = imports.gi;
  const [, input] = Gio.File.new_for_path(ARGV[0]).load_contents(null);
  const { version } = imports.system;
  print('answer: ' + Math.floor(version / 10000) + '.' + (Math.floor(version / 100) % 100));
  for (const address of JSON.parse(new TextDecoder().decode(input))) print('answer: ' + lacks(address));`;

/** Asks the installed GJS, which needs no display for it. There is no answer if there is no GJS. */
export const ask_gjs = as_input('ask_gjs', ask);

function ask(addresses: Address[]): Answer | undefined {
  const [version, ...answers] = run_probe(addresses);
  if (!version) return undefined;
  const lacks = answers.map((answer) => answer === 'true');
  if (lacks.length === addresses.length) return { version, lacks };
  // The mere look-up of a few names crashes GJS 1.74. That must not leave the later ones unasked.
  const rest = addresses.slice(lacks.length + 1);
  return { version, lacks: [...lacks, false, ...(ask(rest)?.lacks ?? [])] };
}

function run_probe(addresses: Address[]): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'xfc-probe-'));
  try {
    const input = join(folder, 'addresses.json');
    writeFileSync(input, JSON.stringify(addresses));
    const { output } = spawnSync('gjs', ['-c', PROBE, input], {
      encoding: 'utf8',
      env: { ...process.env, GIO_USE_VFS: 'local' },
      stdio: ['ignore', 'pipe', 'ignore'],
      timeout: 60_000,
    });
    // There is no output if it could not be started, whatever the type says.
    return (output as typeof output | null)?.[1]?.match(/(?<=^answer: ).*/gm) ?? [];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
