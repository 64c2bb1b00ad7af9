import GLib from 'gi://GLib?version=2.0';
import { to_byte_string } from '../bytes.js';
import { network_error } from './failure.js';
import { percent_decoded } from './forms.js';
import { parse_mime_type } from './mime-type.js';
import { without_fragment } from './urls.js';

export function read_data_url(url: URL): { type: string; bytes: Uint8Array } {
  const [, head, data] = /^data:([^,]*),(.*)$/s.exec(without_fragment(url)) ?? [];
  if (head === undefined || data === undefined) throw network_error('The data: URL has no comma.');
  const type = head.trim().replace(/; *base64$/i, '');
  const bytes = percent_decoded(data);
  return {
    type: parse_mime_type(type.replace(/^;/, 'text/plain;'))?.toString() ?? 'text/plain;charset=US-ASCII',
    bytes: type === head.trim() ? bytes : from_base64(to_byte_string(bytes)),
  };
}

// GLib skips what is not base64, and drops a last group that is not padded.
function from_base64(text: string): Uint8Array {
  const packed = text.replace(/[\t\n\f\r ]/g, '');
  const digits = packed.length % 4 === 0 ? packed.replace(/==?$/, '') : packed;
  if (digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits))
    throw network_error('The data: URL is not valid base64.');
  return GLib.base64_decode(digits.padEnd(Math.ceil(digits.length / 4) * 4, '='));
}
