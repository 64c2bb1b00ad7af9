// The actions that a program has, as far as its source tells.
import { join } from 'node:path';
import ts from 'typescript';
import { FRAMEWORK } from '../support/paths.js';
import { literal_text } from '../support/source-program.js';
import { nodes_in, package_of } from './check.js';

/** GTK adds the first to a window with a help overlay, and libadwaita the second if it finds a shortcuts dialog. */
const BUILT_IN = ['win.show-help-overlay', 'app.shortcuts'];

/** The widgets of GTK and libadwaita have actions with these prefixes, which introspection does not list. */
const LIBRARY_PREFIXES =
  'clipboard color default item link list listitem menu misc navigation overview page row selection sheet tab text window';

export interface DeclaredAction {
  /** With its prefix, which is `*` if it may have any. */
  name: string;
  /** A GVariant type. It is null if the action takes none, and left out if that is not known. */
  parameter?: string | null | undefined;
  choices?: string[] | undefined;
}

/** The name of the method that `call` calls, if that is one of a library's. */
export function library_method(
  checker: ts.TypeChecker,
  { expression }: ts.CallExpression,
): string | undefined {
  if (!ts.isPropertyAccessExpression(expression)) return undefined;
  const declarations = checker.getSymbolAtLocation(expression)?.declarations ?? [];
  return declarations.some(package_of) ? expression.name.text : undefined;
}

/** Whether `call` is of the function add_actions(). An action group has a method of that name. */
export function calls_add_actions(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const symbol = checker.getTypeAtLocation(call.expression).getSymbol();
  return symbol?.name === 'add_actions' && !(symbol.flags & ts.SymbolFlags.Method);
}

/** The prefix of the actions of `owner`, if its type tells. */
export function prefix_of(
  checker: ts.TypeChecker,
  owner: ts.Expression,
): 'app' | 'win' | 'widget' | undefined {
  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(owner)));
  if (type.getProperty('set_accels_for_action')) return 'app';
  if (type.getProperty('set_transient_for')) return 'win';
  // What is only known to be a Gtk.Widget may be a window.
  const { flags = 0, name } = type.getSymbol() ?? {};
  return flags & ts.SymbolFlags.Class && name !== 'Widget' && type.getProperty('get_root')
    ? 'widget'
    : undefined;
}

export class ActionDeclarations {
  readonly all: DeclaredAction[] = BUILT_IN.map((name) => ({ name }));
  /** The prefixes for which the program calls add_actions(). */
  readonly #declared = new Set<string>();
  /** Those that also get actions whose names cannot be read. */
  readonly #open = new Set<string>();
  #has_unread_installs = false;
  readonly #checker: ts.TypeChecker;

