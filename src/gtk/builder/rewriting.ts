// Makes of a program's file the one that GtkBuilder gets.
import type { XmlElement } from '@rgrove/parse-xml';
import Gio from 'gi://Gio?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { class_of, describe, native_type_names } from '../../object/reflection.js';
import { require_settable } from '../containers/adwaita-guards.js';
import { escape_xml } from '../toolkit/xml.js';
import { ANCHOR_ID, anchor_xml, expose_anchor } from './anchor.js';
import {
  all_below,
  binding_of,
  children_of,
  is_bare_lookup,
  is_row_source,
  parent_of,
  type BuilderFile,
} from './builder-file.js';
import { closure_function } from './closures.js';
import { Edits } from './edits.js';
import { row_handler } from './handlers.js';
import { parse } from './parse.js';
import type { Link } from './scope.js';
import { MAX_FACTORIES } from './ui-limits.js';

type Classes = Record<string, { readonly $gtype: GObject.GType }>;

const ABSTRACT = 16; // G_TYPE_FLAG_ABSTRACT

/** The id that GtkBuilder has for an `<object>`, a `<template>` or a `<menu>`. */
export const id_of = ({ name, attributes, start }: XmlElement): string =>
  attributes[name === 'template' ? 'class' : 'id'] ?? `xfc-object-${start}`;

/** Gives a file real type names, an id for each object, and numbers for the names of functions. */
export class Rewriting {
  /** What those numbers stand for. */
  readonly links: Link[] = [];
  readonly xml: string;
  readonly #builder: Gtk.Builder;
  readonly #owner: Gtk.Widget;
  readonly #classes: Classes;

  constructor(builder: Gtk.Builder, owner: Gtk.Widget, file: BuilderFile, classes: Classes) {
    this.#builder = builder;
    this.#owner = owner;
    this.#classes = { ...classes, ...(file.template && { [file.template]: class_of(owner) }) };
    this.xml = this.#rewrite(file, 0);
  }

