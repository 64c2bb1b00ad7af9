// add_actions() throws at an accelerator that GTK cannot parse.
import ts from 'typescript';
import { ACCELERATOR, accelerator_fault } from '../../src/gtk/actions/accel-syntax.js';
import { calls_add_actions } from './action-declarations.js';
import { bare, fault, name_of, nodes_in, type Check } from './check.js';

/** The names that GDK takes besides those of its constants. */
const OTHER_KEYS = /^(0x|U\+?[\da-f]+$|XF86)/i;

export const check_accelerators: Check = (program, sources) => {
  const checker = program.getTypeChecker();
  const gdk = program.getSourceFiles().find(({ fileName }) => fileName.endsWith('/gdk-4.0/gdk-4.0.d.ts'));

  function is_declared({ parent }: ts.Node): boolean {
    if (ts.isCallExpression(parent)) return calls_add_actions(checker, parent);
    if (ts.isPropertyAssignment(parent)) return name_of(parent) !== 'state' && is_declared(parent);
    return ts.isObjectLiteralExpression(parent) && is_declared(parent);
  }

  function can_parse({ text }: ts.StringLiteralLike): boolean {
    const key = ACCELERATOR.exec(text)?.[1];
    return key !== undefined && (!gdk || OTHER_KEYS.test(key) || gdk.text.includes(` KEY_${key}:`));
  }

  return nodes_in(sources, ts.isPropertyAssignment, /\baccel\b/)
    .filter((property) => name_of(property) === 'accel' && is_declared(property))
    .map(({ initializer }) => bare(initializer))
    .flatMap((value) => (ts.isArrayLiteralExpression(value) ? [...value.elements] : value))
    .filter(ts.isStringLiteralLike)
    .flatMap((literal) => (can_parse(literal) ? [] : fault(literal, accelerator_fault(literal.text))));
};
