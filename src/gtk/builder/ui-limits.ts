// How large and deep a GtkBuilder file may be. It needs no GTK: the toolchain holds files to it too.

/** In bytes for a file, and in characters for a text. */
export const UI_SIZE_LIMIT = 16 * 2 ** 20;

/** How many factories may lie inside each other. One that names its own resource would have no end. */
export const MAX_FACTORIES = 10;

const MAX_LEVELS = 1000;

/** A comment, a CDATA section, an instruction or a tag. The group is what stands between a tag's brackets. */
const MARKUP =
  /<(?:!--[^]*?(?:-->|$)|!\[CDATA\[[^]*?(?:\]\]>|$)|\?[^]*?(?:\?>|$)|(?!!)([^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*)>)/g;

/** The limit that `xml` is over, as the end of a sentence. It is found without a parser, whose stack would overflow. */
export function excess_of(xml: string): string | undefined {
  if (xml.length > UI_SIZE_LIMIT)
    return `is larger than the limit of ${UI_SIZE_LIMIT / 2 ** 20} MB. Split it.`;
  let level = 0;
  for (const [, tag] of xml.matchAll(MARKUP)) {
    if (!tag) continue;
    if (tag.startsWith('/')) level--;
    else if (level === MAX_LEVELS) return `is nested more than ${MAX_LEVELS} levels deep. Split it.`;
    else if (!tag.endsWith('/')) level++;
  }
  return undefined;
}
