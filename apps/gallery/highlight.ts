// Enough of TypeScript's syntax for the topics. GtkSourceView knows it all, but would be one more thing to install.
const KEYWORDS =
  'as async await class const constructor else export extends false for from function if import interface let new ' +
  'null of override private readonly return super this true type void';

/** What each kind of token looks like, and its colour. The first that matches at a place wins. */
export const TOKENS = [
  { pattern: /\/\/.*|\/\*[^]*?\*\//, colour: '#969eab' },
  { pattern: /'(?:\\.|[^'\n])*'|`[^`]*`/, colour: '#a5d68b' },
  { pattern: new RegExp(`(?<![.\\w])(?:${KEYWORDS.replaceAll(' ', '|')})\\b(?!:)|@\\w+`), colour: '#d3a0f0' },
  { pattern: /\b(?:\d[\d._]*|[A-Z][A-Z\d_]+)\b/, colour: '#f0b07a' },
  { pattern: /\b[A-Z]\w*/, colour: '#7fd1dc' },
  { pattern: /\b\w+(?=\()/, colour: '#8cbcff' },
];

const ANY_TOKEN = new RegExp(TOKENS.map(({ pattern }) => `(${pattern.source})`).join('|'), 'g');

/** Each token of `source`: its place in `TOKENS`, and the offsets of its ends in the string. */
export function tokens_in(source: string): { kind: number; start: number; end: number }[] {
  return [...source.matchAll(ANY_TOKEN)].map(({ index, 0: text, ...groups }) => ({
    kind: TOKENS.findIndex((_token, kind) => groups[kind + 1] !== undefined),
    start: index,
    end: index + text.length,
  }));
}
