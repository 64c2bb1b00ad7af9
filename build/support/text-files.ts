import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Failure, is_system_error } from './failure.js';

export const MEGABYTE = 2 ** 20;

/** The size of the largest file that is read, unless its kind has a limit of its own. */
const SIZE_LIMIT = 64 * MEGABYTE;

export interface InputOptions {
  /** What a refusal calls the file. By default, its path from the current folder. */
  name?: string;
  /** In bytes. */
  limit?: number;
}

/** The text of a file in UTF-8, or in UTF-16 or UTF-32 with a byte-order mark. Any other is a Failure that says why. */
export function read_input(path: string, options: InputOptions = {}): string {
  const bytes = read_bytes(path, options);
  const text = decode(bytes);
  if (text === undefined) throw new Failure(why_not_text(bytes, options.name ?? relative('.', path)));
  return text;
}

/** The contents of a plain file. It is looked at first, since reading a pipe or a device might never end. */
export function read_bytes(path: string, options: InputOptions = {}): Buffer {
  const { name = relative('.', path) || '.', limit = SIZE_LIMIT } = options;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Failure(`${name} is ${stats.isDirectory() ? 'a folder' : 'not a file'}.`);
    if (stats.size > limit) throw new Failure(`${name} is larger than the limit of ${limit / MEGABYTE} MB.`);
    return readFileSync(path);
  } catch (error) {
    if (!is_system_error(error)) throw error;
    const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
    throw new Failure(`${name} cannot be read: ${cause}.`);
  }
}

/** Like `read_input()`, but undefined if the file is no such text. */
export const read_text = (path: string): string | undefined => decode(read_bytes(path));

/** The encoding that the byte-order mark of `bytes` stands for, if they have one. */
export function marked_encoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** Whether `bytes` begin as UTF-16 or UTF-32 do, with a mark or without. */
export const is_wide = (bytes: Buffer): boolean =>
  bytes.subarray(0, 2).includes(0) || (marked_encoding(bytes) ?? 'UTF-8') !== 'UTF-8';

/** Refuses those encodings, for a file that other tools read too. */
export function require_narrow(bytes: Buffer, name: string): void {
  if (!is_wide(bytes)) return;
  const encoding = marked_encoding(bytes);
  throw new Failure(encoding ? `${name} is in ${encoding}. Save it as UTF-8.` : why_not_text(bytes, name));
}

const MARKS: [hex: string, encoding: string][] = [
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
  ['efbbbf', 'UTF-8'],
];

/** The text that `bytes` hold, without its mark. Undefined if they are not valid, or have a NUL. */
export function decode(bytes: Buffer, encoding = marked_encoding(bytes) ?? 'UTF-8'): string | undefined {
  try {
    const text = encoding.startsWith('UTF-32')
      ? decode_utf32(bytes, encoding)
      : new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

// TextDecoder lacks it.
function decode_utf32(bytes: Buffer, encoding: string): string {
  let text = '';
  for (let at = 4; at < bytes.length; at += 4)
    text += String.fromCodePoint(encoding === 'UTF-32LE' ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
  return text;
}

/** The refusal of `bytes`, which `decode()` has turned down. */
export function why_not_text(bytes: Buffer, name: string): string {
  const marked = marked_encoding(bytes) ?? 'UTF-8';
  const cause =
    marked === 'UTF-8' ? fault_in_utf8(bytes) : `it begins as ${marked}, and is not valid as that`;
  return `${name} is not UTF-8 text: ${cause}. Save it as UTF-8.`;
}

function fault_in_utf8(bytes: Buffer): string {
  // Of ASCII, UTF-16 makes every other byte zero, and UTF-32 three in four.
  const start = bytes.toString('latin1', 0, 8).replace(/[^\0]/g, 'x').replaceAll('\0', '0');
  if (/^(x000x000|000x000x)/.test(start)) return 'it seems to be UTF-32 with no byte-order mark';
  if (/^(x0x0|0x0x)/.test(start)) return 'it seems to be UTF-16 with no byte-order mark';

  // A byte that is not valid is the first that does not survive a round trip.
  const mended = Buffer.from(bytes.toString());
  const at = bytes.findIndex((byte, index) => byte === 0 || byte !== mended[index]);
  const line = line_at(bytes.toString('latin1'), at === -1 ? bytes.length : at);
  return bytes[at] === 0
    ? `line ${line} has a NUL byte`
    : `line ${line} is in another encoding, such as Latin-1`;
}

/** The line of one offset. For many in the same text, use `line_finder()`. */
export const line_at = (text: string, offset: number): number => line_finder(text.slice(0, offset))(offset);

/** A function that gives the line of any offset in `text`, without counting from the start each time. */
export function line_finder(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [1, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}
