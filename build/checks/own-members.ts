// GTK's classes gain members from release to release of the framework. A subclass that had its own of such a name keeps it.
import ts from 'typescript';
import { name_of, nodes_in } from './check.js';

const LATER_FILES = /\/(src\/gtk\/extensions\/|\.xfc\/types\/properties-)[^/]+$/;

/**
 * The framework's files that declare a member which a class in `sources` has
 * without `override`, or a further form of a method of GTK's that it overrides, with that blanked.
 */
export function yielding_members(program: ts.Program, sources: ts.SourceFile[]): Map<string, string> {
  const checker = program.getTypeChecker();
  const texts = new Map<string, string>();
  for (const klass of nodes_in(sources, ts.isClassLike)) {
    const base = klass.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    if (!base) continue;
    const inherited = checker.getTypeAtLocation(base);
    const is_gtks = (name: string): boolean =>
      inherited
        .getProperty(name)
        ?.declarations?.some((each) => !LATER_FILES.test(each.getSourceFile().fileName)) ?? false;
    const overridden = klass.members.flatMap((member) => name_of(member) ?? []).filter(is_gtks);
    for (const name of [...own_names(klass), ...overridden])
      for (const declaration of inherited.getProperty(name)?.declarations ?? []) {
        const { fileName, text } = declaration.getSourceFile();
        if (!LATER_FILES.test(fileName)) continue;
        const { pos, end } = declaration;
        const rest = texts.get(fileName) ?? text;
        texts.set(fileName, rest.slice(0, pos) + ' '.repeat(end - pos) + rest.slice(end));
      }
  }
  return texts;
}

function own_names({ members }: ts.ClassLikeDeclaration): string[] {
  const fields = members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ parameters }) =>
      parameters.filter((each) => ts.isParameterPropertyDeclaration(each, each.parent)),
    );
  return [...members, ...fields]
    .filter(
      (member) =>
        !(ts.getCombinedModifierFlags(member) & (ts.ModifierFlags.Override | ts.ModifierFlags.Static)),
    )
    .flatMap((member) => name_of(member) ?? []);
}
