import * as broken from './broken-utf8.js';

export type Bytes = Uint8Array<ArrayBuffer>;

export const is_buffer_source = (value: unknown): value is ArrayBuffer | ArrayBufferView =>
  value instanceof ArrayBuffer || ArrayBuffer.isView(value);

/** A copy, as the caller may change its own later. */
export function copy_of(source: ArrayBuffer | ArrayBufferView): Bytes {
  const view = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  return view.slice();
}

export const to_utf8 = (text: string): Bytes => new TextEncoder().encode(text) as Bytes;

const has_bom_at = (bytes: Uint8Array, at: number): boolean =>
  bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf;

/** Every character, with any byte order mark. The decoder never sees one, as GJS 1.74 has `ignoreBOM` the wrong way round. */
export function from_utf8(bytes: Uint8Array): string {
  let marks = 0;
  while (has_bom_at(bytes, marks * 3)) marks++;
  try {
    return (
      '\uFEFF'.repeat(marks) + new TextDecoder('utf-8', { fatal: true }).decode(bytes.subarray(marks * 3))
    );
  } catch {
    return broken.decode_broken(bytes);
  }
}

/** The text of a whole file, of which a byte order mark is no part. */
export const text_of = (bytes: Uint8Array): string => from_utf8(bytes.subarray(has_bom_at(bytes, 0) ? 3 : 0));

/** One character for each byte, which is how the web spells headers. */
export function to_byte_string(bytes: Uint8Array): string {
  let text = '';
  // In steps, as a call takes only so many arguments.
  for (let start = 0; start < bytes.length; start += 8192)
    text += String.fromCharCode(...bytes.subarray(start, start + 8192));
  return text;
}

export const from_byte_string = (text: string): Bytes => Uint8Array.from(text, (char) => char.charCodeAt(0));

/** `value` as a string, with U+FFFD for each half of a surrogate pair that stands alone. */
export const well_formed = (value: unknown): string => String(value).replace(/\p{Surrogate}/gu, '\uFFFD');

/** The text that stands for `value` in a body. Nobody means to send the description of a GLib.Bytes or a Gio.File. */
export function body_text(value: unknown): string {
  const type = (value as { constructor?: { $gtype?: { name: string } } } | null)?.constructor?.$gtype;
  // GJS gives a $gtype to String, Number, Boolean and Object too.
  if (typeof value === 'object' && type && !/^(JSObject|g[a-z]+)$/.test(type.name))
    throw new TypeError(
      `A ${type.name} cannot be a body or a part of one. Give a string or a Uint8Array, as from toArray() of a GLib.Bytes.`,
    );
  return well_formed(value);
}
