import { blocks_with } from './gir-blocks.js';

/** The type name of a class or an interface, a virtual function's name, and a result of its shape that says nothing. */
export type Vfunc = [owner: string, name: string, blank: unknown];

/** Those in a GIR file that have one of these names, and that cannot fail by an exception as a stream's `read_fn` can. */
export function* infallible_vfuncs(gir: Buffer, names: Set<string>): Generator<Vfunc> {
  const between = (start: number, end: string): string =>
    gir.toString('latin1', start, gir.indexOf(end, start));
  const START = '<virtual-method name="';
  for (let at = gir.indexOf(START); at !== -1; at = gir.indexOf(START, at)) {
    at += START.length;
    const name = between(at, '"');
    if (!names.has(name) || between(at, '>').includes('throws="1"')) continue;
    const owner = /glib:type-name="(\w+)"/.exec(between(gir.lastIndexOf('\n    <', at), '>'))?.[1];
    if (owner) yield [owner, name, blank_result(between(at, '</virtual-method>'))];
  }
}

/** The virtual functions of interfaces that have one of these names, each after the type name of its interface. */
export function* interfaces_with_vfuncs(gir: Buffer, names: Set<string>): Generator<[string, string]> {
  for (const block of blocks_with(gir, 'interface name="')) {
    const owner = /glib:type-name="(\w+)"/.exec(block)?.[1];
    for (const [, name = ''] of block.matchAll(/<virtual-method name="(\w+)"/g))
      if (owner && names.has(name)) yield [owner, name];
  }
}

function blank_result(xml: string): unknown {
  const [, returned = 'void'] = /<return-value[^]*?c:type="([^"]+)"/.exec(xml) ?? [];
  const outs = xml.matchAll(/<parameter name="(\w+)"\s+direction="(?:in)?out"[^]*?c:type="([^"]+)\*"/g);
  const blanks = [
    ...(returned === 'void' ? [] : [blank_of(returned)]),
    // GTK warns of any other baseline for a width.
    ...Array.from(outs, ([, name = '', type = '']) => (name.endsWith('baseline') ? -1 : blank_of(type))),
  ];
  return blanks.length > 1 ? blanks : (blanks[0] ?? null);
}

const blank_of = (c_type: string): 0 | null => (/\*|pointer/.test(c_type) ? null : 0);
