// Turns the places of a bundle back into those of its sources. GJS does that itself only from 1.83.
'use deferred';

import GLib from 'gi://GLib?version=2.0';

interface SourceMap {
  sources: string[];
  mappings: string;
  /** The framework's own sources, by index. */
  ignoreList: number[];
}

/** From which column on a line of the bundle comes from which source, line and column. */
type Segment = [from: number, source: number, line: number, column: number];

interface Frame {
  text: string;
  is_own: boolean;
}

const maps = new Map<string, (SourceMap & { lines: Segment[][] }) | null>();

/**
 * The message of `error`, its stack in the program's own files and lines, and the same for what caused it.
 *
 * @param origin lends its stack to an error that has none in those files
 */
export function describe_error(error: unknown, origin?: Error, depth = 0): string {
  const { cause } = Object(error) as { cause?: unknown };
  const stacks = [error, origin].map(frames_of);
  const own = stacks.map((frames) => frames.filter(({ is_own }) => is_own));
  const frames = [...own, ...stacks].find(({ length }) => length > 0) ?? [];
  const lines = frames.map(({ text }) => `    at ${text}`);
  if (cause !== undefined && depth < 5)
    lines.push(`Caused by ${describe_error(cause, undefined, depth + 1)}`);
  return [headline(error), ...lines].join('\n');
}

function headline(error: unknown): string {
  try {
    const text = String(error);
    return text === '[object Object]' ? JSON.stringify(error) : text;
  } catch {
    return 'An error that cannot be printed';
  }
}

function frames_of(error: unknown): Frame[] {
  const { stack } = Object(error) as { stack?: unknown };
  return ((typeof stack === 'string' && stack.match(/.+/g)) || []).map(map_frame);
}

function map_frame(frame: string): Frame {
  const [, name = '', url = '', line, column] = /^(.*?)@(file:\S+):(\d+):(\d+)$/.exec(frame) ?? [];
  const map = map_of(url);
  const segment = map?.lines[Number(line) - 1]?.filter(([from]) => from < Number(column)).at(-1);
  // The frames of a worker's error have been through here already, and are indented.
  if (!map || !segment) return { text: frame.replace(/^ +at /, ''), is_own: frame[0] === ' ' };
  const place = `${map.sources[segment[1]]}:${segment[2] + 1}:${segment[3] + 1}`;
  // "outer/<" is a function without a name, inside outer.
  const caller = name.endsWith('<') ? '' : name.replace(/^async\*|.*\//g, '');
  return { text: caller ? `${caller} (${place})` : place, is_own: !map.ignoreList.includes(segment[1]) };
}

function map_of(url: string): ReturnType<typeof maps.get> {
  if (!maps.has(url))
    try {
      const [, bytes] = GLib.file_get_contents(`${GLib.filename_from_uri(url)[0]}.map`);
      const map = JSON.parse(new TextDecoder().decode(bytes)) as SourceMap;
      maps.set(url, { ...map, lines: decode(map.mappings) });
    } catch {
      maps.set(url, null); // the bundle was copied without its map
    }
  return maps.get(url);
}

// A library for this would be compiled at the start of every program. Each number is a change from the last.
function decode(mappings: string): Segment[][] {
  const last: Segment = [0, 0, 0, 0];
  return mappings.split(';').map((line) => {
    last[0] = 0;
    return (line.match(/[^,]+/g) ?? []).map((segment) => {
      let [field, value, shift] = [0, 0, 0];
      for (const char of segment) {
        const digit = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'.indexOf(char);
        value |= (digit & 31) << shift;
        shift += 5;
        if (digit & 32) continue;
        if (field < last.length) last[field] = last[field]! + (value & 1 ? -(value >>> 1) : value >>> 1);
        [field, value, shift] = [field + 1, 0, 0];
      }
      return [...last];
    });
  });
}
