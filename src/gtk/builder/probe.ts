// A program that "xfc check" runs, with no display. It answers the questions in the file that it is given.
import gi from 'gi';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import type { Answers, Kind, PropertyFacts, Question, SignalFacts, TypeFacts } from './facts.js';

const ABSTRACT = 16; // G_TYPE_FLAG_ABSTRACT

const builder = new Gtk.Builder();

function find_type(name: string): GObject.GType | null {
  const [, library, version, member = ''] = /^(\w+)-([\d.]+)\.(\w+)$/.exec(name) ?? [];
  if (!library) return builder.get_type_from_name(name);
  const members = gi.require(library, version) as Partial<Record<string, { $gtype?: GObject.GType }>>;
  const type = members[member]?.$gtype;
  return type ? builder.get_type_from_name(type.name) : null; // which also sets its class up
}

function kind_of(type: GObject.GType): Kind {
  const { name } = GObject.type_fundamental(type);
  if (name === 'gchararray') return 'string';
  if (name === 'gboolean') return 'boolean';
  if (/^(gu?(int|int64|long|char)|gfloat|gdouble|GEnum|GFlags)$/.test(name)) return 'number';
  return name === 'GObject' || name === 'GInterface' ? 'object' : 'other';
}

const is_interface = (type: GObject.GType): boolean => GObject.type_is_a(type, GObject.TYPE_INTERFACE);

function specs_of(type: GObject.GType): GObject.ParamSpec[] {
  if (kind_of(type) !== 'object') return [];
  if (!is_interface(type)) return GObject.Object.list_properties.call(type);
  return GObject.Object.interface_list_properties(GObject.type_default_interface_ref(type));
}

function property_facts({ value_type, flags }: GObject.ParamSpec): PropertyFacts {
  return {
    type: value_type.name,
    kind: kind_of(value_type),
    is_readable: Boolean(flags & GObject.ParamFlags.READABLE),
    is_writable: Boolean(flags & GObject.ParamFlags.WRITABLE),
    is_construct_only: Boolean(flags & GObject.ParamFlags.CONSTRUCT_ONLY),
  };
}

function signal_facts(id: number): [string, SignalFacts] {
  const { signal_name, n_params, signal_flags } = GObject.signal_query(id);
  const is_detailed = Boolean(signal_flags & GObject.SignalFlags.DETAILED);
  return [signal_name, { arguments: n_params, is_detailed }];
}

function type_facts(type: GObject.GType): TypeFacts {
  const kind = kind_of(type);
  const types = [type, ...GObject.type_interfaces(type)];
  for (let base = GObject.type_parent(type); base; base = GObject.type_parent(base)) types.push(base);
  const specs = specs_of(type);
  const signals = kind === 'object' && !is_interface(type) ? types.flatMap(GObject.signal_list_ids) : [];
  return {
    name: type.name,
    kind,
    is_a: types.map(({ name }) => name),
    is_interface: is_interface(type),
    is_abstract: GObject.type_test_flags(type, ABSTRACT),
    properties: Object.fromEntries(specs.map((spec) => [spec.name, property_facts(spec)])),
    signals: Object.fromEntries(signals.map(signal_facts)),
  };
}

function fault_of(type: GObject.GType, text: string, property: string | undefined): string | null {
  const spec = property ? specs_of(type).find(({ name }) => name === property) : undefined;
  try {
    const [, value] = spec
      ? builder.value_from_string(spec, text)
      : builder.value_from_string_type(type, text);
    return spec && is_out_of_range(spec, value) ? `${text.trim()} is out of its range` : null;
  } catch (error) {
    return error instanceof GLib.Error ? error.message : null; // any other is a value that GJS cannot hold
  }
}

function is_out_of_range(spec: GObject.ParamSpec, number: unknown): boolean {
  const name = /^g(u?int|float|double)$/.exec(spec.value_type.name)?.[1];
  if (!name) return false;
  const value = new GObject.Value();
  value.init(spec.value_type);
  value[`set_${name as 'int'}`](number as number);
  return GObject.param_value_validate(spec, value);
}

function answer(question: Question): Answers[keyof Answers] {
  if (question[0] === 'version') return Gtk.get_minor_version();
  const type = find_type(question[1]);
  return type && (question[0] === 'type' ? type_facts(type) : fault_of(type, question[2], question[3]));
}

const [file = ''] = System.programArgs;
const questions = JSON.parse(new TextDecoder().decode(GLib.file_get_contents(file)[1])) as Question[];
GLib.file_set_contents(file, JSON.stringify(questions.map(answer)));
