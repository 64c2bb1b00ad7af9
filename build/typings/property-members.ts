// A property_NAME() for each property of each class and interface.
import ts from 'typescript';
import type { Library } from './library.js';
import type { TypeProperties } from './properties.js';

/** Declares those of all `libraries` at once, since a class must agree with what it derives from. */
export class PropertyMembers {
  readonly #properties: Record<string, TypeProperties>;
  readonly #types = new Map<string, ts.ClassDeclaration | ts.InterfaceDeclaration>();
  /** Each `Type.member` that the type, or one below it, has for another purpose. */
  readonly #taken = new Set<string>();

  constructor(libraries: Library[], properties: Record<string, TypeProperties>) {
    this.#properties = properties;
    for (const library of libraries)
      for (const [name, type] of library.types) this.#types.set(`${library.name}.${name}`, type);
    // Gio.PropertyAction has a property_name of its own, and must still be a Gio.Action, which has a name.
    for (const type of this.#types.keys())
      for (const { name } of this.#types.get(type)?.members ?? [])
        if (name && ts.isIdentifier(name) && name.text.startsWith('property_'))
          for (const each of this.#lineage(type)) this.#taken.add(`${each}.${name.text}`);
  }

  /** The lines of the file for `library`. */
  of(library: Library): string[] {
    const module = library.module.toLowerCase();
    const interfaces = [...library.types].flatMap(([name, { typeParameters }]) => {
      const members = this.#members(`${library.name}.${name}`);
      const parameters = typeParameters ? `<${typeParameters.map((node) => node.getText()).join(', ')}>` : '';
      return members.length > 0 ? [`interface ${name}${parameters} {`, ...members, '}'] : [];
    });
    return [
      "import type { PropertyProxy } from 'xfc-gjs';",
      ...library.imports,
      `declare module '@girs/${module}/${module}' { namespace ${library.name} {`,
      ...interfaces,
      '} }',
    ];
  }

  /** `type`, and then all that it derives from or implements. */
  #lineage(type: string): string[] {
    const above = this.#properties[type]?.bases.flatMap((base) => this.#lineage(base)) ?? [];
    return [...new Set([type, ...above])];
  }

  #names(type: string): string[] {
    const { writable = [], read_only = [] } = this.#properties[type] ?? {};
    return [...writable, ...read_only];
  }

  #members(type: string): string[] {
    const is_class = (each: string): boolean =>
      this.#types.get(each)?.kind === ts.SyntaxKind.ClassDeclaration;
    const lineage = this.#lineage(type);
    // A class inherits these members from its parent, but only promises to have those of its interfaces.
    const parent = this.#properties[type]?.bases.find(is_class);
    const inherited = parent ? this.#lineage(parent) : [];
    const names = lineage.filter((each) => !inherited.includes(each)).flatMap((each) => this.#names(each));

    return [...new Set(names)].flatMap((name) => {
      const member = `property_${name.replaceAll('-', '_')}`;
      if (this.#taken.has(`${type}.${member}`)) return [];
      // One overload for each that has the property, the nearest first, so that the class fits all of them.
      return lineage
        .filter((each) => this.#types.has(each) && this.#names(each).includes(name))
        .map((each) => `${member}(): ${this.#proxy(each, name, each === type)};`);
    });
  }

  #proxy(type: string, name: string, is_own: boolean): string {
    const { read_only, construct_only, write_only } = this.#properties[type]!;
    const lacks = [
      ...(read_only.includes(name) || construct_only.includes(name) ? ["'set'"] : []),
      ...(write_only.includes(name) ? ["'get'"] : []),
    ];
    const proxy = `PropertyProxy<${this.#value(type, name.replaceAll('-', '_'), is_own)}>`;
    return lacks.length > 0 ? `Omit<${proxy}, ${lacks.join(' | ')}>` : proxy;
  }

  #value(type: string, name: string, is_own: boolean): string {
    const { members, typeParameters } = this.#types.get(type)!;
    const has_accessor = members.some((member) => ts.isAccessor(member) && member.name.getText() === name);
    const parameters =
      is_own && typeParameters ? `<${typeParameters.map((each) => each.name.text).join()}>` : '';
    // The typings have no accessor where a method has its name.
    return `${type}${has_accessor ? parameters : '.ConstructorProps'}['${name}']`;
  }
}
