// Reads a UI description, and checks all that can be checked without the actions. It needs no GTK.
import { fault, read_tags, type Tag } from './tags.js';

const MAX_BYTES = 1_000_000;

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

export const no_action = (name: string): string =>
  `There is no action "${name}". Add it to a group, and insert that group, first.`;

export function parse_description(text: string): Element {
  if (text.length > MAX_BYTES || new TextEncoder().encode(text).length > MAX_BYTES)
    throw new RangeError('This UI description is over 1 MB. Split it, and add the parts one by one.');
  if (/^[^<]+\.(xml|ui)$/.test(text))
    throw new Error(`"${text}" is the name of a file. Import the file, and pass its text.`);
  return convert(read_tags(text), 'ui', []);
}

/** @param beside what its parent may hold */
function convert(
  { attributes, line, text_line, children }: Tag,
  kind: Kind,
  beside: readonly Kind[],
): Element {
  const { name, action, key, position = 'bot', expand } = attributes;
  if (!['top', 'bot', 'bottom'].includes(position))
    throw fault(line, `The position must be "top" or "bot", not "${position}".`);
  if (text_line) throw fault(text_line, `<${kind}> cannot hold text. A label belongs to its action.`);

  const allowed: readonly Kind[] = kind === 'placeholder' ? beside : CONTENTS[kind];
  return {
    kind,
    name: name ?? action ?? kind,
    action,
    key,
    at_top: position === 'top',
    expand: expand === 'true',
    line,
    children: children.map((child) => convert(child, kind_of(child, kind, allowed), allowed)),
  };
}

function kind_of({ name, line }: Tag, parent: Kind, allowed: readonly Kind[]): Kind {
  if (allowed.includes(name as Kind)) return name as Kind;
  const cure =
    allowed.length > 0 ? `may hold ${allowed.map((kind) => `<${kind}>`).join(', ')}` : 'must be empty';
  throw fault(line, `<${name}> cannot be here. <${parent}> ${cure}.`);
}
