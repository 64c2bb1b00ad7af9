// What a GtkBuilder file declares. It needs no GTK: "xfc check" reads files with it too.
import { parseXml, XmlElement } from '@rgrove/parse-xml';

export interface Declared {
  /** An `<object>`, a `<template>` or a `<menu>`. */
  element: XmlElement;
  /** Its `<signal>` elements. */
  signals: XmlElement[];
}

export const children_of = (element: XmlElement, name?: string): XmlElement[] =>
  element.children.filter(
    (child) => child instanceof XmlElement && (!name || child.name === name),
  ) as XmlElement[];

/** In the order of the file. */
export function all_below(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  for (const child of children_of(element)) {
    found.push(child);
    all_below(child, found);
  }
  return found;
}

/** The parser would do this itself, but it copies a text again for each of its lines. */
export const with_plain_line_ends = (xml: string): string => xml.replace(/\r\n?/g, '\n');

export function read_builder_file(xml: string): { root: XmlElement; declared: Declared[] } {
  const root = parseXml(xml, { includeOffsets: true }).root!;
  const declared = all_below(root)
    .filter(
      ({ name, attributes }) =>
        /^(object|template)$/.test(name) || (/^(menu|submenu|section)$/.test(name) && attributes['id']),
    )
    .map((element) => ({ element, signals: children_of(element, 'signal') }));
  return { root, declared };
}
