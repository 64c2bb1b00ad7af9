// The plain text of a package's description.
import type { Block } from './metainfo.js';

/** Lintian and rpmlint want lines under 80 characters, and a .deb indents each. */
const WIDTH = 76;

/** Spaces and control characters become one space, so that no text can begin a field of its own. */
export const one_line = (text: string): string => text.replace(/(?:[^\S\u00a0]|\p{Cc})+/gu, ' ').trim();

/** Wraps `blocks`, with an empty line between them. A list is indented, which keeps it from being wrapped anew. */
export function lines_of(blocks: Block[]): string[] {
  return blocks
    .map((block) => (typeof block === 'string' ? wrap(block) : block.flatMap(as_item)))
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

const as_item = (text: string): string[] =>
  wrap(text, WIDTH - 3).map((line, index) => (index === 0 ? ' ' : '   ') + line);

function wrap(text: string, width = WIDTH): string[] {
  const lines: string[] = [];
  // At the start of a line, "." is markup to dpkg, and "%" and "#" are to RPM. U+2060 does not show.
  for (const word of text.replace(/^[.%#]/, '\u2060$&').split(/ (?![.%#])/))
    if (lines.length > 0 && lines.at(-1)!.length + word.length < width) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  return lines;
}
