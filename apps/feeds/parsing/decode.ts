import { _ } from 'xfc-gjs';
import { Problem } from '../model/problem.js';

/** Byte-order marks, and a "<" in UTF-16. */
const SIGNATURES: [encoding: string, ...bytes: number[]][] = [
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
  ['utf-16le', 0x3c, 0],
  ['utf-16be', 0, 0x3c],
];

/** The encoding of an XML document. Its first bytes come first, then its Content-Type, and then its declaration. */
export function encoding_of(bytes: Uint8Array, content_type = ''): string {
  const signature = SIGNATURES.find(([, ...start]) => start.every((byte, index) => bytes[index] === byte));
  const header = /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(content_type);
  // A declaration that can be read as ASCII is wrong if it says UTF-16.
  const declaration = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-?16)([\w.:-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 256)),
  );
  return signature?.[0] ?? header?.[1] ?? declaration?.[1] ?? 'utf-8';
}

export function decode(bytes: Uint8Array, encoding: string, { fatal = false } = {}): string {
  try {
    // With this option it decodes as browsers do, which is what feeds are tested with.
    return new TextDecoder(encoding, { fatal }).decode(bytes, { stream: false });
  } catch {
    throw new Problem(_('The text cannot be read in the encoding “{encoding}”.', { encoding }));
  }
}
