// The positional forms of a class's constructor. The typings and the bundler both take them from here.
import { qualified, type GirType, type GirTypes } from './gir-types.js';
import { LISTED_FORMS, WITHOUT_FORMS, type Form } from './listed-forms.js';

interface Value {
  name: string;
  /** As a form has it. It is missing if no form can have it. */
  type: string | undefined;
}

interface Parameter extends Value {
  nullable: boolean;
}

/** Parameters that are named quite unlike their properties, in any class. */
const SYNONYMS: Partial<Record<string, string>> = {
  app: 'application',
  fontname: 'font',
  parent: 'transient_for',
  str: 'text',
};

const NUMBER = /^g(u?(int(8|16|32|64)?|long|short)|s?size|float|double)$/;
const PLAIN_TYPES: Partial<Record<string, string>> = { utf8: 'string', gboolean: 'boolean', GType: 'GType' };

/** Those of the class or struct `name`, as in `Gtk.Frame`. The first that fits a call is taken. */
export function forms_of(types: GirTypes, name: string): Form[] {
  const type = types.get(name);
  if (!type || WITHOUT_FORMS.includes(name)) return [];
  const forms = [...(LISTED_FORMS[name] ?? [])];
  for (const form of derived_forms(types, type))
    if (!forms.some((earlier) => hides(types, earlier, form))) forms.push(form);
  return forms;
}

/** A form for each C constructor that does no more than set a property from each parameter. */
function derived_forms(types: GirTypes, type: GirType): Form[] {
  if (type.kind !== 'class' || type.tag.includes('abstract="1"')) return [];
  const lineage = types.lineage(type);
  // An object that can fail to start needs a call after its construction.
  if (lineage.some(({ name }) => /^Gio\.(Async)?Initable$/.test(name))) return [];
  const [own = [], ...inherited] = lineage.map((each) => writable_properties(types, each));

  return [...type.xml.matchAll(/<constructor name="(\w+)"([^>]*)>([^]*?)<\/constructor>/g)].flatMap(
    ([, name = '', attributes = '', body = '']) => {
      if (/throws="1"|introspectable="0"/.test(attributes)) return [];
      const given = parameters_of(types, type, body);
      const parameters = given.flatMap((parameter) => {
        const property = property_for(parameter, own, inherited.flat());
        return property ? { ...parameter, name: property.name } : [];
      });
      const names = new Set(parameters.map((parameter) => parameter.name));
      if (names.size === 0 || names.size < given.length || says_more(name, [...given, ...parameters]))
        return [];
      return { parameters: signature(parameters), doc: `As \`${type.name}.${name}()\`.` };
    },
  );
}

/** Whether a function's name tells of more than its parameters, as `new_with_mnemonic` does. */
function says_more(name: string, parameters: Value[]): boolean {
  const subjects = /^new_(?:with|for|from)_(\w+)/.exec(name)?.[1]?.split('_and_');
  if (!subjects) return name !== 'new';
  return !subjects.every((subject) => parameters.some((parameter) => parameter.name.includes(subject)));
}

function property_for({ name, type }: Parameter, own: Value[], inherited: Value[]): Value | undefined {
  if (!type) return undefined;
  const fits = (property: Value): boolean => property.type === type;
  const named = (wanted?: string): Value | undefined =>
    [...own, ...inherited].find((property) => property.name === wanted && fits(property));
  // As "menu_model" for "model", or the class's one property that takes such an object.
  const alike = own.filter((property) => fits(property) && `_${property.name}_`.includes(`_${name}_`));
  const candidates = alike.length > 0 || !type.includes('.') ? alike : own.filter(fits);
  return named(name) ?? named(SYNONYMS[name]) ?? (candidates.length === 1 ? candidates[0] : undefined);
}

function writable_properties(types: GirTypes, owner: GirType): Value[] {
  return [...owner.xml.matchAll(/<property name="([\w-]+)"([^>]*)>([^]*?)<\/property>/g)]
    .filter(({ 2: attributes = '' }) => attributes.includes('writable="1"'))
    .map(([, name = '', , body = '']) => ({
      name: name.replaceAll('-', '_'),
      type: type_in(types, owner, body),
    }));
}

function parameters_of(types: GirTypes, owner: GirType, xml: string): Parameter[] {
  return Array.from(
    xml.matchAll(/<parameter\s+name="([^"]+)"([^>]*)>([^]*?)<\/parameter>/g),
    ([, name = '', attributes = '', body = '']) => ({
      name,
      type: attributes.includes('direction=') ? undefined : type_in(types, owner, body),
      nullable: attributes.includes('nullable="1"'),
    }),
  );
}

function type_in(types: GirTypes, owner: GirType, xml: string): string | undefined {
  const name = /<type name="([\w.]+)"/.exec(xml)?.[1];
  if (!name) return undefined;
  if (xml.includes('<array'))
    return name === 'utf8' && !/<array[^>]*length=/.test(xml) ? 'string[]' : undefined;
  if (NUMBER.test(name)) return 'number';
  const type = types.get(qualified(owner, name));
  // GJS has objects of its own for these.
  if (!type || /^(cairo\.|GObject\.(Closure|ParamSpec|Value)$)/.test(type.name)) return PLAIN_TYPES[name];
  return type.tag.includes('glib:type-name') ? type.name : undefined;
}

/** Those at the end that may be null may also be left out. */
function signature(parameters: Parameter[]): string {
  const required = Math.max(1, parameters.findLastIndex(({ nullable }) => !nullable) + 1);
  return parameters
    .map(
      ({ name, type, nullable }, index) =>
        `${name}${index < required ? '' : '?'}: ${type}${nullable ? ' | null' : ''}`,
    )
    .join(', ');
}

/** Whether a call that is meant for `later` could be taken for one of `earlier`. */
function hides(types: GirTypes, earlier: Form, later: Form): boolean {
  const [first = [], second = []] = [earlier, later].map(({ parameters }) =>
    Array.from(parameters.matchAll(/(\??): ([\w.[\]]+)/g), ([, optional, name = '']) => ({ optional, name })),
  );
  const is_kind_of = (name: string, base: string): boolean => {
    const type = types.get(name);
    if (type && !/^(enumeration|bitfield)$/.test(type.kind))
      return types.lineage(type).some((each) => each.name === base);
    return (
      name === base ||
      [name, base].every(
        (each) => each === 'number' || /^(enumeration|bitfield)$/.test(types.get(each)?.kind ?? ''),
      )
    );
  };
  const required = (list: typeof first): number => list.filter(({ optional }) => !optional).length;
  const count = Math.max(required(first), required(second));
  return (
    count <= Math.min(first.length, second.length) &&
    second.slice(0, count).every(({ name }, index) => is_kind_of(name, first[index]!.name))
  );
}
