// Reads package.json, and makes sure of the type of each field that the toolchain uses.
import { isUtf8 } from 'node:buffer';
import { Failure } from './failure.js';
import { is_there } from './paths.js';
import { read_bytes, require_narrow, why_not_text } from './text-files.js';

/** The fields of the "xfc" object, with an example of each. */
export const EXAMPLES = {
  id: 'org.example.Notes',
  name: 'notes',
  entry: 'src/main.ts',
  settings: 'src/settings.ts',
};

export interface Manifest {
  name: string | undefined;
  version: string | undefined;
  xfc: Partial<Record<keyof typeof EXAMPLES, string>>;
}

/** A field that is null counts as absent, and so does the whole file if it is not there. */
export function read_manifest(file: string): Manifest {
  const bytes = is_there(file) ? read_bytes(file, { name: file }) : Buffer.from('{}');
  const text_in = (field: string, value: unknown, example: string): string | undefined => {
    if (value === undefined || value === null) return undefined;
    if (typeof value !== 'string' || value.includes('\0'))
      throw new Failure(`in ${file}, ${field} is ${kind_of(value)}. Give a string, such as "${example}".`);
    // An author's name in Latin-1 does no harm.
    if (value.includes('\uFFFD') && !isUtf8(bytes)) throw new Failure(why_not_text(bytes, file));
    return value;
  };

  const { name, version, xfc: block } = fields_of(parse_json(bytes, file), file);
  const xfc: Manifest['xfc'] = {};
  for (const [key, value] of Object.entries(fields_of(block ?? {}, `in ${file}, "xfc"`))) {
    if (is_field(key)) {
      const text = text_in(`"${key}" of "xfc"`, value, EXAMPLES[key]);
      if (text !== undefined) xfc[key] = text;
    } else if (/^[a-z]/i.test(key))
      // "//" and "$comment" are how JSON has comments
      warn(`in ${file}, "${key}" of "xfc" is ignored. The fields are ${Object.keys(EXAMPLES).join(', ')}.`);
  }
  // Most commands have no use for it.
  if (typeof (version ?? '') !== 'string')
    warn(`in ${file}, "version" is ${kind_of(version)}, and is ignored. Give a string, such as "1.0.0".`);
  return {
    name: xfc.name === undefined ? text_in('"name"', name, EXAMPLES.name) : undefined,
    version: typeof version === 'string' ? version : undefined,
    xfc,
  };
}

const is_field = (key: string): key is keyof typeof EXAMPLES => Object.hasOwn(EXAMPLES, key);

export function parse_json(bytes: Buffer, file: string): unknown {
  require_narrow(bytes, file);
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw new Failure(`${file} is not valid JSON: ${(error as Error).message}`);
  }
}

function fields_of(value: unknown, what: string): Record<string, unknown> {
  if (kind_of(value) === 'an object') return value as Record<string, unknown>;
  throw new Failure(`${what} is ${kind_of(value)}. It must be an object, in braces.`);
}

function kind_of(value: unknown): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'string' && value.includes('\0')) return 'a text with a NUL';
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** A command may read the file several times. */
const said = new Set<string>();

function warn(text: string): void {
  if (!said.has(text)) console.error(`xfc: ${text}`);
  said.add(text);
}
