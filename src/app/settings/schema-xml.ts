'use deferred';

import GLib from 'gi://GLib?version=2.0';
import { escape_xml } from '../../gtk/toolkit/xml.js';
import { choices_of, range_of, stored_name, type_of, type Key, type Keys, type Value } from './keys.js';

export function pack(key: Key, value: Value): GLib.Variant {
  return new GLib.Variant<string>(type_of(key), value);
}

/** A `.gschema.xml` file with these schemas, by id. */
export function schema_xml(schemas: [id: string, keys: Keys][]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<schemalist>',
    ...schemas.flatMap(([id, keys]) => [
      `  <schema id="${id}" path="/${id.replaceAll('.', '/')}/">`,
      ...Object.entries(keys).flatMap(([name, key]) => key_lines(name, key).map((line) => `    ${line}`)),
      '  </schema>',
    ]),
    '</schemalist>',
    '',
  ].join('\n');
}

function key_lines(name: string, key: Key): string[] {
  const element = (tag: string, text?: string): string[] =>
    text === undefined ? [] : [`<${tag}>${escape_xml(text)}</${tag}>`];
  const [choices, range] = [choices_of(key), range_of(key)];
  const inside = [
    ...(choices
      ? ['<choices>', ...choices.map((choice) => `  <choice value="${escape_xml(choice)}"/>`), '</choices>']
      : []),
    ...(range ? [`<range min="${range[0]}" max="${range[1]}"/>`] : []),
    ...element('default', pack(key, key.default).print(false)),
    ...element('summary', key.summary),
    ...element('description', key.description),
  ];
  return [
    `<key name="${stored_name(name)}" type="${type_of(key)}">`,
    ...inside.map((line) => `  ${line}`),
    '</key>',
  ];
}
