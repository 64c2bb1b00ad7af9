import { decode, encode } from '@jridgewell/sourcemap-codec';

/** A bundle, and the JSON of its source map. */
export interface Output {
  code: string;
  map: string;
}

export interface Insertion {
  at: number;
  /** It has no line break. */
  text: string;
}

/** `output` with these texts put into its code, and its map moved to match. */
export function insert(output: Output, insertions: Insertion[]): Output {
  const sorted = insertions.toSorted((a, b) => a.at - b.at);
  const map = JSON.parse(output.map) as { mappings: string };
  const [lines, mappings] = [output.code.split('\n'), map.mappings.split(';')];
  for (let index = 0, start = 0, next = 0; next < sorted.length; index++) {
    const end = start + lines[index]!.length;
    const here: Insertion[] = [];
    for (let each; (each = sorted[next]) && each.at <= end; next++)
      here.push({ ...each, at: each.at - start });
    if (here.length > 0)
      [lines[index], mappings[index]] = [with_texts(lines[index]!, here), moved(mappings[index] ?? '', here)];
    start = end + 1;
  }
  return { code: lines.join('\n'), map: JSON.stringify({ ...map, mappings: mappings.join(';') }) };
}

function with_texts(line: string, insertions: Insertion[]): string {
  const parts = insertions.map(({ at, text }, index) => text + line.slice(at, insertions[index + 1]?.at));
  return line.slice(0, insertions[0]?.at) + parts.join('');
}

// The column starts afresh in each line of a map, so one line can be changed by itself.
function moved(mapping: string, insertions: Insertion[]): string {
  const [segments = []] = decode(mapping);
  let [next, shift] = [0, 0];
  for (const segment of segments) {
    for (let each; (each = insertions[next]) && each.at < segment[0]; next++) shift += each.text.length;
    segment[0] += shift;
  }
  return encode([segments]);
}
