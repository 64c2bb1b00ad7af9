import { names_in } from '../../src/i18n/placeholders.js';
import type { Entry } from './po-format.js';

/** Why the program would pass over a translation, or lose a value in it. */
export function placeholder_fault({ id, plural, translations }: Entry): string | undefined {
  const original = names_in(`${id} ${plural ?? ''}`);
  if (original.size === 0) return undefined; // nothing is filled in, so braces are only text
  const used = names_in(translations.join(' '));
  const unknown = [...used].find((name) => !original.has(name));
  if (unknown) return `The translation has {${unknown}}, which "${id}" has not.`;
  // One form may leave out the number, as "one file" does.
  const lost = translations.every(Boolean) && [...original].find((name) => !used.has(name));
  return lost ? `The translation lacks {${lost}}, which "${plural ?? id}" has.` : undefined;
}
