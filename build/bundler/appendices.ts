// Code that is compiled later, or by another process, travels as a string at the end of the program. That so stays one
// file, which an upgrade cannot part from the rest. src/object/appendix.ts reads such a string.
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Output } from './insertions.js';

export interface Appendix extends Output {
  /** The name of the function that gives it. */
  getter: string;
}

/** `program` with `appendices`. Their lines follow its own in the map, which is how they are run. */
export function append(program: Output, appendices: Appendix[]): Output {
  if (appendices.length === 0) return program;
  const map = JSON.parse(program.map) as { sources: string[]; mappings: string };
  const places = new Map(map.sources.map((source, index) => [source, index]));
  const place_of = (source: string): number => {
    if (!places.has(source)) places.set(source, map.sources.push(source) - 1);
    return places.get(source)!;
  };

  const [code, lines] = [program.code.trimEnd().split('\n'), decode(map.mappings)];
  lines.length = code.length + appendices.length;
  for (const appendix of appendices) {
    const [distance, text] = [lines.length - code.length, appendix.code.replace(/^#!/, '//')];
    code.push(
      `function ${appendix.getter}() { return [new Error(), ${distance}, ${JSON.stringify(text)}]; }`,
    );
    const { sources, mappings } = JSON.parse(appendix.map) as typeof map;
    const [end, moves] = [lines.length + text.split('\n').length, sources.map(place_of)];
    for (const line of decode(mappings)) lines.push(line.map((each) => moved(each, moves)));
    lines.length = Math.max(lines.length, end);
  }
  const mappings = encode(Array.from(lines, (line) => line ?? []));
  return { code: `${code.join('\n')}\n`, map: JSON.stringify({ ...map, mappings }) };
}

function moved(segment: SourceMapSegment, sources: number[]): SourceMapSegment {
  return segment.length === 1 ? segment : [segment[0], sources[segment[1]]!, segment[2], segment[3]];
}
