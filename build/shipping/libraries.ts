// Which libraries a bundle loads.
import { parse_gi_import } from '../support/libraries.js';
import { with_version } from '../typings/gir.js';

/** Names such as `Adw-1`, without those that come with GJS and GTK. */
export interface Libraries {
  required: string[];
  /** Those of `await import()`, whose failure a program can catch. */
  optional: string[];
}

const WITH_GTK =
  /^(GLib|GObject|Gio|GModule|GIRepository|GjsPrivate|G[dst]k|Graphene|Pango|HarfBuzz|cairo|freetype2)(Unix|X11|Wayland|Pixbuf|Cairo)?(-|$)/;

// A worker or a module of fetch() lies in the bundle as a string, in which quotes are escaped.
const QUOTE = String.raw`\\*["']`;
const CALL = new RegExp(String.raw`\brequire\(${QUOTE}([A-Z]\w*)${QUOTE}(?:, ?${QUOTE}([\d.]+))?`, 'g');
const LEGACY = /\bimports\.gi\.([A-Z]\w*)/g;
const DYNAMIC = new RegExp(String.raw`\bimport\(${QUOTE}(gi://[\w?=.]+)`, 'g');

/** @param contents the files and the `gi://` imports that have code in the bundle */
export function libraries_of(code: string, contents: string[]): Libraries {
  const legacy_version = (name: string): string | undefined =>
    new RegExp(String.raw`\bimports\.gi\.versions\.${name} ?= ?${QUOTE}([\d.]+)`).exec(code)?.[1];
  const required = modules([
    ...contents.flatMap((input) => /gi:\/\/\w.*/.exec(input) ?? []).map(parse_gi_import),
    ...[...code.matchAll(CALL)].map(([, name = '', version]) => ({ name, version })),
    ...[...code.matchAll(LEGACY)].map(([, name = '']) => ({ name, version: legacy_version(name) })),
  ]);
  const optional = modules([...code.matchAll(DYNAMIC)].map(([, url = '']) => parse_gi_import(url)));
  return { required, optional: optional.filter((module) => !required.includes(module)) };
}

/** libsoup runs without these, but reaches no `https` address. Debian and Fedora name them alike. */
export const companions_of = ({ required }: Libraries): string[] =>
  required.some((module) => module.startsWith('Soup-')) ? ['ca-certificates', 'glib-networking'] : [];

function modules(imports: { name: string; version: string | undefined }[]): string[] {
  const names = imports.map(({ name, version }) => with_version(version ? `${name}-${version}` : name));
  return [...new Set(names)].filter((module) => !WITH_GTK.test(module)).sort();
}
