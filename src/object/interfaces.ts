// The bundler calls this for a program that has "Base.implementing(…)". Its type is in build/typings/interfaces.ts.
import GObject from 'gi://GObject?version=2.0';
import { derivable } from './derivable.js';
import { define_methods, is_a, parent_class, type Class } from './reflection.js';
import {
  before_registration,
  define_facade,
  is_derivable,
  native_class_of,
  own_static,
} from './registration.js';

interface Interface {
  readonly $gtype: GObject.GType;
}

/** GLib calls these without a look at whether they are there. */
const LIST_MODEL_VFUNCS = ['vfunc_get_item_type', 'vfunc_get_n_items', 'vfunc_get_item'];

/** What each result of `implementing()` asks of the class that extends it. */
const promised = new WeakMap<Class, Interface[]>();

export function install_implementing(): void {
  define_methods(GObject.Object, { implementing });
  before_registration(declare_interfaces);
}

// The result has no GType, so that a template's parent is still the base.
function implementing(this: Class, ...interfaces: Interface[]): Class {
  for (const each of interfaces as (Partial<Interface> | undefined)[])
    if (!each?.$gtype || GObject.type_fundamental(each.$gtype) !== GObject.TYPE_INTERFACE)
      throw new TypeError(
        `implementing() takes interfaces such as Gio.ListModel, and ${each?.$gtype?.name ?? typeof each} is none.`,
      );

  const is_model = [this, ...interfaces].map(({ $gtype }) => is_a($gtype, 'GListModel'));
  const needed = is_model.indexOf(true) > 0 ? LIST_MODEL_VFUNCS : [];
  const base = is_derivable(this) ? this : derivable(this); // as for a class straight from gi://
  class Implementing extends base {
    constructor(...args: never[]) {
      if (new.target === Implementing)
        throw new TypeError('implementing() gives a base for a class. Extend it before you make an object.');
      const missing = needed.find((name) => !has_method(new.target, name, Implementing));
      if (missing)
        throw new TypeError(`${new.target.name} implements Gio.ListModel, so it needs a ${missing}().`);
      super(...args);
    }
  }
  define_facade(Implementing, native_class_of(base));
  promised.set(Implementing, [...(promised.get(this) ?? []), ...interfaces]);
  return Implementing;
}

// Not by a look-up, which would ask GJS for C's function.
function has_method(klass: Class, name: string, base: Class): boolean {
  if (klass === base) return false;
  return Object.hasOwn(klass.prototype, name) || has_method(parent_class(klass), name, base);
}

function declare_interfaces(twin: Class, parent_type: GObject.GType, klass: Class): void {
  const added = promised.get(parent_class(klass))?.filter(({ $gtype }) => !is_a(parent_type, $gtype.name));
  if (!added) return;
  const interfaces = [...new Set([...(own_static<Interface[]>(twin, GObject.interfaces) ?? []), ...added])];
  const prerequisites = ({ $gtype }: Interface): GObject.GType[] =>
    GObject.type_interface_prerequisites($gtype);

  for (const each of added)
    for (const { name } of prerequisites(each))
      if (!is_a(parent_type, name) && !interfaces.some(({ $gtype }) => $gtype.name === name))
        throw new TypeError(
          `${klass.name} cannot implement ${each.$gtype.name} unless it is a ${name}. Extend or implement that too.`,
        );
  // One that requires another has all of that one's prerequisites besides, and must come after it.
  interfaces.sort((a, b) => prerequisites(a).length - prerequisites(b).length);

  const properties = { ...own_static<Record<string, GObject.ParamSpec>>(twin, GObject.properties) };
  const has_property = (name: string): boolean =>
    Object.values(properties).some((spec) => spec.name === name) ||
    GObject.Object.find_property.call(parent_class(twin), name) !== null;
  // The typings have this static method as an instance's.
  const specs = GObject.ParamSpec as unknown as { override(name: string, base: object): GObject.ParamSpec };
  for (const each of added)
    for (const { name } of GObject.Object.interface_list_properties(
      GObject.type_default_interface_ref(each.$gtype),
    ))
      if (!has_property(name)) properties[name] = specs.override(name, each);

  Object.defineProperties(twin, {
    [GObject.interfaces]: { value: interfaces, configurable: true },
    [GObject.properties]: { value: properties, configurable: true },
  });
}
