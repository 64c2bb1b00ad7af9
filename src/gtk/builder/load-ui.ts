import type { XmlElement } from '@rgrove/parse-xml';
import type GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { find_signal } from '../../object/proxies.js';
import { class_of, describe, native_type_names } from '../../object/reflection.js';
import { mem_fun, type Callable } from '../../sigc/slot.js';
import { all_below, children_of, read_builder_file, with_plain_line_ends } from './builder-file.js';
import { excess_of } from './ui-limits.js';
import { require_settable } from '../containers/adwaita-guards.js';
import { note_built } from '../lifetime/built-widgets.js';
import { adopt } from '../lifetime/records.js';
import { require_type } from '../toolkit/misuse.js';
import { escape_xml } from '../toolkit/xml.js';

type Classes = Record<string, { readonly $gtype: GObject.GType; readonly prototype: GObject.Object }>;

/** An imported UI file. `xfc check` gives it its objects by id: a type, or the name of a class of the program's. */
export type UiFile<Objects> = string & { readonly objects?: Objects };

type Loaded<Objects, Own extends Classes> = {
  readonly [Id in keyof Objects]: Objects[Id] extends string ? Own[Objects[Id]]['prototype'] : Objects[Id];
};

/**
 * Builds a GtkBuilder or Blueprint file, and returns its objects by id. `owner` is the file's template, if it has one,
 * and its methods are the file's signal handlers.
 *
 * @param classes the program's own classes that the file uses, by the names that it has for them
 * @example private readonly ui = load_ui(this, window_ui, { Dial });
 */
export function load_ui<Objects, Own extends Classes>(
  owner: Gtk.Widget,
  file: UiFile<Objects>,
  classes: Own = {} as Own,
): Loaded<Objects, Own> {
  if (!(owner instanceof Gtk.Widget))
    throw new TypeError('load_ui() needs the widget that owns the file, and then the file.');
  require_type('The UI file', file, 'string');
  const { text, root, declared } = parsed.get(file) ?? parsed.set(file, parse(file, owner)).get(file)!;
  const template = declared.find(({ element }) => element.name === 'template')?.element.attributes['class'];
  const types = { ...classes, ...(template && { [template]: class_of(owner) }) };
  const ids = new Map(
    declared.map(({ element }, index) => [element, element.attributes['id'] ?? `xfc-object-${index}`]),
  );

  for (const { element } of declared) {
    const type_name = element.name === 'template' ? native_type_names(owner)[0] : element.attributes['class'];
    for (const { attributes } of children_of(element, 'property'))
      require_settable(type_name ?? '', attributes['name'] ?? '');
  }

  const builder = new Gtk.Builder();
  const xml = rewritten(text, all_below(root), types, ids);
  const { $gtype } = class_of(owner);
  if (template && template !== $gtype.name) builder.expose_object(template, owner);
  try {
    if (template) builder.extend_with_template(owner, $gtype, xml, -1);
    else builder.add_from_string(xml, -1);
  } catch (error) {
    const said = (error as Error).message.replace(/^[^:]*:(\d+):\d+ /, 'line $1: ');
    const cure = said.includes('object type') ? ' Check its name, or pass the class to load_ui().' : '';
    throw new Error(`In the UI file of ${describe(owner)}, ${said}.${cure} "xfc check" tells more.`, {
      cause: error,
    });
  }

  const objects: Record<string, unknown> = {};
  for (const { element, signals } of declared) {
    const object = element.name === 'template' ? owner : (builder.get_object(ids.get(element)!) ?? owner);
    if (object instanceof Gtk.Widget) note_built(object);
    else adopt(owner, object);
    for (const signal of signals) connect_handler(owner, object, signal);
    if (element.attributes['id']) objects[element.attributes['id']] = object;
  }
  return objects as Loaded<Objects, Own>;
}

type Parsed = ReturnType<typeof read_builder_file> & { text: string };

const parsed = new Map<string, Parsed>();

function parse(file: string, owner: Gtk.Widget): Parsed {
  const excess = excess_of(file);
  if (excess) throw new RangeError(`The UI file of ${describe(owner)} ${excess}`);
  const text = with_plain_line_ends(file);
  return { text, ...read_builder_file(text) };
}

/** The file with real type names, an id for each object, and no signals: GtkBuilder's own handlers would leak. */
function rewritten(
  file: string,
  elements: XmlElement[],
  types: Classes,
  ids: Map<XmlElement, string>,
): string {
  let [result, position] = ['', 0];
  for (const element of elements) {
    const { name, start } = element;
    const attributes = { ...element.attributes };
    const key =
      name === 'object' || name === 'template' ? 'class' : /^(lookup|constant|closure)$/.test(name) && 'type';
    if (name !== 'signal' && !key) continue;

    const type_name = key ? (attributes[key] ?? '') : '';
    if (key && Object.hasOwn(types, type_name)) attributes[key] = types[type_name]!.$gtype.name;
    if (name === 'object') attributes['id'] = ids.get(element)!;
    if (name === 'template') delete attributes['parent'];
    const old =
      name === 'signal' ? file.slice(start, element.end) : START_TAG.exec(file.slice(start, element.end))![0];
    const list = Object.entries(attributes).map(([name, value]) => ` ${name}="${escape_xml(value)}"`);
    // The line breaks stay, so that GtkBuilder's errors name the right lines.
    const breaks = old.replace(/[^\n]/g, '');
    result += file.slice(position, start);
    result +=
      name === 'signal' ? breaks : `<${name}${list.join('')}${breaks}${old.endsWith('/>') ? '/>' : '>'}`;
    position = start + old.length;
  }
  return result + file.slice(position);
}

const START_TAG = /^(?:[^>"']|"[^"]*"|'[^']*')*>/;

function connect_handler(owner: Gtk.Widget, object: GObject.Object, { attributes }: XmlElement): void {
  const { name = '', handler = '' } = attributes;
  const [signal_name = '', detail] = name.split('::');
  const signal = find_signal(object, signal_name.replaceAll('-', '_'));
  const method: unknown = Reflect.get(owner, handler);
  if (!signal)
    throw new Error(`The UI file connects to "${name}", and ${describe(object)} has no such signal.`);
  if (typeof method !== 'function')
    throw new Error(`The UI file needs a method ${handler}() in ${describe(owner)}.`);
  signal.connect(object, mem_fun(owner, method as Callable), detail);
}
