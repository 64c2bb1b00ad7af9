// What the other files ask about TypeDoc's pages and the compiler's symbols.
import { CommentTag, DeclarationReflection, ReflectionKind } from 'typedoc';

/** @typedef {import('typescript').Symbol} Symbol */

/** The module in which typedoc-plugin-missing-exports puts its pages. typedoc.json names it too. */
export const UNEXPORTED = 'Unexported types';

/** @type {Record<string, string>} */
const REFERENCES = {
  Adw: 'https://gnome.pages.gitlab.gnome.org/libadwaita/doc/1-latest',
  Gdk: 'https://docs.gtk.org/gdk4',
  Gio: 'https://docs.gtk.org/gio',
  GObject: 'https://docs.gtk.org/gobject',
  Gtk: 'https://docs.gtk.org/gtk4',
};

/**
 * @param {import('typedoc').ProjectReflection} project
 * @param {ReflectionKind} kind
 * @returns {DeclarationReflection[]}
 */
export function declarations(project, kind) {
  return project.getReflectionsByKind(kind).filter((each) => each instanceof DeclarationReflection);
}

/** @type {(reflection: import('typedoc').Reflection) => boolean} */
export const is_unexported = ({ name, parent }) => name === UNEXPORTED || (!!parent && is_unexported(parent));

/**
 * @param {import('typedoc').Reflection} page
 * @returns {string} as a program writes it, such as "Gtk.HBox"
 */
export function written_name({ name, parent }) {
  return parent?.kindOf(ReflectionKind.Namespace) ? `${written_name(parent)}.${name}` : name;
}

/**
 * @param {Symbol | undefined} symbol
 * @returns {{ name: string, url: string } | undefined} if it is a class or a struct of GTK or another library
 */
export function in_library(symbol) {
  const node = symbol?.valueDeclaration;
  if (!symbol || !node?.getSourceFile().fileName.includes('/@girs/')) return undefined;
  const library = /** @type {import('typescript').ModuleDeclaration} */ (node.parent.parent).name.text;
  const is_struct = symbol.getJsDocTags().some(({ text }) => text?.[0]?.text === 'Struct');
  const url = `${REFERENCES[library]}/${is_struct ? 'struct' : 'class'}.${symbol.name}.html`;
  return { name: `${library}.${symbol.name}`, url };
}

/**
 * @param {import('typedoc').Reflection} target
 * @returns {import('typedoc').CommentDisplayPart}
 */
export function link_to(target) {
  return { kind: 'inline-tag', tag: '@link', text: written_name(target), target };
}

/**
 * Ends a page's comment with a section of links, if there are any. The tag is its heading.
 *
 * @param {import('typedoc').Reflection} page
 * @param {`@${string}`} tag
 * @param {import('typedoc').CommentDisplayPart[]} links
 * @param {string} separator
 * @returns {void}
 */
export function add_links(page, tag, links, separator) {
  const parts = links.flatMap((link) => [/** @type {const} */ ({ kind: 'text', text: separator }), link]);
  if (links.length > 0) page.comment?.blockTags.push(new CommentTag(tag, parts.slice(1)));
}
