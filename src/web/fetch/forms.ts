// A FormData as a body, and a body as a FormData.
import GLib from 'gi://GLib?version=2.0';
import { from_byte_string, from_utf8, to_byte_string, type Bytes } from '../bytes.js';
import type { MimeType } from './mime-type.js';

const with_crlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');
const quoted = (text: string): string => `"${text.replace(/[\r\n"]/g, encodeURIComponent)}"`;

export function encode_form(form: FormData): Blob {
  const boundary = `----formdata-${GLib.uuid_string_random()}`;
  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(with_crlf(name))}`;
    if (typeof value === 'string') return [`${head}\r\n\r\n${with_crlf(value)}\r\n`];
    const type = value.type || 'application/octet-stream';
    return [`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`, value, '\r\n'];
  });
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}

export function decode_form(bytes: Bytes, type: MimeType | undefined): FormData {
  const form = new FormData();
  if (type?.essence === 'application/x-www-form-urlencoded')
    for (const [name, value] of new URLSearchParams(from_utf8(bytes))) form.append(name, value);
  else if (type?.essence === 'multipart/form-data')
    for (const part of parts_of(bytes, type.parameters.get('boundary'))) form.append(...field_of(...part));
  else
    throw new TypeError(
      'The body is no form: its Content-Type is neither multipart/form-data nor application/x-www-form-urlencoded.',
    );
  return form;
}

const malformed = (fault: string): TypeError => new TypeError(`The body is no valid form: ${fault}.`);

function* parts_of(bytes: Bytes, boundary: string | undefined): Generator<[head: string, content: Bytes]> {
  if (!boundary) throw malformed('its Content-Type names no boundary');
  const text = to_byte_string(bytes);
  const delimiter = `\r\n--${boundary}`;
  let end = text.startsWith(delimiter.slice(2)) ? -2 : text.indexOf(delimiter);
  for (;;) {
    if (end === -1) throw malformed('it ends before its last boundary');
    const start = end + delimiter.length;
    if (text.startsWith('--', start)) return;
    end = text.indexOf(delimiter, start);
    if (end === -1) continue;
    const gap = text.indexOf('\r\n\r\n', start);
    if (gap === -1 || gap > end) throw malformed('the headers of a part do not end');
    yield [from_utf8(bytes.subarray(start, gap)), bytes.subarray(gap + 4, end)];
  }
}

function field_of(head: string, content: Bytes): [name: string, value: string | File] {
  const header = (name: string): string | undefined =>
    new RegExp(`\r\n${name}:([^\r\n]*)`, 'i').exec(head)?.[1]?.trim();
  const parameters = new Map<string, string>();
  for (const [, key, in_quotes, bare] of (header('content-disposition') ?? '').matchAll(
    /;\s*([\w*]+)=(?:"([^"]*)"|([^;\s]*))/g,
  ))
    parameters.set(
      key!.toLowerCase(),
      in_quotes?.replace(/%(0A|0D|22)/gi, (code) => decodeURIComponent(code)) ?? bare!,
    );

  const name = parameters.get('name');
  if (name === undefined) throw malformed('a part has no name');
  const extended = parameters.get('filename*')?.replace(/^utf-8'[^']*'/i, '');
  const filename = extended ? from_utf8(percent_decoded(extended)) : parameters.get('filename');
  const is_base64 = header('content-transfer-encoding')?.toLowerCase() === 'base64';
  const bytes = is_base64 ? GLib.base64_decode(to_byte_string(content)) : content;
  if (filename === undefined) return [name, from_utf8(bytes)];
  return [name, new File([bytes], filename, { type: header('content-type') ?? 'text/plain' })];
}

export const percent_decoded = (text: string): Bytes =>
  from_byte_string(
    text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  );
