// The form in which a value travels: a flat list, which can be cut anywhere. A library for structured cloning would
// write and read a value in one piece, and the window would stand still meanwhile.

/** What JSON cannot say. The values that a mark announces come after it. */
export type Mark =
  | [kind: 'undefined']
  | [kind: 'number' | 'bigint', digits: string]
  | [kind: 'again', index: number]
  | [kind: 'text', pieces: number]
  | [kind: 'object' | 'array' | 'map' | 'set', values: number]
  | [kind: 'sparse', values: number, length: number]
  | [kind: 'date' | 'boxed' | 'regexp', values: number]
  | [kind: 'buffer', pieces: number, length: number]
  | [kind: 'view', values: number, type: string, offset: number, length: number]
  | [kind: 'error', values: number, type: string, detail: string | number];

export type Token = string | number | boolean | null | Mark | Uint8Array;
