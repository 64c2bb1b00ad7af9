import type { XmlElement } from '@rgrove/parse-xml';
import { children_of, parent_of } from '../../src/gtk/builder/builder-file.js';
import type { Kind } from '../../src/gtk/builder/facts.js';
import { check_expression } from './check-expression.js';
import type { FileScope } from './file-scope.js';
import type { OwnProperty } from './own-classes.js';
import { canonical, type UiClass } from './ui-class.js';

/** GtkBuilder makes these objects of a text, such as a file's name. For any other, a text is an id. */
const MADE_OF_TEXT = /^(GFile|Gdk(Paintable|Pixbuf|Texture)|GtkShortcut(Action|Trigger))$/;

/** A property that a file sets. */
interface Target extends OwnProperty {
  klass: UiClass;
  name: string;
  /** Notes a fault, given the rest of a sentence that begins with the property. */
  fail(rest: string): undefined;
}

/** Checks a `<property>` or a `<binding>` of an object of `klass`. */
export function check_property(scope: FileScope, klass: UiClass, element: XmlElement): void {
  const { name = '', 'bind-source': source, 'bind-property': bound } = element.attributes;
  const property = scope.property(klass, name, element);
  if (!property) return;
  const fail: Target['fail'] = (rest) =>
    scope.fail(element, name, `The property "${name}" of ${klass.name} ${rest}`);
  const target = { ...property, klass, name, fail };
  const is_bound = element.name === 'binding' || (source ?? bound) !== undefined;

  if (!property.is_writable) return fail('is read-only.');
  if (is_bound && property.is_construct_only) return fail('is set only once, so it cannot be bound.');
  if (
    /^(child|titlebar)$/.test(name) &&
    /^Adw(About|Application|Preferences)?Window$/.test(klass.native?.name ?? '')
  )
    return fail(`is libadwaita's own. Put all that the window shows in its "content".`);
  if (element.name === 'binding') return check_binding(scope, target, element);
  if (is_bound) check_bind_source(scope, target, element);

  const [child] = children_of(element);
  if (!child) return is_bound && !element.text.trim() ? undefined : check_text(scope, target, element);
  if (/^(object|menu)$/.test(child.name)) return check_object_value(scope, target, scope.class_of(child));
  if (child.name !== 'placeholder') check_expression(scope, child);
  if (child.name !== 'placeholder' && target.type && target.type !== 'GtkExpression')
    fail('takes no expression. Use a <binding>.');
}

function check_binding(scope: FileScope, target: Target, binding: XmlElement): void {
  const { object } = binding.attributes;
  if (object) scope.element_with(object, binding);
  const [expression, another] = children_of(binding);
  if (!expression || another) return target.fail('needs one expression in its <binding>.');
  const value = check_expression(scope, expression);
  if (!converts(value.kind, target.kind)) target.fail(`cannot be bound to a ${value.name}.`);
}

function check_bind_source(scope: FileScope, target: Target, element: XmlElement): void {
  const {
    'bind-source': id,
    'bind-property': name = target.name,
    'bind-flags': flags = '',
  } = element.attributes;
  if (id === undefined) return target.fail('needs a "bind-source".');
  const fault = flags && scope.loading.context.gtk.fault_of('GObject-2.0.BindingFlags', flags);
  if (fault) return target.fail(`has wrong "bind-flags". ${fault}.`);
  const klass = scope.class_of_id(id, element);
  const source = klass && scope.readable_property(klass, name, element);
  if (!source) return;
  if (/bidirectional/i.test(flags) && (!source.is_writable || source.is_construct_only))
    target.fail(`cannot be bound both ways, since "${name}" is read-only.`);
  const kinds = [source.kind, target.kind].filter((kind) => kind !== 'other');
  if (/invert/i.test(flags) && kinds.some((kind) => kind !== 'boolean'))
    target.fail(`cannot be the inverse of "${name}", since both must be booleans.`);
  else if (!converts(source.kind, target.kind))
    target.fail(`cannot be bound to "${name}", whose type is another.`);
}

/** GObject makes a text or a number of a number, and converts nothing else. */
const converts = (from: Kind, to: Kind): boolean =>
  from === to || from === 'other' || to === 'other' || (/number|boolean/.test(from) && to !== 'object');

function check_text(scope: FileScope, target: Target, element: XmlElement): void {
  const { gtk } = scope.loading.context;
  const { text } = element;
  const type = target.type && gtk.type(target.type);
  if (target.kind === 'object') {
    if (!text.trim() || (target.type && (!type || MADE_OF_TEXT.test(type.name)))) return;
    const object = scope.element_with(text.trim(), element);
    if (object && target.is_construct_only && object.start > parent_of(element)!.end)
      target.fail(`is set as its object is made, so "${text.trim()}" must come before that.`);
    return check_object_value(scope, target, object && scope.class_of(object));
  }
  if (!type || target.kind === 'string' || /^(GBytes|GStrv|GtkExpression)$/.test(type.name)) return;
  if (type.name === 'GType') return void scope.class_named(text.trim(), element);

  const { klass, name, range: [min = -Infinity, max = Infinity] = [] } = target;
  const fault = klass.has_own_property(name)
    ? gtk.fault_of(type.name, text)
    : gtk.fault_of(klass.native!.name, text, canonical(name));
  if (fault) target.fail(`cannot be "${text}". ${fault}.`);
  else if (Number(text) < min || Number(text) > max)
    target.fail(`must be from ${min} to ${max}, not ${text}.`);
}

function check_object_value(scope: FileScope, target: Target, value: UiClass | undefined): void {
  const type = target.type ? scope.loading.context.gtk.type(target.type) : undefined;
  if (value && target.kind !== 'other' && !value.may_be(type))
    target.fail(`takes a ${type?.name}, not a ${value.name}.`);
}
