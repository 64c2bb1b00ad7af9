// Apart from constants.ts, since the bundler must not wait for the compiler to load.
import ts from 'typescript';
import { flat_constants } from './constants.js';
import type { Library } from './library.js';

/** The declaration of each flat constant in the namespace of `library`, by its name. */
export function constant_declarations(library: Library, gir: Buffer): Map<string, string> {
  const taken = new Set(library.exports);
  const declarations = flat_constants(gir).flatMap(({ name, owner, member }) => {
    // The codes of an error are static members of its class.
    const holder = library.enums.get(owner) ?? library.types.get(owner);
    const members: readonly ts.NamedDeclaration[] = holder?.members ?? [];
    if (
      taken.has(name) ||
      !members.some((each) => each.name && 'text' in each.name && each.name.text === member)
    )
      return [];
    // With an initializer and no type, so that a variable which starts as one member can be given another.
    const rest = holder && ts.isEnumDeclaration(holder) ? ` = ${owner}['${member}']` : ': number';
    return [[name, `const ${name}${rest};`] as const];
  });
  return new Map(declarations);
}
