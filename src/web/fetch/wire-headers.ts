// Headers on their way to and from libsoup. The web's are bytes, and GJS passes only valid UTF-8.
import GLib from 'gi://GLib?version=2.0';
import { from_byte_string, from_utf8, to_byte_string } from '../bytes.js';
import { network_error } from './failure.js';
import { fields_of, Headers, TOKEN } from './headers.js';
import { libsoup, type Message } from './soup.js';

/** These govern the connection, which is libsoup's business. */
const REFUSED = /^(expect|keep-alive|transfer-encoding|upgrade)$/i;

export function write_headers(message: Message, headers: Headers): void {
  const target = message.get_request_headers();
  for (const [name, value] of fields_of(headers)) {
    if (REFUSED.test(name) || (/^connection$/i.test(name) && !/^(close|keep-alive)$/i.test(value)))
      throw network_error(`A request cannot set the header "${name}".`);
    if (/[^\t -~\x80-\xff]/.test(value)) throw network_error(`The header "${name}" has a control character.`);
    if (!/^host$/i.test(name)) target.append(name, as_text(value));
  }
}

/** The text whose UTF-8 is these very bytes, if there is one. */
function as_text(bytes: string): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  const text = from_utf8(from_byte_string(bytes));
  return text.includes('\uFFFD') ? bytes : text;
}

// Written out as a part of a multipart body, they come as bytes. Any other call fails at a name that is not UTF-8.
export function read_headers(message: Message): Headers {
  const { Soup } = libsoup();
  const multipart = Soup.Multipart.new('multipart/mixed');
  multipart.append_part(message.get_response_headers(), new GLib.Bytes(new Uint8Array()));
  const block = multipart.to_message(Soup.MessageHeaders.new(Soup.MessageHeadersType.MULTIPART));
  const headers = new Headers();
  for (const line of to_byte_string(block.toArray()).split('\r\n')) {
    const colon = line.indexOf(':');
    if (colon > 0 && TOKEN.test(line.slice(0, colon)))
      headers.append(line.slice(0, colon), line.slice(colon + 1));
  }
  return headers;
}

export function read_status_text(message: Message): string {
  try {
    return message.get_reason_phrase() ?? '';
  } catch {
    return ''; // it is not UTF-8
  }
}
