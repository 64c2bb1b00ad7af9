// Makes some modules of a bundle into the function that src/parts.ts runs. No line or column of theirs moves.
import { parse, type AnyNode, type VariableDeclaration } from 'acorn';
import { add_children, is_function, names_set_by } from '../syntax/nodes.js';

type Replacement = [at: number, text: string];

interface Finished {
  /** What comes before the modules is on the line of the first one's comment. */
  code: string;
  /** Its imports of GJS's own modules, which only the bundle itself can have. */
  imports: string[];
  /** Its variables that other pieces use, for the bundle to declare. */
  shared: string[];
}

export class Piece {
  readonly #code: string;
  readonly #statements: AnyNode[];
  readonly #top_level: AnyNode[];
  readonly #names = new Set<string>();
  readonly #assigned = new Set<string>();
  readonly #metas: Replacement[] = [];

  constructor(code: string) {
    const program = parsed(code);
    [this.#code, this.#statements, this.#top_level] = [code, program.body, top_level_of(program)];
    const nodes: AnyNode[] = [program];
    for (const node of nodes) {
      add_children(node, nodes);
      if (node.type === 'Identifier') this.#names.add(node.name);
      if (node.type === 'AssignmentExpression')
        for (const { name } of names_set_by(node.left)) this.#assigned.add(name);
      if (node.type === 'MetaProperty' && node.meta.name === 'import')
        this.#metas.push([node.start, '__xfc_meta_']);
    }
  }

  /** The others get a function once, and would not see it replaced. */
  replaces_shared_function(pieces: Piece[]): boolean {
    return this.#functions().some((name) => this.#assigned.has(name) && this.#shares(name, pieces));
  }

  /** @param pieces all of the bundle's */
  beside(pieces: Piece[]): Finished {
    const is_shared = (name: string): boolean => this.#shares(name, pieces);
    const imports = this.#statements.filter(({ type }) => type === 'ImportDeclaration');
    const functions = this.#functions().filter(is_shared);
    // esbuild makes a "var" of each class, "const" and "let" here.
    const declarations = this.#top_level
      .filter(
        (node): node is VariableDeclaration => node.type === 'VariableDeclaration' && node.kind === 'var',
      )
      .filter((declaration) => names_in(declaration).some(is_shared));

    const text_of = ({ start, end }: AnyNode): string => this.#code.slice(start, end);
    const body = replaced(this.#code, [
      ...this.#metas,
      ...imports.map((node): Replacement => [node.start, text_of(node).replace(/./g, ' ')]),
      // Without its keyword, it assigns. A statement must not begin with a brace.
      ...declarations.map((node): Replacement => [node.start, node.declarations[0]!.init ? '0, ' : '   ']),
    ]);
    const list = `[${functions.join(', ')}]`;
    return {
      code: `__xfc_piece = [async function* () { yield ${list}; ${body}}, (__xfc_list) => (${list} = __xfc_list)];`,
      imports: imports.map(text_of),
      shared: [...functions, ...declarations.flatMap(names_in)],
    };
  }

  #functions(): string[] {
    return this.#statements.flatMap((node) => (node.type === 'FunctionDeclaration' ? node.id!.name : []));
  }

  #shares(name: string, pieces: Piece[]): boolean {
    return pieces.some((other) => other !== this && other.#names.has(name));
  }
}

export function awaits_at_top_level(code: string): boolean {
  return (
    /\bawait\b/.test(code) &&
    top_level_of(parsed(code)).some(
      (node) => node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await),
    )
  );
}

const parsed = (code: string): ReturnType<typeof parse> =>
  parse(code, { ecmaVersion: 'latest', sourceType: 'module' });

/** The nodes that lie in no function. */
function top_level_of(program: AnyNode): AnyNode[] {
  const nodes = [program];
  for (const node of nodes) if (!is_function(node) && node.type !== 'StaticBlock') add_children(node, nodes);
  return nodes;
}

const names_in = ({ declarations }: VariableDeclaration): string[] =>
  declarations.flatMap(({ id }) => names_set_by(id)).map(({ name }) => name);

/** Each text takes the place of as many characters as it has. */
function replaced(code: string, replacements: Replacement[]): string {
  let [result, done] = ['', 0];
  for (const [at, text] of replacements.toSorted(([a], [b]) => a - b)) {
    result += code.slice(done, at) + text;
    done = at + text.length;
  }
  return result + code.slice(done);
}
