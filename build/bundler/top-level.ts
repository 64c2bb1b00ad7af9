// GJS only logs what the top level of a module throws. src/object/top-level-errors.ts tells the program's hooks first.
import type { AnyNode, Program } from 'acorn';
import type { Insertion } from './insertions.js';

/** Puts each run of statements in a `try`. */
export function guard_top_level({ body }: Program): Insertion[] {
  return body.flatMap((node, index) => {
    if (!is_guarded(node)) return [];
    const opening = { at: node.start, text: 'try { ' };
    const closing = { at: node.end, text: ' } catch (error) { throw __xfc_failing(error); }' };
    return [
      ...(is_guarded(body[index - 1]) ? [] : [opening]),
      ...(is_guarded(body[index + 1]) ? [] : [closing]),
    ];
  });
}

// A block would hide any other declaration. esbuild makes a "var" of each class, "const" and "let" here.
function is_guarded(node: AnyNode | undefined): boolean {
  return node?.type === 'VariableDeclaration' ? node.kind === 'var' : /Statement$/.test(node?.type ?? '');
}
