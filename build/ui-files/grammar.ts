// The elements and attributes that GtkBuilder takes, whatever the classes are.
import type { XmlElement } from '@rgrove/parse-xml';
import { children_of } from '../../src/gtk/builder/builder-file.js';

const EXPRESSIONS = 'closure constant lookup try';

/** An attribute with "!" is needed, and one with "?" is a boolean. Objects may have children of their class's own too. */
const RULES = new Map<string, [attributes: string, children?: string]>([
  ['interface', ['domain', 'requires object template menu placeholder']],
  ['requires', ['lib! version!', '']],
  ['object', ['class! id type-func']],
  ['template', ['class! parent']],
  ['child', ['type internal-child']],
  [
    'property',
    [
      'name! translatable? comments context bind-source bind-property bind-flags',
      `object menu placeholder ${EXPRESSIONS}`,
    ],
  ],
  ['signal', ['name! handler! after? swapped? object last_modification_time', '']],
  ['binding', ['name! object', EXPRESSIONS]],
  ['closure', ['type! function! object swapped?', EXPRESSIONS]],
  ['lookup', ['name! type', EXPRESSIONS]],
  ['constant', ['type translatable? comments context initial?', '']],
]);

/** What objects of GTK and libadwaita may hold, beside those. */
export const OBJECT_CHILDREN = new Set(
  `property binding signal child placeholder menu accessibility action-widgets attributes cell-packing columns condition
  constraints data items layout marks mime-types offsets patterns responses setter style suffixes widgets`.split(
    /\s+/,
  ),
);

/** The faults of `element` itself, each with the element and the word to point at. */
export function* grammar_faults(element: XmlElement): Generator<[XmlElement, word: string, message: string]> {
  const { name, attributes } = element;
  const [rule = '', children] = RULES.get(name) ?? [];
  const marks = new Map(rule.split(' ').map((word) => [word.replace(/[!?]$/, ''), word.at(-1)]));
  for (const [attribute, value] of Object.entries(attributes))
    if (!marks.has(attribute)) yield [element, attribute, `<${name}> has no attribute "${attribute}".`];
    else if (marks.get(attribute) === '?' && !/^(y|yes|t|true|1|n|no|f|false|0)$/i.test(value))
      yield [element, value, `"${attribute}" must be yes or no, not "${value}".`];
  for (const [attribute, mark] of marks)
    if (mark === '!' && !(attribute in attributes))
      yield [element, name, `<${name}> needs a "${attribute}".`];
  for (const child of children === undefined ? [] : children_of(element))
    if (!children!.split(' ').includes(child.name))
      yield [child, child.name, `<${name}> cannot hold a <${child.name}>.`];
}

/** `element` and those below it that GtkBuilder reads itself, and does not hand to a class. */
export function core_elements(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  if (RULES.has(element.name)) found.push(element);
  if (RULES.has(element.name) || element.name === 'try')
    for (const child of children_of(element)) core_elements(child, found);
  return found;
}
