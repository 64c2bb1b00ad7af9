// Code that is compiled later, or by another process, travels as a string at the end of the program. That so stays one
// file, which an upgrade cannot part from the rest. src/object/appendix.ts reads such a string.
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Output } from './insertions.js';

export interface Appendix extends Output {
  /** The name of the function that gives it. */
  getter: string;
  /** For code that was cut out of the program, whose map it has: how many lines came before it there. */
  line?: number;
}

/** `program` with `appendices`. The lines of one that has its own map follow the program's, which is how they are run. */
export function append(program: Output, appendices: Appendix[]): Output {
  if (appendices.length === 0) return program;
  const code = program.code.trimEnd().split('\n');
  // Decoding a map takes long.
  const map = appendices.some(({ line }) => line === undefined)
    ? new GrowingMap(program.map, code.length + appendices.length)
    : undefined;
  for (const appendix of appendices) {
    const distance = (appendix.line ?? map!.add(appendix)) - code.length;
    const text = JSON.stringify(appendix.code.replace(/^#!/, '//'));
    code.push(`function ${appendix.getter}() { return [new Error(), ${distance}, ${text}]; }`);
  }
  return { code: `${code.join('\n')}\n`, map: map?.toString() ?? program.map };
}

class GrowingMap {
  readonly #map: { sources: string[]; mappings: string };
  readonly #lines: SourceMapSegment[][];
  readonly #places: Map<string, number>;

  /** @param length how many lines its own code has */
  constructor(text: string, length: number) {
    this.#map = JSON.parse(text) as { sources: string[]; mappings: string };
    this.#places = new Map(this.#map.sources.map((source, index) => [source, index]));
    this.#lines = decode(this.#map.mappings);
    this.#lines.length = length;
  }

  /** Returns how many lines come before those of `output`. */
  add({ code, map }: Output): number {
    const { sources, mappings } = JSON.parse(map) as { sources: string[]; mappings: string };
    const [lines, start, places] = [
      this.#lines,
      this.#lines.length,
      sources.map((each) => this.#place_of(each)),
    ];
    for (const line of decode(mappings)) lines.push(line.map((each) => moved(each, places)));
    lines.length = Math.max(lines.length, start + code.split('\n').length);
    return start;
  }

  toString(): string {
    return JSON.stringify({ ...this.#map, mappings: encode(Array.from(this.#lines, (line) => line ?? [])) });
  }

  #place_of(source: string): number {
    if (!this.#places.has(source)) this.#places.set(source, this.#map.sources.push(source) - 1);
    return this.#places.get(source)!;
  }
}

function moved(segment: SourceMapSegment, sources: number[]): SourceMapSegment {
  return segment.length === 1 ? segment : [segment[0], sources[segment[1]]!, segment[2], segment[3]];
}
