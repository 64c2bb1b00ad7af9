// A draft is one line of JSON, and then the text in UTF-8. Every later XfcApp must read each version that was released.
import { _ } from 'xfc-gjs';
import { Refusal } from './refusal.js';
import type { Format } from './text-format.js';

const VERSION = 1;

/** What a document knows of its file. */
export interface Origin {
  uri: string | null;
  format: Format;
  stamp: string | null;
}

export interface Draft extends Origin {
  text: string;
}

interface Header extends Format, Omit<Origin, 'format'> {
  version: number;
  /** Of the text, in bytes. It shows a draft that was cut short. */
  size: number;
}

/** @param pieces the text in UTF-8 */
export function encode_draft({ uri, format, stamp }: Origin, pieces: Uint8Array[]): Uint8Array {
  const size = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const header: Header = { version: VERSION, uri, ...format, stamp, size };
  const line = new TextEncoder().encode(`${JSON.stringify(header)}\n`);
  const bytes = new Uint8Array(line.length + size);
  let offset = 0;
  for (const piece of [line, ...pieces]) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

export function decode_draft(bytes: Uint8Array): Draft {
  const text_start = bytes.indexOf(0x0a) + 1;
  const header = or_damaged(() => JSON.parse(utf8(bytes.subarray(0, text_start))) as Header | null);
  if (header && header.version > VERSION) throw new Refusal(_('It is from a newer version of XfcApp.'));
  if (!header || !is_valid(header) || header.size !== bytes.length - text_start) throw damaged();

  // With the line end before it, a byte-order mark at the start of the text is a character like any other.
  const text = or_damaged(() => utf8(bytes.subarray(text_start - 1))).slice(1);
  if (text.includes('\0')) throw damaged();
  const { uri, encoding, marked, newline, stamp } = header;
  return { uri, format: { encoding, marked, newline }, stamp, text };
}

function is_valid({ version, uri, encoding, marked, newline, stamp }: Header): boolean {
  return (
    version === VERSION &&
    [uri, stamp].every((value) => value === null || typeof value === 'string') &&
    typeof encoding === 'string' &&
    typeof marked === 'boolean' &&
    ['\n', '\r\n', '\r'].includes(newline)
  );
}

const utf8 = (bytes: Uint8Array): string => new TextDecoder('utf-8', { fatal: true }).decode(bytes);

const damaged = (): Refusal => new Refusal(_('It is damaged.'));

function or_damaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw damaged();
  }
}
