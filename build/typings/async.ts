// The calls that can be awaited. The bundler and the typings both go by this, and so agree.
import { members_with, type GirFunction, type Member } from './gir-blocks.js';

export interface AsyncPair extends GirFunction {
  finish: string;
  /** A method's `…_finish` may be static. */
  finish_is_method: boolean;
}

/** These take pointers into memory that GJS does not keep. */
const UNUSABLE = /^writev(_all)?_async$/;

/** GJS's other name for `Gio.bus_get`. */
const DBUS_GET = {
  owner: 'DBus',
  is_method: false,
  name: 'get',
  finish: 'get_finish',
  finish_is_method: false,
};

/** The calls of a library that take a callback and have a `…_finish`: those with these `names`, or else all. */
export function async_pairs(module: string, gir: Buffer, names?: Set<string>): AsyncPair[] {
  const pairs = new Map<string, AsyncPair>();
  // The end of "AsyncReadyCallback", since a search is quick if its first letter is rare.
  for (const member of members_with(gir, 'yncReadyCallback"')) {
    if (member.kind !== 'method' && member.kind !== 'function') continue;
    // One that shadows another takes its name, and has that at the start of its own.
    if (names && !stems_of(member.name).some((stem) => names.has(stem))) continue;
    const pair = pair_of(member);
    if (pair && (names?.has(pair.name) ?? true)) pairs.set(`${pair.owner}.${pair.name}`, pair);
  }
  return [...pairs.values(), ...(module === 'Gio-2.0' && (names?.has('get') ?? true) ? [DBUS_GET] : [])];
}

function pair_of(member: Member): AsyncPair | undefined {
  const xml = member.xml();
  const tag = xml.slice(0, xml.indexOf('>'));
  const attribute = (key: string): string | undefined => new RegExp(`${key}="(\\w+)"`).exec(tag)?.[1];
  const name = attribute('shadows') ?? member.name;
  // If it is shadowed, GJS calls its twin by this name.
  const is_callable = attribute('introspectable') !== '0' || attribute('shadowed-by');
  // The callback must come last, but for its data. GJS cannot pass a buffer for a call to fill.
  const parameters_after = xml.slice(xml.lastIndexOf('yncReadyCallback"')).split('<parameter ').length - 1;
  if (!is_callable || parameters_after > 1 || xml.includes('caller-allocates="1"') || UNUSABLE.test(name))
    return undefined;

  const is_method = member.kind === 'method';
  const stems = stems_of(name).flatMap((stem) => [stem, stem.replace(/v$/, '')]); // a "v" takes an array
  for (const finish of [attribute('finish-func') ?? [], stems.map((stem) => `${stem}_finish`)].flat()) {
    const kind = member.kind_of(finish);
    if (!kind) continue;
    const finish_is_method = kind === 'method';
    return finish_is_method && !is_method
      ? undefined
      : { owner: member.owner, is_method, name, finish, finish_is_method };
  }
  return undefined;
}

/** `a_b_c`, `a_b` and `a`. A variant of a call, such as `replace_contents_bytes_async`, shares the finish of its stem. */
function stems_of(name: string): string[] {
  const words = name.split('_');
  return words.map((_word, index) => words.slice(0, words.length - index).join('_'));
}