  /** @param depth in how many factories the file lies */
  #rewrite(file: BuilderFile, depth: number): string {
    const edits = new Edits(file.text);
    const elements = all_below(file.root);
    if (elements.some(is_closure)) edits.amend(file.root, {}, anchor_xml(this.#link(expose_anchor)));
    for (const element of elements) {
      const { name, attributes } = element;
      if (name === 'object' || name === 'template') {
        if (name === 'object') this.#require_buildable(element);
        const own = name === 'object' ? { id: id_of(element) } : { parent: undefined };
        edits.amend(element, { class: this.#real_name(attributes['class']), ...own });
      } else if (name === 'property') this.#rewrite_property(edits, element, depth);
      else if (name === 'binding' && has_closure(element)) edits.amend(element, { object: ANCHOR_ID });
      else if (/^(closure|lookup|constant|column)$/.test(name))
        this.#rewrite_typed(edits, element, this.#subject_of(binding_of(element), file, depth));
      else if (name === 'signal' && depth === 0)
        edits.replace(element, ''); // load_ui() makes connections that have an owner
      else if (name === 'signal')
        edits.amend(element, { handler: this.#link(row_handler(this.#owner, element, file.template ?? '')) });
    }
    return String(edits);
  }

  // Each of these would end the program.
  #require_buildable(object: XmlElement): void {
    const { class: name = '' } = object.attributes;
    const gtype = name && this.#gtype(name);
    if (!gtype) return;
    const what = `The UI file of ${describe(this.#owner)} has a ${name}`;
    const is_concrete =
      GObject.type_fundamental(gtype).name === 'GObject' && !GObject.type_test_flags(gtype, ABSTRACT);
    if (!is_concrete && !parent_of(object)?.attributes['internal-child'])
      throw new Error(`${what}, which cannot be made. Name a class that is not abstract.`);
    if (children_of(object, 'child').some(has_object) && !GObject.type_is_a(gtype, Gtk.Buildable.$gtype))
      throw new Error(`${what}, which cannot hold a <child>. Give the object to one of its properties.`);
  }

  #rewrite_typed(edits: Edits, element: XmlElement, subject: string | undefined): void {
    const type = this.#real_name(element.attributes['type']);
    if (!is_closure(element))
      edits.amend(element, { type }, subject && is_bare_lookup(element) ? escape_xml(subject) : '');
    else if (is_closure(parent_of(element)!)) edits.unwrap(element);
    else
      edits.amend(element, { type, function: this.#link(closure_function(this.#owner, element, subject)) });
  }

  /**
   * The id of what a binding is meant for, unless GtkBuilder sees to that. It is the template, but for a binding that
   * reads what only its own object can have.
   */
  #subject_of(binding: XmlElement | undefined, { template }: BuilderFile, depth: number): string | undefined {
    if (!binding) return undefined;
    const suits_owner = ({ attributes: { type = 'GObject' } }: XmlElement): boolean =>
      GObject.type_is_a(class_of(this.#owner).$gtype, this.#gtype(type) ?? GObject.TYPE_OBJECT);
    const is_templates =
      template && (depth > 0 || all_below(binding).filter(is_bare_lookup).every(suits_owner));
    const [named, own] = [binding.attributes['object'], id_of(parent_of(binding)!)];
    if (has_closure(binding)) return named ?? (is_templates ? template : own);
    return !named && is_templates && depth === 0 && own !== template ? template : undefined;
  }

  #rewrite_property(edits: Edits, property: XmlElement, depth: number): void {
    const holder = parent_of(property)!;
    const [name = '', class_name = ''] = [property.attributes['name'], holder.attributes['class']];
    const is_owners = holder.name === 'template' && depth === 0;
    require_settable(is_owners ? native_type_names(this.#owner)[0]! : class_name, name);

    if (is_row_source(property)) return edits.replace(property, this.#rows_property(property, depth));
    const text =
      property.children.length === 1 && property.children[0]!.type === 'text' && property.text.trim();
    if (text && Object.hasOwn(this.#classes, text) && this.#holds_type(class_name, name))
      edits.replace(property, property_xml(name, this.#real_name(text)));
  }

  #rows_property(source: XmlElement, depth: number): string {
    const what = `A factory in the UI file of ${describe(this.#owner)}`;
    if (depth === MAX_FACTORIES) throw new RangeError(`${what} lies in itself, or in ${depth} others.`);
    const xml = source.attributes['name'] === 'bytes' ? source.text : read_resource(source.text, what);
    return property_xml('bytes', this.#rewrite(parse(xml, what), depth + 1));
  }

  #holds_type(class_name: string, property: string): boolean {
    const gtype = this.#gtype(class_name);
    const spec = gtype && (GObject.Object.find_property.call(gtype, property) as GObject.ParamSpec | null);
    return spec?.value_type.name === 'GType';
  }

  #real_name<Name extends string | undefined>(name: Name): Name | string {
    return name !== undefined && Object.hasOwn(this.#classes, name) ? this.#classes[name]!.$gtype.name : name;
  }

  #gtype(name: string): GObject.GType | null {
    return this.#builder.get_type_from_name(this.#real_name(name));
  }

  #link(link: Link): string {
    return String(this.links.push(link) - 1);
  }
}

const is_closure = ({ name }: XmlElement): boolean => name === 'closure';
const has_object = (child: XmlElement): boolean => children_of(child, 'object').length > 0;
const has_closure = (binding: XmlElement): boolean => all_below(binding).some(is_closure);

const property_xml = (name: string, text: string): string =>
  `<property name="${escape_xml(name)}">${escape_xml(text)}</property>`;

function read_resource(path: string, what: string): string {
  try {
    return new TextDecoder().decode(Gio.resources_lookup_data(path, Gio.ResourceLookupFlags.NONE).toArray());
  } catch (cause) {
    throw new Error(`${what} needs the resource ${path}. Import a .gresource.xml that lists it.`, { cause });
  }
}
