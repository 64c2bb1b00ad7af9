// gettext's tools refuse a byte-order mark, UTF-16 and most names of charsets. Editors write all of them.
import { Failure } from '../support/failure.js';
import { decode, line_at, marked_encoding, why_not_text } from '../support/text-files.js';
import { try_tool } from '../support/tools.js';

/** Where one string ends and the next begins, which may be between any two characters. */
const SEAM = String.raw`(?:"\s*")?`;
const CHARSET = new RegExp(`(${[...'charset='].join(SEAM)})((?:${SEAM}[\\w.:-]){1,40})`);

const CONTENT_TYPE = 'Content-Type: text/plain; charset=UTF-8';

/** A catalogue in UTF-8, with a header that says so. Each line stays where it was. */
export function in_utf8(bytes: Buffer, file: string): string {
  const decoded = decode_catalogue(bytes, file);
  const text = decoded.replace(decoded.includes('\n') ? /\r\n/g : /\r/g, '\n');
  const { start, strings } = header_in(text);
  return text.slice(0, start) + declaring_utf8(strings) + text.slice(start + strings.length);
}

/** The strings of the header as they are written. Its charset must be known before gettext can read the file. */
function header_in(text: string): { start: number; strings: string } {
  const keywords = /^[ \t]*msgid[\s"]*msgstr/m.exec(text);
  if (!keywords) return { start: 0, strings: '' };
  const start = keywords.index + keywords[0].length;
  return { start, strings: text.slice(start).split(/^[ \t]*(?:#|msg)/m, 1)[0]! };
}

function declaring_utf8(strings: string): string {
  const seams_of = (text: string): string => text.match(/"\s*"/g)?.join('') ?? '';
  if (CHARSET.test(strings))
    return strings.replace(CHARSET, (_all, key: string, name: string) => `${key}UTF-8${seams_of(name)}`);
  const stated = /Content-Type:[^\\]{0,80}(?=\\n)/i;
  if (stated.test(strings)) return strings.replace(stated, (field) => CONTENT_TYPE + seams_of(field));
  return /[^\s"]/.test(strings) ? ` "${CONTENT_TYPE}\\n"${strings}` : strings;
}

function decode_catalogue(bytes: Buffer, file: string): string {
  const raw = bytes.toString('latin1');
  const as_unicode = decode(bytes);
  if (marked_encoding(bytes) || bytes.includes(0)) {
    if (as_unicode === undefined) throw new Failure(why_not_text(bytes, file));
    return as_unicode;
  }

  const { start, strings } = header_in(raw);
  const charset = CHARSET.exec(strings);
  const name = charset?.[2]?.replace(/["\s]/g, '') ?? 'UTF-8';
  const is_unicode = /^(utf-?8|charset|(us-)?ascii)$/i.test(name);
  if (as_unicode !== undefined && (is_unicode || as_unicode === raw)) return as_unicode;

  const header_place = `${file}:${line_at(raw, start + (charset?.index ?? 0))}`;
  // Legacy text is all but never valid UTF-8 by chance.
  if (as_unicode !== undefined)
    throw new Failure(
      `${header_place}: The file is in UTF-8, and its header says ${name}. Write charset=UTF-8.`,
    );
  const from = is_unicode ? 'UTF-8' : name;
  const { status, stdout, stderr } = try_tool('iconv', ['-f', from, '-t', 'UTF-8'], { input: bytes });
  if (status === 0 && !is_unicode) return stdout;
  if (!stdout)
    throw new Failure(`${header_place}: The charset ${name} is not known. ${stderr.split('\n')[0]}`);
  throw new Failure(
    `${file}:${line_at(stdout, stdout.length)}: This is not valid ${from}. ` +
      "Save the file as UTF-8, or name its charset in the header's Content-Type.",
  );
}
