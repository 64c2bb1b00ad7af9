// From the bytes of a file to text, and back to the same bytes.
import { _, GLib } from 'xfc-gjs';
import { Refusal, Unrepresentable, WrongEncoding } from './refusal.js';

/** How a text is stored. */
export interface Format {
  encoding: string;
  /** Whether a byte-order mark comes first. */
  marked: boolean;
  /** What each "\n" of the text is in the file. A file that mixes line ends keeps them in its text. */
  newline: '\n' | '\r\n' | '\r';
}

export const PLAIN: Format = { encoding: 'UTF-8', marked: false, newline: '\n' };

const MARK = '\uFEFF';

/** UTF-32 comes first, since one of its marks begins with one of UTF-16's. */
const MARKS = Object.entries({
  'UTF-32LE': [0xff, 0xfe, 0, 0],
  'UTF-32BE': [0, 0, 0xfe, 0xff],
  'UTF-16LE': [0xff, 0xfe],
  'UTF-16BE': [0xfe, 0xff],
  'UTF-8': [0xef, 0xbb, 0xbf],
});

function marked_encoding(bytes: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

const binary = (): Refusal => new Refusal(_('It is a binary file, not text.'));

/** Throws if a file that begins with `bytes` cannot be text. */
export function require_text(bytes: Uint8Array): void {
  if ((marked_encoding(bytes) ?? 'UTF-8') === 'UTF-8' && bytes.includes(0)) throw binary();
}

/** Reads `bytes` in the encoding `chosen`, or else as Unicode. Throws unless `encode()` would give them back. */
export function decode(bytes: Uint8Array, chosen?: string): { text: string; format: Format } {
  require_text(bytes);
  const by_mark = chosen ? undefined : marked_encoding(bytes);
  const encoding = chosen ?? by_mark ?? 'UTF-8';
  const stored = to_string(bytes, encoding)?.slice(by_mark ? MARK.length : 0);
  if (stored === undefined) throw new WrongEncoding(_('It is not valid {encoding} text.', { encoding }));
  if (stored.includes('\0')) throw binary();

  const newline = newline_of(stored);
  const text = newline === '\n' ? stored : stored.replaceAll(newline, '\n');
  return { text, format: { encoding, marked: by_mark !== undefined, newline } };
}

/** The line ends of a document's text are "\n", which `encode()` turns into those of its file. */
export function with_plain_line_ends(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function encode(text: string, { encoding, marked, newline }: Format): Uint8Array {
  const stored = (marked ? MARK : '') + (newline === '\n' ? text : text.replace(/\r\n?|\n/g, newline));
  const bytes = convert(new TextEncoder().encode(stored), 'UTF-8', encoding);
  if (bytes) return bytes;
  throw new Unrepresentable(_('The text has characters that {encoding} lacks.', { encoding }));
}

function to_string(bytes: Uint8Array, encoding: string): string | undefined {
  const utf8 = convert(bytes, encoding, 'UTF-8');
  if (!utf8) return undefined;
  // GJS has the meaning of ignoreBOM the wrong way round. A later one may not, so it is asked.
  const drops_mark = new TextDecoder().decode(new TextEncoder().encode(MARK)) === '';
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: drops_mark }).decode(utf8);
  } catch {
    return undefined;
  }
}

/** Undefined unless converting back gives the same bytes: iconv takes some characters for their look-alikes. */
function convert(bytes: Uint8Array, from: string, to: string): Uint8Array | undefined {
  if (from === to || bytes.length === 0) return bytes;
  try {
    const [converted] = GLib.convert(bytes, to, from);
    const [restored] = GLib.convert(converted, from, to);
    return new GLib.Bytes(restored).equal(new GLib.Bytes(bytes)) ? converted : undefined;
  } catch {
    return undefined;
  }
}

function newline_of(text: string): Format['newline'] {
  if (!text.includes('\r')) return '\n';
  if (!text.includes('\n')) return '\r';
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? '\n' : '\r\n';
}
