// GLib does the coding. It passes over what is not base64, which the web refuses.
import GLib from 'gi://GLib?version=2.0';
import { require_arguments, to_text } from './interface.js';

/** How many arguments a call can safely have. */
const PIECE = 0x4000;

export function btoa(...args: [data: string]): string {
  require_arguments('btoa()', args, 1);
  const text = to_text(args[0]);
  if (/[\u0100-\uffff]/.test(text))
    throw invalid('btoa() takes only characters up to U+00FF. Encode the text first.');
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return GLib.base64_encode(bytes);
}

export function atob(...args: [data: string]): string {
  require_arguments('atob()', args, 1);
  const text = to_text(args[0]).replace(/[\t\n\f\r ]/g, '');
  const digits = text.length % 4 === 0 ? text.replace(/==?$/, '') : text;
  if (digits.length % 4 === 1 || /[^A-Za-z\d+/]/.test(digits))
    throw invalid('atob() was given text that is not base64.');
  if (!digits) return '';
  const bytes = GLib.base64_decode(digits.padEnd(Math.ceil(digits.length / 4) * 4, '='));
  let result = '';
  for (let at = 0; at < bytes.length; at += PIECE)
    result += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE)) as string;
  return result;
}

const invalid = (message: string): Error => new DOMException(message, 'InvalidCharacterError');
