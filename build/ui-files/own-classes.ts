// What the source of a program's class declares to GObject: by decorators, or through GObject.registerClass().
import { basename, dirname } from 'node:path';
import ts from 'typescript';
import type { Kind, PropertyFacts, SignalFacts } from '../../src/gtk/builder/facts.js';
import { framework_entry } from '../support/paths.js';
import { each_node, literal_text } from '../support/source-program.js';

export interface OwnProperty extends PropertyFacts {
  range?: [min: number | undefined, max: number | undefined];
}

export interface OwnClass {
  /** Its nearest C class, as in `Gtk-4.0.Box`. */
  base: string | undefined;
  properties: Map<string, OwnProperty>;
  signals: Map<string, SignalFacts | undefined>;
  /** Whether it may have more than can be read from its source. */
  is_open: boolean;
  /** Whether its constructor is one of the framework's that takes functions, where GtkBuilder gives properties. */
  needs_content?: boolean;
}

/** A property of which only the name is known. */
export const ANY_PROPERTY: OwnProperty = {
  kind: 'other',
  is_readable: true,
  is_writable: true,
  is_construct_only: false,
};

/** By the names that decorators and GObject.ParamSpec have for them. */
const PLAIN_TYPES: [names: RegExp, type: string, kind: Kind][] = [
  [/^boolean$/i, 'gboolean', 'boolean'],
  [/^string$/i, 'gchararray', 'string'],
  [/^(Number|double|float)$/, 'gdouble', 'number'],
  [/^u?(int|int64|long)$/, 'gint64', 'number'],
];

/** `tab_width` and `tabWidth` are both `tab-width` to GObject. */
export const canonical = (name: string): string =>
  name.replace(/[A-Z]/g, '-$&').replaceAll('_', '-').toLowerCase();

export class OwnClasses {
  readonly #checker: ts.TypeChecker;
  /** The first argument of each registerClass(), by the class. */
  readonly #options = new Map<ts.Node, ts.Expression>();
  /** GtkBuilder finds these by itself. */
  readonly registered = new Map<string, ts.Type>();
  readonly #read = new Map<ts.Type, OwnClass>();

  constructor(checker: ts.TypeChecker, sources: ts.SourceFile[]) {
    this.#checker = checker;
    for (const source of sources.filter(({ text }) => /registerClass|type_ensure/.test(text)))
      each_node(source, (node) => {
        if (!ts.isCallExpression(node)) return;
        if (/\bregisterClass$/.test(node.expression.getText())) this.#note(node);
        if (/\btype_ensure$/.test(node.expression.getText())) this.#note_ensured(node);
      });
  }

  /** @param type that of its instances */
  read(type: ts.Type): OwnClass {
    if (!this.#read.has(type)) {
      const own: OwnClass = { base: undefined, properties: new Map(), signals: new Map(), is_open: false };
      this.#read_type(type, own);
      this.#read.set(type, { ...own, is_open: own.is_open || !own.base });
    }
    return this.#read.get(type)!;
  }

  #note({ arguments: [first, second] }: ts.CallExpression): void {
    const argument = second ?? first;
    const symbol = argument && this.#checker.getTypeAtLocation(argument).getSymbol();
    const declaration = symbol?.valueDeclaration;
    if (!symbol || !declaration || !ts.isClassLike(declaration)) return;
    if (second) this.#options.set(declaration, first!);
    const name = literal_text(second && this.#fields(first)?.get('GTypeName'));
    this.registered.set(
      name ?? `Gjs_${declaration.name?.text}`,
      this.#checker.getDeclaredTypeOfSymbol(symbol),
    );
  }

  // As in GObject.type_ensure(Badge.$gtype), for a class with a "type_name".
  #note_ensured({ arguments: [argument] }: ts.CallExpression): void {
    const klass = argument && this.#checker.getTypeAtLocation(without_gtype(argument));
    const [symbol, field] = [klass?.getSymbol(), klass?.getProperty('type_name')?.valueDeclaration];
    const is_own = field && ts.isPropertyDeclaration(field) && field.parent === symbol?.valueDeclaration;
    const name = is_own && literal_text(field.initializer);
    if (name) this.registered.set(name, this.#checker.getDeclaredTypeOfSymbol(symbol));
  }

