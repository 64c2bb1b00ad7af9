import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { framework_entry } from '../support/paths.js';
import type { TypeProperties } from '../typings/properties.js';
import { canonical } from '../ui-files/own-classes.js';
import { name_of, nodes_in, package_of } from './check.js';

/** A type with all that it extends or implements. */
export interface Lineage {
  /** Those of libraries, as in `Gtk.Widget`. */
  native: string[];
  /** Those that are written in JavaScript. */
  classes: ts.ClassLikeDeclaration[];
}

/** As `Gtk.Button`, which only adds constructors, and so is also the type of GTK's own subclasses. */
const is_facade = (klass: ts.ClassLikeDeclaration): boolean =>
  klass.members.some(
    (member) => ts.isClassStaticBlockDeclaration(member) && member.getText().includes('as_facade('),
  );

/** Knows the GObject properties of a program's types. */
export class Properties {
  readonly #program: ts.Program;
  readonly #sources: ts.SourceFile[];
  readonly #types: Record<string, TypeProperties | undefined>;
  #specs: (string | undefined)[] | undefined;

  constructor(program: ts.Program, sources: ts.SourceFile[], project: string) {
    this.#program = program;
    this.#sources = sources;
    const text = readFileSync(join(project, '.xfc/types/properties.json'), 'utf8');
    this.#types = JSON.parse(text) as Record<string, TypeProperties>;
  }

  lineage(type: ts.Type): Lineage {
    const checker = this.#program.getTypeChecker();
    const [native, classes] = [new Set<string>(), new Set<ts.ClassLikeDeclaration>()];
    const pending = new Set([type]);
    for (const each of pending) {
      const apparent = checker.getApparentType(each);
      const symbol = apparent.getSymbol();
      const declarations = symbol?.declarations ?? [];
      const namespace = declarations.find(package_of)?.parent.parent;
      if (apparent.isUnionOrIntersection()) apparent.types.forEach((part) => pending.add(part));
      else if (namespace && ts.isModuleDeclaration(namespace))
        native.add(`${namespace.name.text}.${symbol?.name}`);
      else if (symbol) {
        for (const klass of declarations.filter(ts.isClassLike)) if (!is_facade(klass)) classes.add(klass);
        checker
          .getDeclaredTypeOfSymbol(symbol)
          .getBaseTypes()
          ?.forEach((base) => pending.add(base));
      }
    }
    return { native: this.#with_bases([...native]), classes: [...classes] };
  }

  /** The lineage of all the classes that an object of this one may really be of. */
  below({ native, classes }: Lineage): Lineage {
    const checker = this.#program.getTypeChecker();
    const is_mixin = ({ heritageClauses }: ts.ClassLikeDeclaration): boolean => {
      const base = heritageClauses?.[0]?.types[0]?.expression;
      return base !== undefined && checker.getTypeAtLocation(base).isTypeParameter();
    };
    // A mixin may be laid over any class below the one that it asks for.
    const needed = classes.some(is_mixin) ? [] : classes;
    const has_all = (names: string[]): boolean => native.every((name) => names.includes(name));
    const files = this.#program.getSourceFiles();
    const written = nodes_in(files, ts.isClassLike, /\bextends\b/)
      .flatMap((klass) => (klass.heritageClauses?.length ? checker.getTypeAtLocation(klass) : []))
      .map((type) => this.lineage(type))
      .filter((other) => has_all(other.native) && needed.every((klass) => other.classes.includes(klass)));
    const of_libraries =
      needed.length > 0 ? [] : Object.keys(this.#types).map((name) => this.#with_bases([name]));
    return {
      native: [
        ...new Set([native, ...of_libraries.filter(has_all), ...written.map((each) => each.native)].flat()),
      ],
      classes: [...new Set([...classes, ...written.flatMap((each) => each.classes)])],
    };
  }

  /** The names of the properties of these types. */
  names({ native, classes }: Lineage): string[] {
    const of_libraries = this.#tables(native).flatMap(({ writable, read_only }) => [
      ...writable,
      ...read_only,
    ]);
    return [...of_libraries, ...this.#declared(classes)];
  }

  is_read_only({ native, classes }: Lineage, name: string): boolean {
    const tables = this.#tables(native);
    return (
      tables.some(({ read_only }) => read_only.includes(name)) &&
      !tables.some(({ writable }) => writable.includes(name)) &&
      !this.#declared(classes).includes(name)
    );
  }

  /** Whether an object of this type may well have properties that neither the GIR files nor the sources show. */
  is_open({ native, classes }: Lineage): boolean {
    if (classes.length > 0) return this.#spec_names().includes(undefined);
    const [nearest = ''] = native;
    if (native.includes('Gtk.Widget')) return false;
    return nearest === 'GObject.Object' || (this.#types[nearest]?.is_abstract ?? true);
  }

  #tables(native: string[]): TypeProperties[] {
    return native.flatMap((name) => this.#types[name] ?? []);
  }

  #with_bases(native: string[]): string[] {
    const all = new Set(native);
    for (const name of all) this.#types[name]?.bases.forEach((base) => all.add(base));
    return [...all];
  }

  // A ParamSpec may be made anywhere, so each counts for any class. Of a package's class, each field may be a property.
  #declared(classes: ts.ClassLikeDeclaration[]): string[] {
    const members = classes.flatMap((klass) => {
      const file = klass.getSourceFile();
      const is_own =
        this.#sources.includes(file) && !file.fileName.startsWith(`${dirname(framework_entry)}/`);
      return klass.members.filter(
        (member) =>
          (ts.isPropertyDeclaration(member) || ts.isAccessor(member)) &&
          (!is_own || ts.getDecorators(member)),
      );
    });
    const names = [...members.map(name_of), ...(classes.length > 0 ? this.#spec_names() : [])];
    return names.flatMap((name) => (name ? canonical(name) : []));
  }

  /** The name in each call that makes a ParamSpec, or undefined where that is computed. */
  #spec_names(): (string | undefined)[] {
    const checker = this.#program.getTypeChecker();
    return (this.#specs ??= nodes_in(this.#sources, ts.isCallExpression, /ParamSpec|param_spec_/)
      .filter(({ expression }) => /(\bParamSpec\s*\.\s*|\bparam_spec_)\w+$/.test(expression.getText()))
      .map(({ arguments: [name] }) => name && checker.getTypeAtLocation(name))
      .map((type) => (type?.isStringLiteral() ? type.value : undefined)));
  }
}
