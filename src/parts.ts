// What an import() of one of the program's modules becomes. That module, and all that only it needs, is a part. A part
// consists of pieces, of which it may share some with other parts. Only the bundler's code calls this.
import { source_of, type Appendix } from './object/appendix.js';

/** The first step gives the functions that other pieces use, which are hoisted as in a module. The second runs the rest. */
type Steps = AsyncGenerator<unknown[], void>;

/** What the code of a piece comes to. */
type Piece = [start: () => Steps, share: (functions: unknown) => void];

/** `evaluate` runs code in the scope of the bundle. */
type Contents = () => [pieces_by_part: Record<string, Appendix[]>, evaluate: (code: string) => Piece];

const namespaces = new Map<string, unknown>();

/** The last piece of each part calls this. */
export function provide_part(name: string, namespace: unknown): void {
  namespaces.set(name, namespace);
}

/** Returns the stand-in for `import()`. Each piece runs once, and one that has failed fails each import that needs it. */
export function part_importer(contents: Contents): (name: string) => Promise<unknown> {
  const compiled = new Map<Appendix, Promise<Steps>>();
  const begun = new Map<Steps, Promise<unknown>>();

  return async (name) => {
    const [pieces_by_part, evaluate] = contents();
    const compile = async (piece: Appendix): Promise<Steps> => {
      const [start, share] = evaluate(source_of(piece));
      const steps = start();
      share((await steps.next()).value);
      return steps;
    };
    const pieces = pieces_by_part[name]!;
    for (const piece of pieces) if (!compiled.has(piece)) compiled.set(piece, compile(piece));
    for (const steps of await Promise.all(pieces.map((piece) => compiled.get(piece)!))) {
      if (!begun.has(steps)) begun.set(steps, steps.next());
      await begun.get(steps);
    }
    return namespaces.get(name);
  };
}
