// A class in GJS's older style takes its arguments in an _init() of its own, which the type of a constructor cannot tell.
import ts from 'typescript';
import { package_of } from './check.js';
import { construction_at } from './overload-errors.js';

/** Too many arguments, one of the wrong type, one with nothing in common, a spread, and no overload. */
const ABOUT_ARGUMENTS = [2554, 2345, 2559, 2560, 2556, 2769];

/** Whether `error` refuses arguments that go to such a method. */
export function is_about_own_init(program: ts.Program, { code, file, start = 0 }: ts.Diagnostic): boolean {
  const call = file && ABOUT_ARGUMENTS.includes(code) ? construction_at(file, start) : undefined;
  const [first, ...more] = call?.arguments ?? [];
  if (!call || !first || (ts.isObjectLiteralExpression(first) && more.length === 0)) return false;

  const checker = program.getTypeChecker();
  const made = ts.isNewExpression(call) ? call : ts.findAncestor(call, ts.isClassLike);
  const type = made && checker.getTypeAtLocation(made);
  const instance = ts.isClassExpression(made ?? call)
    ? type?.getConstructSignatures()[0]?.getReturnType()
    : type;
  const constructors = checker.getTypeAtLocation(call.expression).getConstructSignatures();
  return (
    constructors.every(({ declaration }) => !declaration || package_of(declaration)) &&
    !!instance?.getProperty('_init')?.declarations?.some((method) => !package_of(method))
  );
}
