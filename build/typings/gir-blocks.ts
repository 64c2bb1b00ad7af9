// Quick looks into a GIR file. They work on bytes, since it has megabytes.

export interface GirFunction {
  /** The class or interface. A function of the library itself has none. */
  owner: string | undefined;
  is_method: boolean;
  name: string;
}

/** What comes before the start tag and the end tag of each thing that the namespace holds. */
const BLOCK = '\n    <';
/** The same for the members of a class. */
const MEMBER = '\n      <';

/** The classes and functions in which `text` occurs. */
export function* blocks_with(gir: Buffer, text: string): Generator<string> {
  for (const [start, end] of spans_with(gir, text, BLOCK)) yield gir.toString('latin1', start, end);
}

/** A function, a property or a signal. */
export interface Member {
  owner: string | undefined;
  /** The name of its element, such as `method`. */
  kind: string;
  name: string;
  xml(): string;
  /** The kind of the member `name` of the same owner, if there is one. */
  kind_of(name: string): string | undefined;
}

/** The members of classes, and the library's own functions and callback types, in which `text` occurs. */
export function* members_with(gir: Buffer, text: string): Generator<Member> {
  for (const [start, end] of spans_with(gir, text, BLOCK)) {
    const block = gir.subarray(start, end);
    const owner = owner_of(block.toString('latin1', 0, 200));
    const [scope, indent] = owner ? [block, MEMBER] : [gir, BLOCK];
    for (const [from, to] of owner ? spans_with(block, text, MEMBER) : [[0, block.length] as const]) {
      const [, kind, name] =
        /^ +<([\w:-]+) name="([\w-]+)"/.exec(block.toString('latin1', from, from + 200)) ?? [];
      if (!kind || !name) continue;
      yield {
        owner,
        kind,
        name,
        xml: () => block.toString('latin1', from, to),
        kind_of: (other) =>
          ['method', 'function', 'constructor'].find((each) =>
            scope.includes(`${indent}${each} name="${other}"`),
          ),
      };
    }
  }
}

function* spans_with(gir: Buffer, text: string, indent: string): Generator<readonly [number, number]> {
  for (let at = gir.indexOf(text); at !== -1; at = gir.indexOf(text, at)) {
    const [start, end] = [gir.lastIndexOf(indent, at), gir.indexOf(indent, at)];
    at = end === -1 ? gir.length : end;
    yield [start + 1, at];
  }
}

export const owner_of = (block: string): string | undefined =>
  /^ {4}<(?:class|interface|record) name="(\w+)"/.exec(block)?.[1];