  #read_type(type: ts.Type, own: OwnClass): void {
    if (type.isIntersection()) return type.types.forEach((part) => this.#read_type(part, own));
    const symbol = type.getSymbol();
    const declaration = symbol?.valueDeclaration;
    if (!symbol || !declaration || !ts.isClassLike(declaration)) return;
    const place = place_in_library(declaration);
    if (place) return void (own.base ??= place);

    const bases = this.#checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
    for (const base of bases) this.#read_type(base, own);
    // The declarations of a package have no decorators.
    if (declaration.getSourceFile().isDeclarationFile) own.is_open = true;
    const constructor = declaration.members.find(ts.isConstructorDeclaration);
    if (constructor) own.needs_content = takes_content(constructor);
    const options = this.#options.get(declaration);
    const fields = options && this.#fields(options);
    if (options && !fields) own.is_open = true;
    for (const [key, value] of fields ?? []) this.#read_table(key, value, own);
    for (const member of declaration.members) this.#read_member(member, own);
  }

  #read_member(member: ts.ClassElement, own: OwnClass): void {
    const name = member.name?.getText() ?? '';
    if (ts.isPropertyDeclaration(member) && member.initializer && name.startsWith('['))
      this.#read_table(/\.(\w+)\]$/.exec(name)?.[1] ?? '', member.initializer, own);
    if (ts.isClassStaticBlockDeclaration(member))
      each_node(member, (node) => {
        if (ts.isCallExpression(node) && /^declare_(switches|signals)$/.test(node.expression.getText()))
          this.#read_table(node.expression.getText(), node.arguments[1]!, own);
      });

    for (const { expression } of (ts.canHaveDecorators(member) && ts.getDecorators(member)) || []) {
      const call = ts.isCallExpression(expression) ? expression : undefined;
      const decorator = call && this.#checker.getTypeAtLocation(call.expression).getSymbol()?.name;
      const signal = name.endsWith('_signal') && canonical(name.replace(/_signal$/, ''));
      if (signal) own.signals.set(signal, undefined);
      else if (call && decorator === 'property') own.properties.set(canonical(name), this.#decorated(call));
      else if (ts.isAutoAccessorPropertyDeclaration(member) && !own.properties.has(canonical(name)))
        own.properties.set(canonical(name), ANY_PROPERTY); // a decorator of the program's may call ours
    }
  }

  #read_table(key: string, table: ts.Expression, own: OwnClass): void {
    const is_signals = /signals$/i.test(key);
    if (!is_signals && !/^properties$|switches$/i.test(key)) return;
    const fields = this.#fields(table);
    if (!fields) own.is_open = true;
    for (const [name, value] of fields ?? [])
      if (is_signals) own.signals.set(name.replaceAll('_', '-'), this.#signal(value));
      else if (!ts.isCallExpression(value)) own.properties.set(canonical(name), ANY_PROPERTY);
      else own.properties.set(canonical(literal_text(value.arguments[0]) ?? name), this.#specified(value));
  }

  #signal(options: ts.Expression): SignalFacts | undefined {
    const fields = this.#fields(options);
    const types = fields?.get('param_types');
    if (!fields || (types && !ts.isArrayLiteralExpression(types))) return undefined;
    const flags = fields.get('flags')?.getText();
    const is_detailed = flags !== undefined && (flags.includes('DETAILED') || !flags.includes('RUN_'));
    return { arguments: types?.elements.length ?? 0, is_detailed };
  }

