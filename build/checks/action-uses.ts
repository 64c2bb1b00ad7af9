// The places where UI files and code name an action.
import type { XmlElement } from '@rgrove/parse-xml';
import ts from 'typescript';
import { all_below, children_of, parent_of } from '../../src/gtk/builder/builder-file.js';
import { literal_text } from '../support/source-program.js';
import type { UiModel } from '../ui-files/model.js';
import { library_method, prefix_of } from './action-declarations.js';
import { fault, nodes_in } from './check.js';

interface Target {
  /** Its GVariant type, if that is plain to see. */
  type?: string | undefined;
  /** Its value, if it is a string. */
  text?: string | undefined;
}

export interface ActionUse {
  /** Gives the line for a fault in this place. */
  fault: (message: string) => string[];
  name: string;
  /** It is null if there is none, and undefined if one may be given elsewhere. */
  target: Target | null | undefined;
  /** Where a name with no prefix may be right: `always`, or in a menu that code puts `in a namespace`. */
  bare?: 'always' | 'in a namespace' | undefined;
}

type Named = Omit<ActionUse, 'fault'>;

/** Reads GVariant's text form, as far as the targets of actions commonly go. */
function parse_target(source: string): Target {
  const text = /^(['"])([^'"\\]*)\1$/.exec(source)?.[2];
  if (text !== undefined) return { type: 's', text };
  if (/^(true|false)$/.test(source)) return { type: 'b' };
  if (/^-?\d+(\.\d*)?$/.test(source)) return { type: source.includes('.') ? 'd' : 'i' };
  return { type: /^@(\S+) /.exec(source)?.[1] };
}

/** Reads `win.view`, `win.view::grid` or `win.zoom(2)`. The first has the target `otherwise`. */
function parse_detailed(detailed: string, otherwise: null | undefined): Named {
  const [, name = detailed, text, source] = /^([^:(]+)(?:::(.*)|\((.*)\))$/s.exec(detailed) ?? [];
  if (text !== undefined) return { name, target: { type: 's', text } };
  return { name, target: source === undefined ? otherwise : parse_target(source.trim()) };
}

export function uses_in_ui_file(model: UiModel): ActionUse[] {
  return all_below(model.root).flatMap((parent) =>
    children_of(parent).flatMap((element) => {
      const named = use_at(element, parent);
      const use = named && in_place(named, element, parent);
      const place = (): string => `${model.name}(${model.line_of(element, element.text.trim())},1)`;
      return use ? { ...use, fault: (message: string) => [`${place()}: error: ${message}`] } : [];
    }),
  );
}

function in_place(use: Named, element: XmlElement, parent: XmlElement): Named {
  if (element.name === 'attribute')
    return { ...use, name: namespace_around(parent) + use.name, bare: 'in a namespace' };
  // A class of the program's may have such a property for a use of its own.
  return /^(Gtk|Adw)/.test(parent.attributes.class ?? '') ? use : { ...use, bare: 'always' };
}

/** What the sections and submenus around a menu's `item` put before its action. */
function namespace_around(item: XmlElement): string {
  const holder = parent_of(item);
  if (!holder) return '';
  const own = children_of(holder, 'attribute').find(
    ({ attributes }) => attributes.name === 'action-namespace',
  );
  return namespace_around(holder) + (own ? `${own.text.trim()}.` : '');
}

function use_at(element: XmlElement, parent: XmlElement): Named | undefined {
  const name_of = ({ attributes }: XmlElement): string | undefined => attributes.name?.replaceAll('_', '-');
  const sibling = (name: string): XmlElement | undefined =>
    children_of(parent).find((each) => name_of(each) === name);
  const target_in = (property: XmlElement | undefined): Target | null | undefined => {
    if (property) return property.name === 'binding' ? undefined : parse_target(property.text.trim());
    // Code can reach an object that has an id, and a class of the program's may set its own target.
    const { id, class: type = '' } = parent.attributes;
    return parent.name === 'object' && !id && /^(Gtk|Adw)/.test(type) ? null : undefined;
  };
  if (element.name !== 'property' && element.name !== 'attribute') return undefined;
  const name = element.text.trim();

  switch (`${element.name} ${name_of(element)}`) {
    case 'property action-name':
      // The items of a shortcuts window only look their accelerators up.
      if (/Shortcuts/.test(parent.attributes.class ?? '')) return parse_detailed(name, undefined);
      return { name, target: target_in(sibling('action-target')) };
    case 'property detailed-action-name':
      return parse_detailed(name, undefined);
    case 'property action': {
      const action = /^action\((.*)\)$/.exec(name)?.[1];
      return action ? { name: action, target: target_in(sibling('arguments')) } : undefined;
    }
    case 'attribute action': {
      const target = sibling('target');
      if (!target) return { name, target: parent.name === 'item' ? null : undefined };
      const { type } = target.attributes;
      return {
        name,
        target: type ? { ...parse_target(target.text.trim()), type } : { type: 's', text: target.text },
      };
    }
    case 'attribute submenu-action':
      return { name, target: undefined };
    default:
      return undefined;
  }
}

/**
 * The methods that take an action: which argument that is, and where its target is. That is `inside` the name, as in
 * `win.zoom(2)`; `inside or later`; in the `next` argument; or given `later`.
 */
const METHODS: Partial<
  Record<string, [index: number, target: 'inside' | 'inside or later' | 'next' | 'later']>
> = {
  activate_action: [0, 'next'],
  add_button: [1, 'inside'],
  add_button_with_target: [1, 'next'],
  append: [1, 'inside'],
  insert: [2, 'inside'],
  'MenuItem.new': [1, 'inside or later'],
  'NamedAction.new': [0, 'later'],
  prepend: [1, 'inside'],
  set_accels_for_action: [0, 'inside'],
  set_action_and_target_value: [0, 'next'],
  set_action_name: [0, 'later'],
  set_default_action: [0, 'inside'],
  set_default_action_and_target: [0, 'next'],
  set_detailed_action: [0, 'inside or later'],
  set_detailed_action_name: [0, 'inside or later'],
};

export function uses_in_sources(checker: ts.TypeChecker, sources: ts.SourceFile[]): ActionUse[] {
  return nodes_in(sources, ts.isStringLiteralLike).flatMap((node) => {
    const use = ts.isCallExpression(node.parent)
      ? use_in_call(checker, node.parent, node)
      : use_as_property(checker, node);
    return use ? { ...use, fault: (message: string) => fault(node, message) } : [];
  });
}

function use_in_call(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  literal: ts.StringLiteralLike,
): Named | undefined {
  if (!ts.isPropertyAccessExpression(call.expression)) return undefined;
  const { expression: receiver, name: method } = call.expression;
  const key = method.text === 'new' ? `${/\w*$/.exec(receiver.getText())![0]}.new` : method.text;
  const [index, where] = (Object.hasOwn(METHODS, key) && METHODS[key]) || [];
  if (index === undefined || call.arguments[index] !== literal || !library_method(checker, call))
    return undefined;
  // Combo boxes have these methods too, for plain text.
  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(receiver)));
  const is_menu = !!type.getProperty('append_section');
  if (/^(append|insert|prepend)$/.test(key) && !is_menu) return undefined;

  if (where === 'later') return { name: literal.text, target: undefined };
  const is_item = /^(MenuItem\.new|set_action_and_target_value|set_detailed_action)$/.test(key);
  const is_group = key === 'activate_action' && !!type.getProperty('has_action');
  const bare = is_group ? 'always' : is_menu || is_item ? 'in a namespace' : undefined;
  if (where !== 'next')
    return { ...parse_detailed(literal.text, where === 'inside' ? null : undefined), bare };
  // An application is asked for its action without the prefix.
  const prefix = key === 'activate_action' && prefix_of(checker, receiver) === 'app' ? 'app.' : '';
  return { name: prefix + literal.text, target: target_of(call.arguments[index + 1]), bare };
}

const VARIANT_MAKERS: Partial<Record<string, string>> = {
  new_boolean: 'b',
  new_double: 'd',
  new_int32: 'i',
  new_string: 's',
  new_uint32: 'u',
};

function target_of(argument: ts.Expression | undefined): Target | null | undefined {
  if (!argument || argument.kind === ts.SyntaxKind.NullKeyword) return null;
  if (!ts.isCallOrNewExpression(argument)) return undefined;
  const maker = /\bVariant(?:\.(\w+))?$/.exec(argument.expression.getText());
  if (!maker) return undefined;
  const [first, second] = [0, 1].map((index) => literal_text(argument.arguments?.[index]));
  return (maker[1] ?? 'new') === 'new'
    ? { type: first, text: second }
    : { type: VARIANT_MAKERS[maker[1]!], text: first };
}

/** As in `new Gtk.Button({ action_name: 'win.save' })`, or in an assignment to that property. */
function use_as_property(checker: ts.TypeChecker, { parent, text }: ts.StringLiteralLike): Named | undefined {
  const is_action_name = (name: ts.Node): boolean => /^['"]?action[-_]?name['"]?$/i.test(name.getText());
  const is_gtks = (type: ts.Type | undefined): boolean =>
    !!type &&
    ['action_target', 'accelerator'].some((name) => checker.getNonNullableType(type).getProperty(name));
  const is_use = ts.isPropertyAssignment(parent)
    ? is_action_name(parent.name) && is_gtks(checker.getContextualType(parent.parent))
    : ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
      ts.isPropertyAccessExpression(parent.left) &&
      is_action_name(parent.left.name) &&
      is_gtks(checker.getTypeAtLocation(parent.left.expression));
  return is_use ? parse_detailed(text, undefined) : undefined;
}
