// The types that the API names without exporting them. Only those that tell what to pass or to expect keep a page.
import { Comment, makeRecursiveVisitor, ReflectionKind } from 'typedoc';
import { add_links, declarations, is_unexported, link_to, UNEXPORTED } from './symbols.js';

/** @typedef {import('typedoc').Reflection} Reflection */
/** @typedef {Map<Reflection, Set<Reflection>>} Users the pages that name each unexported type */

const PURPOSE = 'These describe arguments and results. A program cannot import their names.';

const PAGE =
  ReflectionKind.ClassOrInterface |
  ReflectionKind.TypeAlias |
  ReflectionKind.Function |
  ReflectionKind.Variable;

/**
 * Removes the pages that no exported one leads to.
 *
 * @param {import('typedoc').Context} context
 * @returns {Users}
 */
export function prune_unexported({ project }) {
  const pages = declarations(project, PAGE);
  const kept = new Set(/** @type {Reflection[]} */ (pages.filter((page) => !is_unexported(page))));
  /** @type {Users} */
  const users = new Map();
  for (const user of kept) {
    // which also comes to those that it adds
    if (is_computed(user)) continue;
    for (const used of named_in(user)) {
      if (used === user || !is_unexported(used)) continue;
      kept.add(used);
      users.set(used, (users.get(used) ?? new Set()).add(user));
    }
  }
  for (const page of pages) if (!kept.has(page)) project.removeReflection(page);
  for (const module of declarations(project, ReflectionKind.Module)) {
    if (module.name !== UNEXPORTED) continue;
    module.comment = new Comment([{ kind: 'text', text: PURPOSE }]);
    if (!module.children?.length) project.removeReflection(module);
  }
  return users;
}

/**
 * @param {Users} users
 * @returns {void}
 */
export function name_users(users) {
  for (const [page, named_by] of users) add_links(page, '@usedBy', [...named_by].map(link_to), ', ');
}

/**
 * The parts of a type that the compiler works out are of no use to a reader. Its comment tells what comes of it.
 *
 * @param {Reflection} page
 * @returns {boolean}
 */
function is_computed(page) {
  let found = false;
  const mark = () => void (found = true);
  if (page.isDeclaration() && page.kindOf(ReflectionKind.TypeAlias))
    page.type?.visit(makeRecursiveVisitor({ conditional: mark, mapped: mark, templateLiteral: mark }));
  return found;
}

/**
 * @param {Reflection} reflection
 * @returns {Reflection[]} what its types, and those of its parts, refer to
 */
function named_in(reflection) {
  /** @type {Reflection[]} */
  const found = [];
  const visitor = makeRecursiveVisitor({
    reference: (type) => void (type.reflection?.kindOf(PAGE) && found.push(type.reflection)),
    reflection: (type) => void found.push(...named_in(type.declaration)),
  });
  if ('type' in reflection)
    /** @type {import('typedoc').SomeType | undefined} */ (reflection.type)?.visit(visitor);
  reflection.traverse((part) => void found.push(...named_in(part)));
  return found;
}