  // As in @property(Number, { min: 0 }).
  #decorated({ arguments: [type, options] }: ts.CallExpression): OwnProperty {
    const limits = this.#fields(options);
    const name = limits?.get('integer')?.kind === ts.SyntaxKind.TrueKeyword ? 'int' : (type?.getText() ?? '');
    const range = ['min', 'max'].map((end) => this.#number(limits?.get(end))) as [number, number];
    return { ...ANY_PROPERTY, ...(plain_type(name) ?? this.#named_type(type)), range };
  }

  // As in GObject.ParamSpec.int('level', null, null, GObject.ParamFlags.READWRITE, 0, 10, 0).
  #specified({ expression, arguments: [, , , flags, first, second] }: ts.CallExpression): OwnProperty {
    const maker = /ParamSpec\.(\w+)$/.exec(expression.getText())?.[1];
    if (!maker || maker === 'override') return ANY_PROPERTY;
    const has = (flag: RegExp): boolean => flag.test(flags?.getText() ?? '');
    const is_spelt = has(/^(\s*[\w.]*ParamFlags\.\w+\s*\|?)+$/);
    const plain = plain_type(maker);
    return {
      ...(plain ?? this.#named_type(first)),
      is_readable: !is_spelt || has(/\.READ/),
      is_writable: !is_spelt || has(/WRIT/),
      is_construct_only: has(/CONSTRUCT_ONLY/),
      range: plain?.kind === 'number' ? [this.#number(first), this.#number(second)] : [undefined, undefined],
    };
  }

  /** A class or an enum, with or without its `$gtype`. */
  #named_type(node: ts.Expression | undefined): Pick<OwnProperty, 'type' | 'kind'> {
    const declaration =
      node && this.#checker.getTypeAtLocation(without_gtype(node)).getSymbol()?.valueDeclaration;
    if (!declaration) return { kind: 'other' };
    if (ts.isEnumDeclaration(declaration)) return { type: place_in_library(declaration), kind: 'number' };
    const is_object = this.#checker.getTypeAtLocation(declaration).getProperty('freeze_notify');
    return { type: place_in_library(declaration), kind: is_object ? 'object' : 'other' };
  }

  #number(node: ts.Expression | undefined): number | undefined {
    const type = node && this.#checker.getTypeAtLocation(node);
    return type?.isNumberLiteral() ? type.value : undefined;
  }

  /** The fields of an object literal, or of a constant that is one. Undefined unless each has a plain name. */
  #fields(node: ts.Expression | undefined): Map<string, ts.Expression> | undefined {
    const literal = node && this.#checker.getTypeAtLocation(node).getSymbol()?.valueDeclaration;
    if (node && ts.isObjectLiteralExpression(node) && node.properties.length === 0) return new Map();
    if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
    const fields = literal.properties.flatMap((field): [string, ts.Expression][] => {
      if (ts.isShorthandPropertyAssignment(field)) return [[field.name.text, field.name]];
      return ts.isPropertyAssignment(field) && 'text' in field.name
        ? [[field.name.text, field.initializer]]
        : [];
    });
    return fields.length === literal.properties.length ? new Map(fields) : undefined;
  }
}

/** As those of the lists, the trees and the drop-downs do. */
const takes_content = (constructor: ts.ConstructorDeclaration): boolean =>
  constructor.getSourceFile().fileName.startsWith(`${dirname(framework_entry)}/`) &&
  /^(content|columns)$/.test(constructor.parameters[0]?.name.getText() ?? '');

const without_gtype = (node: ts.Expression): ts.Expression =>
  ts.isPropertyAccessExpression(node) && node.name.text === '$gtype' ? node.expression : node;

function plain_type(name: string): Pick<OwnProperty, 'type' | 'kind'> | undefined {
  const [, type, kind] = PLAIN_TYPES.find(([names]) => names.test(name)) ?? [];
  return kind && { type, kind };
}

/** As in `Gtk-4.0.Box`, if that is in the typings of a library. */
function place_in_library(declaration: ts.ClassLikeDeclaration | ts.Declaration): string | undefined {
  const { fileName } = declaration.getSourceFile();
  const namespace = ts.findAncestor(declaration, ts.isModuleDeclaration)?.name.text;
  const version = /-([\d.]+)\.d\.ts$/.exec(basename(fileName))?.[1];
  if (!fileName.includes('/@girs/') || !namespace || !version) return undefined;
  return `${namespace}-${version}.${ts.getNameOfDeclaration(declaration)?.getText()}`;
}
