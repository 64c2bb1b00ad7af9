// Puts esbuild's errors and warnings in the words of xfc.
import { resolve } from 'node:path';
import { formatMessages, type BuildFailure, type Message } from 'esbuild';
import { OTHER_LIBRARIES } from '../support/libraries.js';
import { Failure } from '../support/failure.js';
import { decode, marked_encoding, read_bytes, why_not_text } from '../support/text-files.js';

/** A failed build, and the files that it complains of. */
export class BuildError extends Failure {
  files: string[] = [];
}

const MOST_SHOWN = 50;

export async function fail(error: Error & Partial<BuildFailure>): Promise<never> {
  if (/^The service (was stopped|is no longer running)/.test(error.message))
    throw new Failure(
      'esbuild has ended in mid-build. A source may be too large for it, or nested too deeply.',
    );
  if (!error.errors) throw error;
  const failure = new BuildError(
    `the build failed. Correct this and try again:\n\n${await describe(error.errors, 'error')}`,
  );
  // A plugin that refuses a file gives it as the detail. The location is that of the import.
  const files = error.errors.flatMap(({ location, detail }): unknown[] => [location?.file, detail]);
  failure.files = files.flatMap((file) => (typeof file === 'string' ? resolve(file) : []));
  throw failure;
}

export async function describe(messages: Message[], kind: 'error' | 'warning'): Promise<string> {
  const shown = messages.slice(0, MOST_SHOWN).map(with_cure);
  const texts = await formatMessages(shown, { kind, color: process.stderr.isTTY });
  if (messages.length > MOST_SHOWN) texts.push(`There are ${messages.length - MOST_SHOWN} more.`);
  return texts.join('').trimEnd();
}

// esbuild's advice is about options of its own, which xfc does not offer.
function with_cure(message: Message): Partial<Message> {
  const misread = encoding_fault(message);
  if (misread) return { text: misread };
  const cure = CURES.find(([cause]) => cause.test(message.text))?.[1];
  return { ...message, pluginName: '', notes: cure ? [{ text: cure, location: null }] : message.notes };
}

const CURES: [cause: RegExp, cure: string][] = [
  [/^Could not resolve "[./]/, 'No such file. The path is relative to the file that imports it.'],
  [/^Could not resolve "xfc"/, 'This package is called "xfc-gjs".'],
  [/^Could not resolve/, 'Check the name, or add the package with "npm install".'],
  [/^No matching export in ".*src\/index\.ts" for import "[A-Z]/, OTHER_LIBRARIES],
  [/^No loader is configured/, `Add "with { type: 'bytes' }" or "with { type: 'text' }" to the import.`],
];

/** The real cause of a stray byte: in a name, say, or in a tsconfig.json, which esbuild reads by itself. */
function encoding_fault({ text, location }: Message): string | undefined {
  if (location?.namespace !== '' || !/"\\x[089a-f][\da-f]"|\uFFFD/i.test(text)) return undefined;
  const bytes = read_bytes(location.file);
  if (decode(bytes) === undefined) return why_not_text(bytes, location.file);
  const encoding = marked_encoding(bytes) ?? 'UTF-8';
  return encoding === 'UTF-8' ? undefined : `${location.file} is in ${encoding}. Save it as UTF-8.`;
}
