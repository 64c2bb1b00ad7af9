// The XML of a UI description, which is only tags. A parser for all of XML would be a tenth of a program, and cost its
// start several milliseconds.

export interface Tag {
  name: string;
  attributes: Partial<Record<string, string>>;
  line: number;
  children: Tag[];
  /** Where it first has text of its own, if it does. */
  text_line?: number;
}

const MAX_LEVELS = 64;

// GTK lets a comment hold a row of dashes, which XML does not. What a document type defines is not expanded.
const IGNORED =
  /<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^"'[>]*(?:(?:"[^"]*"|'[^']*')[^"'[>]*)*(?:\[[^]*?\]\s*)?>/y;
const TEXT = /[^<]+|<!\[CDATA\[([^]*?)\]\]>/y;
const START = /<([^\s!?/<>="']+)/y;
const ATTRIBUTE = /\s+([^\s/<>="']+)\s*(?:=\s*("[^"]*"|'[^']*')?)?/y;
const START_CLOSE = /\s*(\/?)>/y;
const END = /<\/([^\s<>]*)\s*>/y;

const ENTITIES: Partial<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
};

export function fault(line: number, message: string): Error {
  return new Error(`Line ${line} of the UI description: ${message}`);
}

/** The `<ui>` of a description, which may leave that tag out. */
export function read_tags(description: string): Tag {
  const reader = new Reader(description.replace(/\r\n?/g, '\n'));
  const top: Tag = { name: 'ui', attributes: {}, line: 1, children: [] };
  reader.read_contents(top, 0);
  const [first, second] = top.children;
  if (!first) throw fault(top.text_line ?? 1, 'Root element is missing. Begin with <ui>.');
  if (first.name !== 'ui') return top;
  const surplus = second?.line ?? top.text_line;
  if (surplus) throw fault(surplus, 'This is outside of <ui>, which must hold all else.');
  return first;
}

class Reader {
  readonly #xml: string;
  #at = 0;
  #line = 1;

  constructor(xml: string) {
    this.#xml = xml;
  }

  /** Reads up to and including the end tag of `parent`, or at level 0 to the end of the text. */
  read_contents(parent: Tag, level: number): void {
    while (this.#at < this.#xml.length) {
      const line = this.#line;
      let found: RegExpExecArray | null;
      if ((found = this.#take(TEXT))) {
        const text = found[1] ?? unescaped(found[0], line);
        const start = text.search(/\S/);
        if (start !== -1) parent.text_line ??= line + line_breaks_in(text.slice(0, start));
      } else if ((found = this.#take(START))) {
        const tag: Tag = { name: found[1]!, attributes: {}, line, children: [] };
        // A <ui> that is left out counts too.
        this.#read_element(tag, level === 0 && tag.name !== 'ui' ? 2 : level + 1);
        parent.children.push(tag);
      } else if ((found = this.#take(END))) {
        if (level > 0 && found[1] === parent.name) return;
        throw fault(line, level > 0 ? unclosed(parent) : `${found[0]} has no start tag.`);
      } else if (!this.#take(IGNORED)) throw fault(line, 'This `<` begins no whole tag or comment.');
    }
    if (level > 0) throw fault(this.#line, unclosed(parent));
  }

  #read_element(tag: Tag, level: number): void {
    if (level > MAX_LEVELS)
      throw new RangeError(
        `This UI description is nested more than ${MAX_LEVELS} levels deep. Flatten its menus.`,
      );
    for (let found; (found = this.#take(ATTRIBUTE));) {
      const [name, quoted] = [found[1]!, found[2]];
      if (!quoted) throw fault(this.#line, `Attribute value expected. Write ${name}="…", with both quotes.`);
      if (quoted.includes('<'))
        throw fault(this.#line, `Unescaped \`<\` in the value of ${name}. Write &lt;.`);
      if (Object.hasOwn(tag.attributes, name)) throw fault(this.#line, `<${tag.name}> has ${name} twice.`);
      tag.attributes[name] = unescaped(quoted.slice(1, -1).replace(/[\t\n]/g, ' '), this.#line);
    }
    const close = this.#take(START_CLOSE);
    if (!close) throw fault(this.#line, `Unclosed start tag <${tag.name}. End it with > or />.`);
    if (!close[1]) this.read_contents(tag, level);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#xml);
    if (!found) return null;
    this.#at = pattern.lastIndex;
    this.#line += line_breaks_in(found[0]);
    return found;
  }
}

function unescaped(text: string, line: number): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+);|\w+;)?/g, (reference, number?: string) => {
    const code = Number(`0${number}`);
    const character = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES[reference];
    if (character) return character;
    throw fault(line, `"${reference}" is no reference to a character. For an ampersand, write &amp;.`);
  });
}

const unclosed = ({ name, line }: Tag): string => `The <${name}> of line ${line} needs its </${name}> first.`;

const line_breaks_in = (text: string): number => text.split('\n').length - 1;
