// Reads a UI description, and checks all that can be checked without the actions. It needs no GTK.
import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';

const MAX_BYTES = 1_000_000;
const MAX_LEVELS = 64;

const IN_MENU = ['menu', 'menuitem', 'separator', 'placeholder'] as const;

/** What each element may hold. A placeholder holds what its parent may. */
export const CONTENTS = {
  ui: ['menubar', 'toolbar', 'popup', 'accelerator'],
  menubar: IN_MENU,
  popup: IN_MENU,
  menu: IN_MENU,
  toolbar: ['toolitem', 'separator', 'placeholder'],
  placeholder: [],
  menuitem: [],
  toolitem: ['menu'],
  separator: [],
  accelerator: [],
} as const;

export type Kind = keyof typeof CONTENTS;

/** An `action` on any other element only names it. */
export const NEEDS_ACTION: Kind[] = ['menu', 'menuitem', 'toolitem', 'accelerator'];

export interface Element {
  kind: Kind;
  name: string;
  action: string | undefined;
  /** The accelerator that an `<accelerator>` gives in place of its action's own. */
  key: string | undefined;
  /** Whether an action has the element's name, and can stand in for one that is left out. */
  names_action?: boolean;
  at_top: boolean;
  expand: boolean;
  line: number;
  children: Element[];
}

export function fault(line: number, message: string): Error {
  return new Error(`Line ${line} of the UI description: ${message}`);
}

export const no_action = (name: string): string =>
  `There is no action "${name}". Add it to a group, and insert that group, first.`;

export function parse_description(text: string): Element {
  if (text.length > MAX_BYTES || new TextEncoder().encode(text).length > MAX_BYTES)
    throw new RangeError('This UI description is over 1 MB. Split it, and add the parts one by one.');
  if (/^[^<]+\.(xml|ui)$/.test(text))
    throw new Error(`"${text}" is the name of a file. Import the file, and pass its text.`);
  const xml = prepared(text);
  const root = parse_xml(xml);
  require_shallow(root, 1);
  return convert(root, ['ui'], line_counter(xml));
}

/** Makes plain XML of what people write, and keeps each line where it was. */
function prepared(text: string): string {
  // In a template literal, the declaration seldom comes first, where XML wants it.
  const xml = text
    .replace(/\r\n?/g, '\n')
    .replace(/^\uFEFF?(\s*<\?xml\s[^>]*\?>)?/, (start) => start.replace(/[^\n]/g, ''))
    // GTK lets a comment hold a row of dashes, and XML does not.
    .replace(
      /(<!--)([^]*?)(-->|$)/g,
      (_all, start: string, text: string, end: string) => start + text.replaceAll('-', ' ') + end,
    );
  const first = /<!--[^]*?(?:-->|$)|<([^\s!?/>]+)/g;
  for (const [, name] of xml.matchAll(first)) if (name) return name === 'ui' ? xml : `<ui>${xml}</ui>`;
  return xml;
}

function parse_xml(xml: string): XmlElement {
  try {
    return parseXml(xml, { includeOffsets: true }).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw /recursion/.test(String(error)) ? too_deep() : error;
    // Its own line is too low after characters that take two code units.
    const line = [...xml].slice(0, error.pos).filter((char) => char === '\n').length + 1;
    throw fault(line, `${error.message.replace(/ \(line [^]*/, '')}.`);
  }
}

const too_deep = (): Error =>
  new RangeError(`This UI description is nested more than ${MAX_LEVELS} levels deep. Flatten its menus.`);

function require_shallow(element: XmlElement, level: number): void {
  if (level > MAX_LEVELS) throw too_deep();
  for (const child of element.children) if (child instanceof XmlElement) require_shallow(child, level + 1);
}

/** Gives the line of each offset in `text`. The offsets must not fall. */
function line_counter(text: string): (offset: number) => number {
  let [line, position] = [1, 0];
  return (offset) => {
    for (; position < offset; position++) if (text[position] === '\n') line++;
    return line;
  };
}

function convert(source: XmlElement, allowed: readonly Kind[], line_at: (offset: number) => number): Element {
  const line = line_at(source.start);
  const kind = allowed.find((kind) => kind === source.name);
  if (!kind) {
    const cure =
      allowed.length > 0 ? `may hold ${allowed.map((kind) => `<${kind}>`).join(', ')}` : 'must be empty';
    throw fault(line, `<${source.name}> cannot be here. <${(source.parent as XmlElement).name}> ${cure}.`);
  }
  const { name, action, key, position = 'bot', expand } = source.attributes;
  if (!['top', 'bot', 'bottom'].includes(position))
    throw fault(line, `The position must be "top" or "bot", not "${position}".`);

  const children = source.children.flatMap((child) => {
    if (child instanceof XmlElement)
      return convert(child, kind === 'placeholder' ? allowed : CONTENTS[kind], line_at);
    const start = child instanceof XmlText ? child.text.search(/\S/) : -1;
    if (start === -1) return [];
    throw fault(line_at(child.start + start), `<${kind}> cannot hold text. A label belongs to its action.`);
  });
  const at_top = position === 'top';
  return {
    kind,
    name: name ?? action ?? kind,
    action,
    key,
    at_top,
    expand: expand === 'true',
    line,
    children,
  };
}
