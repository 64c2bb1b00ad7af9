// What a GtkBuilder file declares. It needs no GTK: "xfc check" reads files with it too.
import { parseXml, XmlElement } from '@rgrove/parse-xml';

interface Declared {
  /** An `<object>`, a `<template>` or a `<menu>`. */
  element: XmlElement;
  /** Its `<signal>` elements. */
  signals: XmlElement[];
}

export interface BuilderFile {
  /** With plain line ends. The offsets of the elements count in this. */
  text: string;
  root: XmlElement;
  declared: Declared[];
  /** The name that it has for its template. */
  template: string | undefined;
}

export const children_of = (element: XmlElement, name?: string): XmlElement[] =>
  element.children.filter(
    (child) => child instanceof XmlElement && (!name || child.name === name),
  ) as XmlElement[];

export const parent_of = ({ parent }: XmlElement): XmlElement | undefined =>
  parent instanceof XmlElement ? parent : undefined;

/** In the order of the file. */
export function all_below(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  for (const child of children_of(element)) {
    found.push(child);
    all_below(child, found);
  }
  return found;
}

/** Whether GtkBuilder takes the value of an attribute for true. */
export const is_yes = (value = ''): boolean => /^(y|yes|t|true|1)$/i.test(value);

/** The parser would do this itself, but it copies a text again for each of its lines. */
export const with_plain_line_ends = (xml: string): string => xml.replace(/\r\n?/g, '\n');

export function read_builder_file(xml: string): BuilderFile {
  // GtkBuilder lets white space come before the declaration, as it does in an indented factory.
  const text = with_plain_line_ends(xml).replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
  const root = parseXml(text, { includeOffsets: true }).root!;
  const declared = all_below(root)
    .filter(
      ({ name, attributes }) =>
        /^(object|template)$/.test(name) || (/^(menu|submenu|section|link)$/.test(name) && attributes['id']),
    )
    .map((element) => ({ element, signals: children_of(element, 'signal') }));
  const template = declared.find(({ element }) => element.name === 'template')?.element.attributes['class'];
  return { text, root, declared, template };
}

/** Whether `element` is the property that gives a list item factory the file of its rows. */
export function is_row_source(element: XmlElement): boolean {
  const factory = parent_of(element);
  return (
    element.name === 'property' &&
    factory?.attributes['class'] === 'GtkBuilderListItemFactory' &&
    /^(bytes|resource)$/.test(element.attributes['name'] ?? '')
  );
}

/** The `<binding>` that an expression is part of. That of a sorter or a filter has none. */
export function binding_of(expression: XmlElement): XmlElement | undefined {
  const parent = parent_of(expression);
  return parent?.name === 'binding' ? parent : parent && binding_of(parent);
}

/** Whether `element` is a `<lookup>` that names no object, and so reads the one that it is evaluated on. */
export const is_bare_lookup = (element: XmlElement): boolean =>
  element.name === 'lookup' && children_of(element).length === 0 && !element.text.trim();
