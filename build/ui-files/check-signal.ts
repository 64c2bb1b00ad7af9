import type { XmlElement } from '@rgrove/parse-xml';
import type ts from 'typescript';
import type { FileScope } from './file-scope.js';
import { parameters_of, type Argument, type Loading } from './loading.js';
import type { UiClass } from './ui-class.js';

/** Checks a `<signal>` of an object of `klass`, and its handler. */
export function check_signal(scope: FileScope, klass: UiClass, element: XmlElement): void {
  const { loading } = scope;
  const { name = '', handler = '' } = element.attributes;
  const [stem = '', detail] = name.split('::');
  const proxy = loading.member(klass.type, `signal_${stem.replaceAll('-', '_')}`);
  const facts = klass.signal(stem);

  // The framework has signals that GObject does not know, and it is GtkBuilder that connects those of a row.
  const exists = klass.has_signal(stem) || (proxy && !scope.is_row);
  const takes_detail = stem === 'notify' ? klass.property(detail ?? '') : facts?.is_detailed !== false;
  if (!exists || (detail !== undefined && !takes_detail)) {
    const is_field = loading.member(klass.type, `${stem.replaceAll('-', '_')}_signal`) && !exists;
    const cure = is_field
      ? ' A field is one only with @gsignal.'
      : proxy && !exists
        ? ' Not in a row, that is.'
        : '';
    return scope.fail(element, name, `${klass.name} has no signal "${name}".${cure}`);
  }

  const method = scope.method(handler, `to handle "${name}"`, element);
  if (!method) return;
  const slot = slot_of(loading, klass, stem, proxy);
  const given = slot ? arguments_of(loading, slot) : facts && Array<Argument>(facts.arguments).fill('other');
  if (!given) return;

  const [signature] = method.getCallSignatures();
  const wants_more = signature !== undefined && arity_of(signature) > given.length;
  const objects = scope.is_row || wants_more ? objects_for(scope, element) : [];
  if (objects.length === 0 && slot && loading.context.checker.isTypeAssignableTo(method, slot)) return;
  const result = slot?.getCallSignatures()[0]?.getReturnType();
  if (loading.fits(method, [...given, ...objects.map(type_of)], result)) return;
  const wanted = slot ? `whose slot is ${loading.name_of(slot)}` : `which has ${given.length} arguments`;
  const more =
    objects.length > 0 ? ` After those it can take ${objects.map(({ name }) => name).join(' and ')}.` : '';
  const hint = !more && wants_more ? ' For the emitter, give its id as "object".' : '';
  scope.fail(element, handler, `${handler}() does not fit "${name}", ${wanted}.${more}${hint}`);
}

const type_of = ({ type }: UiClass): Argument => type ?? 'object';

/** What a handler gets after the arguments of its signal. */
function objects_for(scope: FileScope, signal: XmlElement): UiClass[] {
  const { template } = scope.model;
  const { object = template } = signal.attributes;
  const ids = [object === template ? undefined : object, scope.is_row ? template : undefined];
  return ids.flatMap((id) => (id ? (scope.class_of_id(id, signal) ?? []) : []));
}

function slot_of(
  loading: Loading,
  klass: UiClass,
  stem: string,
  proxy: ts.Type | undefined,
): ts.Type | undefined {
  const field = loading.member(klass.type, `${stem.replaceAll('-', '_')}_signal`);
  const connect = loading.member(proxy?.getCallSignatures()[0]?.getReturnType() ?? field, 'connect');
  return connect?.getCallSignatures()[0]?.getTypeParameterAtPosition(0);
}

function arguments_of({ context: { checker } }: Loading, slot: ts.Type): Argument[] {
  const types =
    slot.getCallSignatures()[0]?.parameters.map((symbol) => checker.getTypeOfSymbol(symbol)) ?? [];
  return types.flatMap((type) =>
    checker.isTupleType(type) ? checker.getTypeArguments(type as ts.TupleTypeReference) : type,
  );
}

/** The `length` of the function. */
function arity_of(signature: ts.Signature): number {
  const parameters = parameters_of(signature);
  const first_default = parameters.findIndex(({ initializer }) => initializer);
  return first_default === -1 ? parameters.length : first_default;
}
