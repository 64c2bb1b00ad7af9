// GJS sets a template's children during super(), and a class sets its fields after that.
import ts from 'typescript';
import { bare, fault, name_of, nodes_in, value_of, type Check } from './check.js';

/** What GJS puts before a child's id, by the key of its list in registerClass() or among the static symbols. */
const PREFIXES = new Map([
  ['Children', ''],
  ['children', ''],
  ['InternalChildren', '_'],
  ['internalChildren', '_'],
]);

type List = [key: string | undefined, ids: ts.Expression | undefined];

export const check_template_children: Check = (program, sources) => {
  const checker = program.getTypeChecker();
  const { useDefineForClassFields, target = ts.ScriptTarget.ES2022 } = program.getCompilerOptions();
  const defines_fields = useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022;

  function lists_in(options: ts.Expression): List[] {
    const value = value_of(checker, options);
    if (!ts.isObjectLiteralExpression(value)) return [];
    return value.properties.map((part) => [
      name_of(part),
      ts.isPropertyAssignment(part)
        ? part.initializer
        : ts.isShorthandPropertyAssignment(part)
          ? part.name
          : undefined,
    ]);
  }

  function names_in([key = '', ids]: List): string[] {
    const [prefix, value] = [PREFIXES.get(key), ids && value_of(checker, ids)];
    if (prefix === undefined || !value || !ts.isArrayLiteralExpression(value)) return [];
    return value.elements
      .filter(ts.isStringLiteralLike)
      .map(({ text }) => prefix + text.replaceAll('-', '_'));
  }

  function faults_of(klass: ts.ClassLikeDeclaration, lists: List[]): string[] {
    const children = lists.flatMap(names_in);
    return klass.members.filter(ts.isPropertyDeclaration).flatMap((field) => {
      const name = name_of(field) ?? '';
      if (!children.includes(name) || !blanks(field, defines_fields)) return [];
      if (
        new RegExp(`\\bthis\\.${name.replaceAll('$', '\\$')}\\s*(\\?\\?|\\|\\|)?=[^=]`).test(klass.getText())
      )
        return [];
      const cure = `Write "declare ${name}: ${field.type?.getText() ?? 'Gtk.Widget'};", which only gives it a type.`;
      return fault(field.name, `The field ${name} blanks the template child of that name. ${cure}`);
    });
  }

  const registered = nodes_in(sources, ts.isCallExpression, /registerClass/).flatMap((call) => {
    const [options, subject] = call.arguments;
    if (!options || !subject || !call.expression.getText().endsWith('registerClass')) return [];
    const klass = checker.getTypeAtLocation(subject).getSymbol()?.valueDeclaration;
    return klass && ts.isClassLike(klass) ? faults_of(klass, lists_in(options)) : [];
  });
  const with_symbols = nodes_in(sources, ts.isClassLike, /hildren\]/).flatMap((klass) =>
    faults_of(klass, klass.members.filter(ts.isPropertyDeclaration).map(symbol_list)),
  );
  return [...registered, ...with_symbols];
};

/** As in `static [Gtk.children] = […]`. */
const symbol_list = ({ name, initializer }: ts.PropertyDeclaration): List => [
  /\.(\w+)\]$/.exec(name.getText())?.[1],
  initializer,
];

function blanks(field: ts.PropertyDeclaration, defines_fields: boolean): boolean {
  const { Ambient, Abstract, Static } = ts.ModifierFlags;
  if (ts.getCombinedModifierFlags(field) & (Ambient | Abstract | Static)) return false;
  return field.initializer ? /^(null|undefined)$/.test(bare(field.initializer).getText()) : defines_fields;
}
