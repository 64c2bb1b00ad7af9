import type GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { class_of, describe } from '../../object/reflection.js';
import { with_construction_errors } from '../../object/registration.js';
import { note_built } from '../lifetime/built-widgets.js';
import { adopt } from '../lifetime/records.js';
import { require_type } from '../toolkit/misuse.js';
import type { BuilderFile } from './builder-file.js';
import { connect_handler } from './handlers.js';
import { parse } from './parse.js';
import { id_of, Rewriting } from './rewriting.js';
import { scope_of } from './scope.js';

/** The program's own classes that a UI file uses, by the names that it has for them. */
type Classes = Record<string, { readonly $gtype: GObject.GType; readonly prototype: GObject.Object }>;

/** An imported UI file. `xfc check` gives it its objects by id: a type, or the name of a class of the program's. */
export type UiFile<Objects> = string & { readonly objects?: Objects };

/** The objects of a UI file by their ids, each with the type of its class. */
type Loaded<Objects, Own extends Classes> = {
  readonly [Id in keyof Objects]: Objects[Id] extends string ? Own[Objects[Id]]['prototype'] : Objects[Id];
};

/**
 * Builds a GtkBuilder or Blueprint file, and returns its objects by id. `owner` is the file's template, if it has one,
 * and its methods are the file's signal handlers and the functions of its closures, inside list item factories too.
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
  const parsed = parse(file, `The UI file of ${describe(owner)}`);
  const builder = build(owner, parsed, classes);

  const objects: Record<string, unknown> = {};
  for (const { element, signals } of parsed.declared) {
    const object = builder.get_object(id_of(element)) ?? owner;
    if (object instanceof Gtk.Widget) note_built(object);
    else adopt(owner, object);
    for (const signal of signals) {
      const id = signal.attributes['object'];
      connect_handler(owner, object, signal, id ? builder.get_object(id) : null);
    }
    if (element.attributes['id']) objects[element.attributes['id']] = object;
  }
  return objects as Loaded<Objects, Own>;
}

function build(owner: Gtk.Widget, file: BuilderFile, classes: Classes): Gtk.Builder {
  const builder = new Gtk.Builder();
  const { xml, links } = new Rewriting(builder, owner, file, classes);
  if (links.length > 0) builder.set_scope(scope_of(links));
  const { $gtype } = class_of(owner);
  if (file.template && file.template !== $gtype.name) builder.expose_object(file.template, owner);
  with_construction_errors(() => add_objects(builder, owner, file, xml));
  return builder;
}

function add_objects(builder: Gtk.Builder, owner: Gtk.Widget, file: BuilderFile, xml: string): void {
  try {
    if (file.template) builder.extend_with_template(owner, class_of(owner).$gtype, xml, -1);
    else builder.add_from_string(xml, -1);
  } catch (error) {
    const said = (error as Error).message.replace(/^[^:]*:(\d+):\d+:? /, 'line $1: ').replace(/\.$/, '');
    const cure = /(object|Invalid) type/.test(said) ? ' Check its name, or pass the class to load_ui().' : '';
    throw new Error(`In the UI file of ${describe(owner)}, ${said}.${cure} "xfc check" tells more.`, {
      cause: error,
    });
  }
}
