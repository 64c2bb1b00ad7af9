// Gives the constructors in ts-for-gir's typings their positional forms, and takes away what GJS would drop or refuse.
import { forms_of } from './constructor-forms.js';
import { qualified, type GirType, type GirTypes } from './gir-types.js';
import type { Form } from './listed-forms.js';

/** The start of a class or an interface, or a line of the library itself. */
const TOP_LEVEL = /^(?= {4}\w)/m;
const CLASS = /^ {4}(?:abstract )?class (\w+)/;
const OF_OBJECT = /^ {8}constructor\(properties\?: Partial<(.*)>, \.\.\.args: any\[\]\);$/m;
const OF_STRUCT = /^ {8}constructor\(properties\?: Partial<\{([^}]*)\}>\);$/m;
const OF_INTERFACE = /^( {8}new )\(\)(?=: \w+; \/\/ This allows)/gm;

/** A `new` of these crashes: the first is GJS's own, and the function of the second is broken in GTK 4.18. */
const CRASHING = ['Gio.DBusExportedObject', 'Gtk.AccessibleList'];

/** The keywords that are also names of properties. */
const KEYWORD = /\b(case|class|default|enum|export|function|import|in|new|switch|var)(?=\??:)/g;

// An object whose members are all optional fits whatever has one of them, as an adjustment has a spin button's "value".
const HELPERS = `
    namespace Construction {
        /** This is an object of properties, and not a GObject, a function, a string or an array. */
        interface Plain { $signals?: never; [Symbol.hasInstance]?: never; [Symbol.iterator]?: never }
        type Partial<Properties> = { [Name in keyof Properties]?: Properties[Name] } & Plain;
        /** For a class without properties, whose subclass may have some. */
        type Open = { [name: string]: any } & Plain;
    }
`;

/** The `declarations` of `library`, with constructors that work if they compile. */
export function with_constructors(declarations: string, library: string, types: GirTypes): string {
  const parts = declarations.split(TOP_LEVEL).map((part) => {
    const [, name] = CLASS.exec(part) ?? [];
    const type = name ? types.get(`${library}.${name}`) : undefined;
    if (CRASHING.includes(`${library}.${name}`)) return as_abstract(part);
    if (!type) return part;
    const overloads = forms_of(types, type.name).map(overload).join('');
    // The one for properties stays last, where ConstructorParameters<> finds it.
    if (OF_OBJECT.test(part))
      return part.replace(
        OF_OBJECT,
        (_all, properties: string) => overloads + of_object(types, type, properties),
      );
    if (type.kind === 'class') return /^ +constructor\(/m.test(part) ? part : of_fundamental(part);
    if (!type.xml.includes('<constructor ') && !can_allocate(types, type))
      return OF_STRUCT.test(part) || !/^ +constructor\(/m.test(part) ? as_abstract(part) : part;
    return part.replace(OF_STRUCT, (_all, fields: string) => overloads + of_struct(type, fields));
  });
  const text = parts.join('').replace(OF_INTERFACE, '$1(an_interface_has_no_constructor: { $never: never })');
  if (library === 'GObject') return text.replace(/^export namespace GObject \{\n/m, `$&${HELPERS}`);
  // The framework's own widgets take these as they are.
  const widget = /^ {4}namespace Widget \{$[^]*?^ {8}interface ConstructorProps .*\{\n/m;
  return library === 'Gtk' ? text.replace(widget, '$&            $$signals?: never;\n') : text;
}

function overload({ parameters, doc }: Form): string {
  const typed = parameters.replace(/\bGType\b/g, 'GObject.GTypeInput').replace(KEYWORD, '$1_');
  return `        /** ${doc} */\n        constructor(${typed});\n`;
}

// The rest is for a subclass that hands on its own "...args: any[]".
function of_object(types: GirTypes, type: GirType, properties: string): string {
  const has_properties = types.lineage(type).some(({ xml }) => xml.includes('<property '));
  const first = has_properties ? `Partial<${properties}>` : 'Open';
  return `        constructor(properties?: GObject.Construction.${first}, ...nothing: undefined[]);`;
}

/** GJS copies a struct of the same type, and sets only the fields that are no pointers. */
function of_struct(struct: GirType, declared: string): string {
  const names = fields_of(struct).flatMap(({ name, is_pointer, is_array }) =>
    is_pointer || is_array ? [] : name,
  );
  const writable = [...declared.matchAll(/(\w+): [^;]+;/g)].filter(([, name = '']) => names.includes(name));
  const type =
    writable.length > 0
      ? `Partial<{ ${writable.map(([field]) => field).join(' ')} }> & { $signals?: never }`
      : `${struct.name} | Record<string, never>`;
  return `        constructor(properties?: ${type});`;
}

function fields_of({
  xml,
}: GirType): { name: string; type: string; is_pointer: boolean; is_array: boolean }[] {
  return Array.from(
    xml.matchAll(/<field name="(\w+)"[^>]*>([^]*?)<\/field>/g),
    ([, name = '', body = '']) => ({
      name,
      type: body.includes('<callback') ? 'GObject.Callback' : (/<type name="([\w.]+)"/.exec(body)?.[1] ?? ''),
      is_pointer: /c:type="[^"]*(\*|gpointer)/.test(body),
      is_array: body.includes('<array'),
    }),
  );
}

/** Whether GJS can make `struct` without a C function. */
function can_allocate(types: GirTypes, struct: GirType): boolean {
  const fields = fields_of(struct);
  return (
    fields.length > 0 &&
    fields.every(({ type, is_pointer }) => {
      const inner = types.get(qualified(struct, type));
      if (type === 'GObject.Callback' || inner?.kind === 'callback') return false;
      return is_pointer || inner?.kind !== 'record' || can_allocate(types, inner);
    })
  );
}

/** For a class that is no GObject, such as an expression, GJS calls the C function. */
function of_fundamental(part: string): string {
  const parameters = /^ {8}static \["new"\]\((.*)\): /m.exec(part)?.[1];
  // One with a callback is left to its static function, for which the bundler prepares.
  return parameters === undefined || /Closure|Callback/.test(parameters)
    ? as_abstract(part)
    : part.replace('\n', () => `\n        constructor(${parameters});\n`);
}

const as_abstract = (part: string): string => part.replace(/^ {4}class/, '    abstract class');
