import type { XmlElement } from '@rgrove/parse-xml';
import { children_of } from '../../src/gtk/builder/builder-file.js';
import type { FileScope } from './file-scope.js';
import type { Argument } from './loading.js';
import { UiClass } from './ui-class.js';

const UNKNOWN = new UiClass({ name: 'unknown', type: undefined, native: undefined });

/** Checks a `<constant>`, a `<lookup>` or a `<closure>`, and returns the type of its value. */
export function check_expression(scope: FileScope, element: XmlElement): UiClass {
  const { type } = element.attributes;
  const stated = type === undefined ? undefined : (scope.class_named(type, element) ?? UNKNOWN);
  const parts = children_of(element).map((child) => check_expression(scope, child));
  if (element.name === 'constant') return check_constant(scope, element, stated) ?? UNKNOWN;
  if (element.name === 'lookup') return check_lookup(scope, element, stated, parts[0]) ?? UNKNOWN;
  if (element.name === 'closure') check_closure(scope, element, stated ?? UNKNOWN, parts);
  return stated ?? UNKNOWN;
}

function check_constant(
  scope: FileScope,
  element: XmlElement,
  stated: UiClass | undefined,
): UiClass | undefined {
  const { text, attributes } = element;
  if (attributes.initial) return stated;
  if (!stated) return scope.class_of_id(text, element);
  const fault =
    stated.native && stated.kind !== 'object' && scope.loading.context.gtk.fault_of(stated.native.name, text);
  return fault ? scope.fail(element, text, `${fault}.`) : stated;
}

function check_lookup(
  scope: FileScope,
  element: XmlElement,
  stated: UiClass | undefined,
  part: UiClass | undefined,
): UiClass | undefined {
  const [name = '', id] = [element.attributes.name, element.text.trim()];
  if (!stated && !part && !id)
    return scope.fail(element, name, `The lookup of "${name}" needs a type or an object.`);
  const source = part ?? (id ? scope.class_of_id(id, element) : undefined);
  if (!part && source && stated && !source.may_be(stated.native))
    return scope.fail(element, id, `"${id}" is a ${source.name}, and no ${stated.name}.`);
  const holder = stated ?? source;
  const property = holder && scope.readable_property(holder, name, element);
  return property?.type === undefined ? undefined : scope.loading.class_named(property.type);
}

function check_closure(scope: FileScope, element: XmlElement, result: UiClass, parts: UiClass[]): void {
  const { function: name = '' } = element.attributes;
  const method = scope.method(name, 'for a closure', element);
  const args = parts.map(({ kind }): Argument => kind);
  if (!method || scope.loading.fits(method, ['object', ...args], result.kind)) return;
  const list = ['the object that it is evaluated on', ...parts.map(({ name }) => `a ${name}`)].join(', ');
  scope.fail(
    element,
    name,
    `${name}() does not fit its closure, which passes ${list}, and needs a ${result.name}.`,
  );
}
