// Changes to the text of an XML file. Its line breaks stay, so that GtkBuilder's errors name the right lines.
import type { XmlElement } from '@rgrove/parse-xml';
import { escape_xml } from '../toolkit/xml.js';

type Attributes = Record<string, string | undefined>;

const START_TAG = /(?:[^>"']|"[^"]*"|'[^']*')*>/y;

export class Edits {
  readonly #text: string;
  readonly #changes: [start: number, end: number, fresh: string][] = [];

  constructor(text: string) {
    this.#text = text;
  }

  /** Changes attributes of `element`, or for undefined removes them. `first` goes before its contents. */
  amend(element: XmlElement, changes: Attributes, first = ''): void {
    const list = Object.entries({ ...element.attributes, ...changes }).map(([name, value]) =>
      value === undefined ? '' : ` ${name}="${escape_xml(value)}"`,
    );
    const end = this.#end_of_start_tag(element);
    const end_tag = end === element.end ? `</${element.name}>` : '';
    this.#changes.push([element.start, end, `<${element.name}${list.join('')}>${first}${end_tag}`]);
  }

  /** Changes inside `element` are then passed over. */
  replace({ start, end }: XmlElement, xml: string): void {
    this.#changes.push([start, end, xml]);
  }

  /** Leaves the contents of `element` in its place. */
  unwrap(element: XmlElement): void {
    const end = this.#end_of_start_tag(element);
    this.#changes.push([element.start, end, '']);
    if (end < element.end)
      this.#changes.push([this.#text.lastIndexOf('<', element.end - 1), element.end, '']);
  }

  toString(): string {
    let [result, position] = ['', 0];
    for (const [start, end, fresh] of this.#changes.sort(([a], [b]) => a - b)) {
      if (start < position) continue;
      const breaks = this.#text.slice(start, end).replace(/[^\n]/g, '');
      // Inside a tag, where they are no part of a text.
      result += this.#text.slice(position, start) + (fresh.replace('>', `${breaks}>`) || breaks);
      position = end;
    }
    return result + this.#text.slice(position);
  }

  #end_of_start_tag({ start }: XmlElement): number {
    START_TAG.lastIndex = start;
    return start + START_TAG.exec(this.#text)![0].length;
  }
}
