import { Parser } from 'htmlparser2';

const names = (list: string): Set<string> => new Set(list.split(' '));

const HIDDEN = names('head iframe noscript object script style svg template title');
const BLOCKS = names(
  'address article aside blockquote details div dl figcaption figure footer h1 h2 h3 h4 h5 h6 header hr ol p pre section table ul',
);
const LISTS = names('ol ul');
const LINES = names('dd dt li tr');

/** Control characters, and halves of characters, which GTK refuses. */
const UNPRINTABLE = /[^\P{Cc}\n\t]|\p{Cs}/gu;

const LONGEST_LINE = 300;
const DEEPEST_INDENT = 4;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '');
}

/** For a title or a name. */
export function one_line(text = ''): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return printable(line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line);
}

/** The words of some HTML, with an empty line between paragraphs. */
export function text_of_html(html: string): string {
  const parts: string[] = [];
  // Many feeds put plain text where HTML is due, and then its lines count.
  let preformatted = html.includes('<') ? 0 : 1;
  let hidden = 0;
  /** The space or the line breaks that are due before the next word. */
  let gap = '';
  let bullet = '';
  /** For each list that is open, how many items it has had, or null if it has no numbers. */
  const lists: (number | null)[] = [];

  function next_bullet(): string {
    const [count = null] = lists;
    const indent = '    '.repeat(Math.min(Math.max(lists.length - 1, 0), DEEPEST_INDENT));
    return `${indent}${count === null ? '•' : `${(lists[0] = count + 1)}.`} `;
  }

  function pass_tag(name: string, step: 1 | -1): void {
    if (HIDDEN.has(name)) hidden += step;
    if (name === 'pre') preformatted += step;
    if (LISTS.has(name) && step > 0) lists.unshift(name === 'ol' ? 0 : null);
    if (LISTS.has(name) && step < 0) lists.shift();
    if (name === 'li') bullet = step > 0 ? next_bullet() : '';
    if (name === 'br' && step > 0) gap = gap.includes('\n') ? '\n\n' : '\n';
    if (BLOCKS.has(name) && !bullet) gap = '\n\n';
    if (LINES.has(name) && gap !== '\n\n') gap = '\n';
    if (name === 'td' || name === 'th') gap ||= ' ';
  }

  function add_text(text: string): void {
    if (hidden > 0) return;
    const words = preformatted > 0 ? text : text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
    if (words !== text && /^[ \t\r\n]/.test(text)) gap ||= ' ';
    if (words === '') return;
    parts.push(gap, bullet, words);
    gap = words !== text && /[ \t\r\n]$/.test(text) ? ' ' : '';
    bullet = '';
  }

  new Parser({
    onopentag(name, { alt }) {
      pass_tag(name, 1);
      if (name === 'img' && alt) add_text(`[${alt}]`);
    },
    onclosetag: (name) => pass_tag(name, -1),
    ontext: add_text,
  }).end(html);
  return printable(parts.join('')).trim();
}
