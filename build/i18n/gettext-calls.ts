// Calls of GJS's own gettext. Extraction has no typings, so each callee is followed to the name that it began with.
import ts from 'typescript';

/** What each argument of a function is. A domain is a gap. */
export type Roles = ('context' | 'id' | 'plural' | undefined)[];

/** The functions of the gettext module and of GLib, and the short names that programs give them. */
const KEYWORDS = new Map<string, Roles>([
  ['_', ['id']],
  ['N_', ['id']],
  ['gettext', ['id']],
  ['dgettext', [undefined, 'id']],
  ['dcgettext', [undefined, 'id']],
  ['ngettext', ['id', 'plural']],
  ['dngettext', [undefined, 'id', 'plural']],
  ['C_', ['context', 'id']],
  ['NC_', ['context', 'id']],
  ['pgettext', ['context', 'id']],
  ['dpgettext', [undefined, 'context', 'id']],
  ['dpgettext2', [undefined, 'context', 'id']],
]);

export class GettextCalls {
  readonly #checker: ts.TypeChecker;
  readonly #known = new Map<ts.Symbol, Roles | undefined>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  /** Undefined unless `callee` translates, or marks a text for that. */
  roles_of(callee: ts.Node): Roles | undefined {
    if (
      ts.isParenthesizedExpression(callee) ||
      ts.isAssertionExpression(callee) ||
      ts.isNonNullExpression(callee)
    )
      return this.roles_of(callee.expression);
    if (ts.isCallExpression(callee)) return this.#roles_of_bound(callee);
    if (ts.isFunctionLike(callee) && 'body' in callee) return this.#roles_of_wrapper(callee);

    const name = ts.isPropertyAccessExpression(callee)
      ? callee.name
      : ts.isElementAccessExpression(callee)
        ? callee.argumentExpression
        : callee;
    if (!ts.isIdentifier(name) && !ts.isPrivateIdentifier(name) && !ts.isStringLiteralLike(name))
      return undefined;
    const symbol = this.#checker.getSymbolAtLocation(name);
    return symbol?.declarations?.length ? this.#roles_of_symbol(symbol) : KEYWORDS.get(name.text);
  }

  #roles_of_symbol(symbol: ts.Symbol): Roles | undefined {
    if (!this.#known.has(symbol)) {
      this.#known.set(symbol, undefined); // a definition may lead back to itself
      this.#known.set(symbol, this.#follow(symbol));
    }
    return this.#known.get(symbol);
  }

  #follow(symbol: ts.Symbol): Roles | undefined {
    const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
    const by_name = KEYWORDS.get(symbol.name);
    if (!declaration) return by_name;

    if (symbol.flags & ts.SymbolFlags.Alias) {
      const target = this.#checker.getImmediateAliasedSymbol(symbol);
      if (target?.declarations?.length) return this.#roles_of_symbol(target);
    }
    if (ts.isBindingElement(declaration)) {
      const name = (declaration.propertyName ?? declaration.name).getText();
      const property = this.#checker.getTypeAtLocation(declaration.parent).getProperty(name);
      if (property) return this.#roles_of_symbol(property);
    }
    if (
      ts.isImportSpecifier(declaration) ||
      ts.isExportSpecifier(declaration) ||
      ts.isBindingElement(declaration)
    )
      return KEYWORDS.get((declaration.propertyName ?? declaration.name).getText()) ?? by_name;
    if (ts.isShorthandPropertyAssignment(declaration)) {
      const value = this.#checker.getShorthandAssignmentValueSymbol(declaration);
      return value ? this.#roles_of_symbol(value) : by_name;
    }

    const value = value_of(declaration);
    const roles = value && this.roles_of(value);
    // A function of the program's own may be called _ and do something else.
    const is_own = ts.isParameter(declaration) || (value !== undefined && ts.isFunctionLike(value));
    const is_foreign = is_own && symbol.name === '_' && !/gettext/i.test(declaration.getText());
    return roles ?? (is_foreign ? undefined : by_name);
  }

  // As in Gettext.dgettext.bind(null, 'notes').
  #roles_of_bound({ expression, arguments: args }: ts.CallExpression): Roles | undefined {
    if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== 'bind') return undefined;
    return this.roles_of(expression.expression)?.slice(Math.max(args.length - 1, 0));
  }

  // As in (text) => GLib.dgettext('notes', text).
  #roles_of_wrapper({ parameters, body }: ts.FunctionLikeDeclaration): Roles | undefined {
    const call = body && ts.isBlock(body) ? body.statements.find(ts.isReturnStatement)?.expression : body;
    const inner = call && ts.isCallExpression(call) && this.roles_of(call.expression);
    if (!inner) return undefined;
    const passed = call.arguments.map((argument) => argument.getText());
    const roles = parameters.map(({ name }) => inner[passed.indexOf(name.getText())]);
    return inner.every((role) => !role || roles.includes(role)) ? roles : undefined;
  }
}

/** What a name is defined as, where its declaration tells. */
function value_of(declaration: ts.Declaration): ts.Node | undefined {
  if (ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration))
    return declaration.body && declaration;
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  // In JavaScript, an assignment to a property declares it.
  const assignment = [declaration, declaration.parent].find((node) => node && ts.isBinaryExpression(node));
  return assignment ? assignment.right : (declaration as ts.VariableDeclaration).initializer;
}
