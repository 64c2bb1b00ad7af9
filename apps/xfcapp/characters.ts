// GTK counts characters, and JavaScript counts UTF-16 units, of which an emoji has two.

/** The first unit of each character that has two. */
const PAIRS = /[\uD800-\uDBFF]/g;

/** How many characters `text` has. */
export function length_of(text: string): number {
  return text.length - (text.match(PAIRS)?.length ?? 0);
}

/** The index in `text` of the character at `offset`. */
export function index_at(text: string, offset: number): number {
  let index = offset;
  for (const pair of text.matchAll(PAIRS)) {
    if (pair.index >= index) break;
    index++;
  }
  return index;
}