  constructor(program: ts.Program) {
    this.#checker = program.getTypeChecker();
    const read = (wanted: (name: string) => boolean): void => {
      const files = program.getSourceFiles().filter(({ fileName }) => wanted(fileName));
      for (const call of nodes_in(files, ts.isCallExpression, /\b(add|insert|install)_\w*action/))
        this.#read(call);
    };
    // Application's own actions are known, but they do not ask for a check.
    read((name) => name.startsWith(join(FRAMEWORK, 'app/')));
    for (const prefixes of [this.#declared, this.#open]) prefixes.clear();
    for (const prefix of LIBRARY_PREFIXES.split(' ')) this.#open.add(prefix);
    read((name) => !name.startsWith(`${FRAMEWORK}/`));
  }

  /** Whether all the names with this prefix are known. */
  is_complete(prefix: string): boolean {
    return this.#declared.has(prefix) && !this.#open.has(prefix) && !this.#open.has('*');
  }

  /** Whether a widget installs `name`, or may. Only such an action can do without a prefix. */
  may_be_installed(name: string): boolean {
    return this.#has_unread_installs || this.all.some((action) => action.name === name);
  }

  #read(call: ts.CallExpression): void {
    const [first] = call.arguments;
    if (!first) return;
    if (calls_add_actions(this.#checker, call)) return this.#read_add_actions(call);

    const { expression: callee } = call;
    if (!ts.isPropertyAccessExpression(callee)) return;
    const method = callee.name.text;
    if (method === 'insert_action_group' && !this.#is_group(first))
      this.#open.add(this.#text_of(first) ?? '*');
    else if (/^install_(property_)?action$/.test(method)) this.#add_raw('', this.#text_of(first));
    else if (/^add_action(_entries)?$/.test(method) && !this.#is_group(callee.expression)) {
      const prefix = prefix_of(this.#checker, callee.expression) ?? '*';
      const value = this.#value_of(first);
      for (const action of ts.isArrayLiteralExpression(value) ? value.elements : [value])
        this.#add_raw(prefix, this.#name_of(action));
    }
  }

  #read_add_actions({ arguments: [owner, declarations, given] }: ts.CallExpression): void {
    if (!owner || !declarations) return;
    const prefix = (given ? this.#text_of(given) : prefix_of(this.#checker, owner)) ?? '*';
    if (prefix !== '*') this.#declared.add(prefix);
    const type = this.#checker.getTypeAtLocation(declarations);
    if (type.flags & ts.TypeFlags.Any || type.isUnion() || this.#checker.getIndexInfosOfType(type).length > 0)
      this.#open.add(prefix);
    for (const action of type.getProperties()) {
      const parameter = this.#parameter_of(this.#checker.getTypeOfSymbol(action));
      const names = [action.name];
      if (prefix === 'app' || prefix === '*') names.push(action.name.replaceAll('_', '-'));
      for (const name of new Set(names)) this.all.push({ name: `${prefix}.${name}`, ...parameter });
    }
  }

  #parameter_of(declaration: ts.Type): Omit<DeclaredAction, 'name'> {
    if (declaration.isUnion() || !(declaration.flags & ts.TypeFlags.Object)) return {};
    const [parameter, state, choices] = ['parameter', 'state', 'choices'].map((name) => {
      const field = declaration.getProperty(name);
      return field && this.#checker.getTypeOfSymbol(field);
    });
    if (choices) {
      const is_listed = this.#checker.getIndexInfosOfType(choices).length === 0 && !choices.isUnion();
      const names = choices.getProperties().map(({ name }) => name);
      return { parameter: 's', choices: is_listed && names.length > 0 ? names : undefined };
    }
    if (parameter) return { parameter: parameter.isStringLiteral() ? parameter.value : undefined };
    if (!state || state.flags & ts.TypeFlags.BooleanLike) return { parameter: null };
    return state.flags & ts.TypeFlags.StringLike ? { parameter: 's' } : {};
  }

  #add_raw(prefix: string, name: string | undefined): void {
    if (name === undefined && !prefix) this.#has_unread_installs = true;
    if (name === undefined) this.#open.add(prefix || '*');
    else this.all.push({ name: prefix ? `${prefix}.${name}` : name });
  }

  /** A group gets its prefix from a widget's insert_action_group(), which leaves that open, or from a UIManager. */
  #is_group(map: ts.Expression): boolean {
    const name = this.#checker.getTypeAtLocation(map).getSymbol()?.name;
    return name === 'SimpleActionGroup' || name === 'ActionGroup';
  }

  /** The name of a Gio action or of an action entry, if it is written where that is made. */
  #name_of(action: ts.Expression): string | undefined {
    const made = this.#value_of(action);
    if (ts.isObjectLiteralExpression(made)) {
      const name = made.properties.find((property) => property.name?.getText() === 'name');
      return name && ts.isPropertyAssignment(name) ? this.#text_of(name.initializer) : undefined;
    }
    if (!ts.isCallOrNewExpression(made) || !made.arguments?.[0]) return undefined;
    if (ts.isNewExpression(made))
      return /\b(Simple|Property)Action$/.test(made.expression.getText())
        ? this.#name_of(made.arguments[0])
        : undefined;
    const method = library_method(this.#checker, made) ?? '';
    return /^(new|new_stateful|create_action)$/.test(method) ? this.#text_of(made.arguments[0]) : undefined;
  }

  #text_of(node: ts.Expression): string | undefined {
    return literal_text(this.#value_of(node));
  }

  /** What a constant or a read-only field was given, or else `node` itself. */
  #value_of(node: ts.Expression): ts.Expression {
    const declaration = this.#checker.getSymbolAtLocation(node)?.valueDeclaration;
    if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)))
      return node;
    const is_fixed =
      ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ||
      ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
    const { initializer } = declaration;
    // An array may be added to later.
    return is_fixed && initializer && !ts.isArrayLiteralExpression(initializer) ? initializer : node;
  }
}
