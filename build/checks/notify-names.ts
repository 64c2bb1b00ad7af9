// signal_notify('name') throws unless the object has that property. No type can list the names, since the object may
// be of any subclass of what it is typed as.
import ts from 'typescript';
import { canonical } from '../ui-files/own-classes.js';
import { fault, nodes_in, value_of, type Check } from './check.js';
import { Properties } from './properties.js';

export const check_notify_names: Check = (program, sources, project) => {
  const accesses = nodes_in(sources, ts.isPropertyAccessExpression, /\.signal_notify\b/).filter(
    ({ name }) => name.text === 'signal_notify',
  );
  if (accesses.length === 0) return [];
  const [checker, properties] = [program.getTypeChecker(), new Properties(program, sources, project)];

  return accesses.flatMap(({ expression, parent }) => {
    const [detail] = ts.isCallExpression(parent) ? parent.arguments : [];
    const literal = detail && checker.getTypeAtLocation(detail);
    if (!detail || !literal?.isStringLiteral()) return [];
    const name = literal.value.replaceAll('_', '-');

    const made = value_of(checker, expression);
    const is_exact = ts.isNewExpression(made) && names_class(checker, made.expression);
    const type = checker.getTypeAtLocation(is_exact ? made : expression).getNonNullableType();
    const lineages = (type.isUnion() ? type.types : [type]).map((each) => properties.lineage(each));
    if (lineages.some(({ native }) => native.length === 0)) return [];
    const names = lineages.flatMap((lineage) => properties.names(lineage));
    if (names.includes(name)) return [];
    if (!is_exact && lineages.some((each) => properties.names(properties.below(each)).includes(name)))
      return [];

    const meant =
      names.find((other) => other === canonical(name)) ?? names.find((other) => is_near(other, name));
    if (!meant && lineages.some((lineage) => properties.is_open(lineage))) return [];
    const owner = lineages.map(({ classes, native }) => classes[0]?.name?.text ?? native[0]).join(' or ');
    const cure = meant ? `Did you mean "${meant}"?` : 'A class declares one with @property.';
    return fault(detail, `${owner} has no property "${literal.value}" to watch. ${cure}`);
  });
};

/** Whether `node` is the name of a class, and not a variable, which may hold a subclass. */
function names_class(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const symbol = checker.getTypeAtLocation(node).getSymbol();
  const written = ts.isPropertyAccessExpression(node) ? node.name : node;
  return ts.isIdentifier(written) && written.text === symbol?.name;
}

/** Whether one letter more, less or changed, or two swapped, is all that tells `a` from `b`. */
function is_near(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  return (
    x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1) || x === `${y[1]}${y[0]}${y.slice(2)}`
  );
}
