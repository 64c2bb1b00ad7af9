// What the packages of a bundle need.
import type { Built } from '../syntax/modules.js';
import { BundleCode } from './dry-run/bundle-code.js';
import { dry_run } from './dry-run/dry-run.js';
import { Reach, worst_of, type Findings, type Need } from './needs.js';
import type { Owners, Package } from './owners.js';

/** Code that makes globals whose names it works out, as a DOM for Node does. No need of a global is sure beside it. */
const SETS_ANY_GLOBAL =
  /\bglobalThis\[[a-z]\w*\] (?:\?\?)?= |\.(?:assign|definePropert\w+)\(globalThis, [a-z]/;

export function find_needs(built: Built, owners: Owners): Findings {
  const owner_of = new Map(Object.keys(built.metafile.inputs).map((file) => [file, owners.of_input(file)]));
  const code = new BundleCode(built);
  const { text } = code;
  const is_supplied = supplied_globals(text);
  const run = (hides_window: boolean): ReturnType<typeof dry_run> =>
    dry_run(code, { is_foreign: (file) => owner_of.get(file) !== undefined, is_supplied, hides_window });
  const is_open_ended = SETS_ANY_GLOBAL.test(text);
  const by_package = (all: Need[]): Map<Package, Need[]> => {
    const groups = new Map<Package, Need[]>();
    for (const need of all.filter(({ kind }) => kind !== 'stand-in')) {
      const owner = owner_of.get(need.file)!;
      if (is_open_ended && need.kind !== 'module') need.reach = Math.min(need.reach, Reach.WHEN_CALLED);
      if (!groups.get(owner)?.push(need)) groups.set(owner, [need]);
    }
    return groups;
  };

  const plain = run(false);
  const needs = by_package(plain.needs);
  const hidden = needs.size > 0 && /\btypeof window\b/.test(text) ? run(true) : plain;
  const hidden_needs = by_package(hidden.needs);
  const window_users = new Set([...plain.window_users].map((file) => owner_of.get(file)));
  const misled = new Set<Package>();
  for (const [owner, before] of needs) {
    const after = hidden_needs.get(owner) ?? [];
    const [was, is] = [worst_of(before), worst_of(after)];
    const has_fewer = is <= was && after.length < before.length && !window_users.has(owner);
    if (!has_fewer && !(is < was && was > Reach.POSSIBLE)) continue;
    misled.add(owner);
    needs.set(owner, after);
  }
  const live = [...plain.needs, ...hidden.needs.filter(({ file }) => misled.has(owner_of.get(file)!))];
  return {
    needs,
    misled,
    stand_ins: new Set(live.filter(({ kind }) => kind === 'stand-in').map(({ name }) => name)),
  };
}

/** Whether some code in the bundle looks as if it makes a global, as in `globalThis.Buffer = Buffer`. */
function supplied_globals(text: string): (name: string) => boolean {
  const aliases = text.match(/(?<=^(?:var|let|const) )\w+(?= = globalThis;)/gm) ?? [];
  const holder = String.raw`\b(?:${['globalThis', 'window', 'global', 'self', ...aliases].join('|')})`;
  const assigned = text.matchAll(
    new RegExp(String.raw`${holder}(?:\.|\[")([\w.]+)(?:"\])? (?:\|\||\?\?)?= `, 'g'),
  );
  const names = new Set([...assigned].map(([, name]) => name));
  for (const { index } of text.matchAll(
    new RegExp(String.raw`\.(?:assign|definePropert\w+|set)\(\s*${holder},`, 'g'),
  ))
    for (const word of /[^]*?;$/m.exec(text.slice(index))?.[0].match(/[a-z_]+/gi) ?? []) names.add(word);
  return (name) => names.has(name);
}
