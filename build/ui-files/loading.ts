import ts from 'typescript';
import type { Kind } from '../../src/gtk/builder/facts.js';
import type { InstalledGtk } from './installed-gtk.js';
import type { UiModel } from './model.js';
import type { OwnClasses } from './own-classes.js';
import { UiClass } from './ui-class.js';

/** What all the checks of a program share. */
export interface Context {
  checker: ts.TypeChecker;
  gtk: InstalledGtk;
  own_classes: OwnClasses;
  /** The UI file that a resource is made from. It is null if the program surely has no such resource. */
  resource(path: string): UiModel | null | undefined;
}

/** A value that a method is called with. */
export type Argument = ts.Type | Kind;

/** One call of load_ui(): its owner, and the classes that its file can name. */
export class Loading {
  readonly context: Context;
  readonly #checker: ts.TypeChecker;
  readonly #call: ts.CallExpression;
  readonly #owner: ts.Type;
  readonly #passed: ts.Type | undefined;
  readonly #library_classes: ts.Type;
  readonly #template: string | undefined;

  /** @param declaration what "xfc check" has written for the file `model` */
  constructor(context: Context, call: ts.CallExpression, model: UiModel, declaration: ts.SourceFile) {
    const checker = (this.#checker = context.checker);
    const [owner, , classes] = call.arguments.map((argument) => checker.getTypeAtLocation(argument));
    this.context = context;
    this.#call = call;
    this.#owner = checker.getApparentType(owner!);
    this.#passed = classes;
    this.#library_classes = checker.getTypeAtLocation(
      declaration.statements.find(ts.isInterfaceDeclaration)!,
    );
    this.#template = model.template;
  }

  get owner(): UiClass {
    return this.#class_of(this.#owner);
  }

  /** Undefined if there is no such type. */
  class_named(name: string): UiClass | undefined {
    if (name === this.#template) return this.owner;
    const passed = this.member(this.#passed, name);
    const own = passed ? this.#instance_of(passed) : this.context.own_classes.registered.get(name);
    if (own) return this.#class_of(own);
    const native = this.context.gtk.type(name);
    if (native === null) return undefined;
    const type = this.member(this.#library_classes, name);
    return new UiClass({ name: type ? this.name_of(type) : (native?.name ?? name), type, native });
  }

  member(type: ts.Type | undefined, name: string): ts.Type | undefined {
    const symbol = type && this.#checker.getPropertyOfType(type, name);
    return symbol && this.#checker.getNonNullableType(this.#checker.getTypeOfSymbol(symbol));
  }

  name_of(type: ts.Type): string {
    return this.#checker.typeToString(type);
  }

  /** The owner's method `name`, if it has one by the time of the call. */
  method(name: string): ts.Type | undefined {
    const type = this.member(this.#owner, name);
    const is_callable = type && (type.getCallSignatures().length > 0 || type.flags & ts.TypeFlags.Any);
    return is_callable && !this.is_set_too_late(name) ? type : undefined;
  }

  /** Whether `name` is a field below the one that the call is in. */
  is_set_too_late(name: string): boolean {
    const field = this.#checker.getPropertyOfType(this.#owner, name)?.valueDeclaration;
    const place = ts.findAncestor(this.#call, (node) => ts.isClassElement(node) || ts.isFunctionLike(node));
    if (!field || !ts.isPropertyDeclaration(field) || !field.initializer) return false;
    return place?.parent === field.parent && ts.isPropertyDeclaration(place) && place.pos < field.pos;
  }

  /** Whether `method` can be called with `args`, and gives a `result`. It may have fewer parameters. */
  fits(method: ts.Type, args: Argument[], result: Argument = 'other'): boolean {
    const signatures = method.getCallSignatures();
    const fits = (signature: ts.Signature): boolean =>
      parameters_of(signature).every((parameter, index) => {
        const argument = args[index];
        if (argument === undefined) return this.#checker.isOptionalParameter(parameter);
        return this.#may_be(argument, this.#checker.getTypeAtLocation(parameter));
      }) && this.#may_be(result, signature.getReturnType());
    return signatures.length === 0 || signatures.some(fits);
  }

  // As with any method, a parameter may be narrower than what it gets.
  #may_be(value: Argument, type: ts.Type): boolean {
    const checker = this.#checker;
    const wanted = checker.getNonNullableType(type);
    if (
      value === 'other' ||
      type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter)
    )
      return true;
    if (value === 'object')
      return (wanted.isUnion() ? wanted.types : [wanted]).some(({ flags }) => !(flags & PRIMITIVE));
    const plain = {
      string: checker.getStringType(),
      number: checker.getNumberType(),
      boolean: checker.getBooleanType(),
    };
    const given = typeof value === 'string' ? plain[value] : value;
    if (given.flags & ts.TypeFlags.Void) return true;
    const bare = checker.getNonNullableType(given);
    return checker.isTypeAssignableTo(bare, wanted) || checker.isTypeAssignableTo(wanted, bare);
  }

  // What registerClass() returns may have no "prototype".
  #instance_of(klass: ts.Type): ts.Type {
    const prototype = this.member(klass, 'prototype');
    if (prototype && !(prototype.flags & ts.TypeFlags.Any)) return prototype;
    return klass.getConstructSignatures()[0]?.getReturnType() ?? klass;
  }

  #class_of(type: ts.Type): UiClass {
    const own = this.context.own_classes.read(type);
    const native = (own.base && this.context.gtk.type(own.base)) || undefined;
    return new UiClass({ name: this.name_of(type), type, native, own });
  }
}

const { StringLike, NumberLike, BooleanLike, VoidLike } = ts.TypeFlags;
const PRIMITIVE = StringLike | NumberLike | BooleanLike | VoidLike;

/** Those before a rest parameter. */
export const parameters_of = (signature: ts.Signature): ts.ParameterDeclaration[] =>
  signature.parameters
    .map(({ valueDeclaration }) => valueDeclaration)
    .filter(
      (node) => node !== undefined && ts.isParameter(node) && !node.dotDotDotToken,
    ) as ts.ParameterDeclaration[];
