// A program may have a method such as on_key_press_event() that it connects itself, to a controller or to another
// widget. If that has no "override", it is no virtual handler. See src/gtk/events/own-slots.ts.
import { createRequire } from 'node:module';
import type TypeScript from 'typescript';
import { import_of, type Program } from './program.js';

const NAME = 'on_(?:\\w+_event|size_allocate|size_request)';
const HANDLER = new RegExp(`^${NAME}$`);

/** Whatever may refer to such a method: all but what looks like its declaration or a call through `super`. */
const MAY_REFER = `(?<!super)\\.\\s*${NAME}\\b|\\b${NAME}\\b(?!\\()`;

interface Owner {
  name: string;
  base: string | undefined;
  /** Those of its handlers that have no `override`. */
  plain: string[];
  /** Those to which it refers through `this`. */
  used: Set<string>;
}

/** The statement that tells the framework of those methods, if `program` has any. */
export function prepare_own_slots(program: Program): string[] {
  if (!program.mentions(MAY_REFER)) return [];
  // Loading the compiler takes longer than most builds.
  const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
  const [owners, used_anywhere] = [new Array<Owner>(), new Set<string>()];
  for (const [file, text] of program.sources_with(new RegExp(`${NAME}|\\bextends\\b`)))
    survey(ts, ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true), owners, used_anywhere);

  const is_used = (owner: Owner, method: string): boolean =>
    used_anywhere.has(method) ||
    program.mentions(`handler\\s*=\\s*["']${method}["']|=>\\s*\\$${method}\\b`) ||
    owners.some((user) => user.used.has(method) && are_kin(user, owner, owners));
  const slots = owners.flatMap((owner) =>
    owner.plain.filter((method) => is_used(owner, method)).map((method) => `${owner.name}.${method}`),
  );
  if (slots.length === 0) return [];
  return [
    import_of('declare_own_slots', '../gtk/events/own-slots.ts'),
    `declare_own_slots(${JSON.stringify(slots)});`,
  ];
}

function survey(
  ts: typeof TypeScript,
  file: TypeScript.SourceFile,
  owners: Owner[],
  used_anywhere: Set<string>,
): void {
  const visit = (node: TypeScript.Node, owner: Owner | undefined): void => {
    if (ts.isClassLike(node)) owners.push((owner = owner_of(ts, node)));
    if ((ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && HANDLER.test(node.text)) {
      const { parent } = node;
      const is_access = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
      const object = is_access && parent.expression !== node ? parent.expression.kind : undefined;
      if (object === ts.SyntaxKind.ThisKeyword && owner) owner.used.add(node.text);
      else if (object ? object !== ts.SyntaxKind.SuperKeyword : ts.isBindingElement(parent))
        used_anywhere.add(node.text);
    }
    node.forEachChild((child) => visit(child, owner));
  };
  visit(file, undefined);
}

function owner_of(ts: typeof TypeScript, node: TypeScript.ClassLikeDeclaration): Owner {
  const variable = ts.isVariableDeclaration(node.parent) ? node.parent.name.getText() : '';
  const is_plain = (member: TypeScript.ClassElement): boolean =>
    !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Override);
  return {
    name: node.name?.text ?? (ts.isClassDeclaration(node) ? 'default' : variable),
    base: node.heritageClauses?.[0]?.types[0]?.expression.getText().split('.').at(-1),
    plain: node.members
      .filter(is_plain)
      .map((member) => member.name?.getText() ?? '')
      .filter((name) => HANDLER.test(name)),
    used: new Set(),
  };
}

/** Whether one extends the other. */
function are_kin(a: Owner, b: Owner, owners: Owner[]): boolean {
  const line_of = (owner: Owner): Set<Owner> => {
    const line = new Set([owner]);
    for (const { base } of line) for (const other of owners) if (other.name === base) line.add(other);
    return line;
  };
  return line_of(a).has(b) || line_of(b).has(a);
}
