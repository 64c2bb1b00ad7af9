// Quick looks into a GIR file. They work on bytes, since it has megabytes.

export interface GirFunction {
  /** The class or interface. A function of the library itself has none. */
  owner: string | undefined;
  is_method: boolean;
  name: string;
}

/** The classes and functions in which `text` occurs. */
export function* blocks_with(gir: Buffer, text: string): Generator<string> {
  const INDENT = '\n    <'; // of what the namespace holds, in both the start tag and the end tag
  for (let at = gir.indexOf(text); at !== -1; at = gir.indexOf(text, at)) {
    const [start, end] = [gir.lastIndexOf(INDENT, at), gir.indexOf(INDENT, at)];
    at = end === -1 ? gir.length : end;
    yield gir.toString('latin1', start + 1, at);
  }
}

export const owner_of = (block: string): string | undefined =>
  /^ {4}<(?:class|interface|record) name="(\w+)"/.exec(block)?.[1];
