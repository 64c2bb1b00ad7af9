import type { XmlElement } from '@rgrove/parse-xml';
import { children_of, parent_of } from '../../src/gtk/builder/builder-file.js';
import { check_property } from './check-property.js';
import { check_signal } from './check-signal.js';
import type { FileScope } from './file-scope.js';
import { OBJECT_CHILDREN } from './grammar.js';
import type { UiClass } from './ui-class.js';

/** Checks an `<object>` or a `<template>`, but not the objects inside it. */
export function check_object(scope: FileScope, element: XmlElement): void {
  const { class: name, 'type-func': type_function } = element.attributes;
  const klass = name === undefined || type_function ? undefined : scope.class_named(name, element);
  if (!klass) return;
  if (element.name === 'template') check_template(scope, klass, element);
  else if (!can_be_made(klass) && !parent_of(element)?.attributes['internal-child'])
    scope.fail(element, name!, `${name} cannot be made. Name a class that is not abstract.`);
  else if (klass.needs_content)
    scope.fail(
      element,
      name!,
      `${name} needs the functions that show its items, which a UI file cannot give. ` +
        'Name a subclass whose constructor passes them to super().',
    );

  const { gtk } = scope.loading.context;
  for (const child of children_of(element)) {
    const base = /^(style|layout|accessibility)$/.test(child.name)
      ? 'GtkWidget'
      : child.name === 'child' && 'GtkBuildable';
    const is_unknown =
      !OBJECT_CHILDREN.has(child.name) && /^(Gtk(?!Source)|Adw|G[A-Z])/.test(klass.native?.name ?? '');
    if (is_unknown || (base && !klass.may_be(gtk.type(base))))
      scope.fail(child, child.name, `${klass.name} cannot hold a <${child.name}>.`);
    else CHECKS.get(child.name)?.(scope, klass, child);
  }
}

const can_be_made = ({ native, is_own }: UiClass): boolean =>
  !native || is_own || (native.kind === 'object' && !native.is_abstract && !native.is_interface);

function check_template(scope: FileScope, klass: UiClass, template: XmlElement): void {
  const { class: name = '', parent } = template.attributes;
  if (scope.is_row) {
    if (!/^Gtk(ListItem|ListHeader|ColumnViewCell|ColumnViewRow)$/.test(name))
      scope.fail(template, name, `The template of a row must be a GtkListItem, not ${name}.`);
  } else if (parent && !klass.may_be(scope.loading.class_named(parent)?.native))
    scope.fail(template, name, `The template's parent is ${parent}, and ${klass.name} does not extend that.`);
}

const CHECKS = new Map([
  ['property', check_property],
  ['binding', check_property],
  ['signal', check_signal],
  ['layout', check_layout],
  ['accessibility', check_accessibility],
  ['widgets', check_members],
]);

function check_layout(scope: FileScope, _klass: UiClass, layout: XmlElement): void {
  const child = parent_of(parent_of(layout)!);
  const container = child?.name === 'child' ? parent_of(child) : undefined;
  const name = container && scope.class_of(container)?.native?.name;
  // Any other container may have been given a layout manager of any class.
  const klass =
    name && /^Gtk(Grid|Overlay|Fixed)$/.test(name) && scope.loading.class_named(`${name}LayoutChild`);
  if (klass) for (const property of children_of(layout, 'property')) check_property(scope, klass, property);
}

const ACCESSIBLE_TYPES = new Map([
  ['property', 'GtkAccessibleProperty'],
  ['relation', 'GtkAccessibleRelation'],
  ['state', 'GtkAccessibleState'],
]);

function check_accessibility(scope: FileScope, _klass: UiClass, accessibility: XmlElement): void {
  for (const element of children_of(accessibility)) {
    const [type, name = ''] = [ACCESSIBLE_TYPES.get(element.name), element.attributes.name];
    if (!type || scope.loading.context.gtk.fault_of(type, name))
      scope.fail(element, name, `There is no accessible ${element.name} "${name}".`);
    else if (element.name === 'relation' && !/(count|index|span|text|set|size)$/.test(name))
      scope.element_with(element.text.trim(), element);
  }
}

function check_members(scope: FileScope, _klass: UiClass, widgets: XmlElement): void {
  for (const widget of children_of(widgets, 'widget'))
    scope.element_with(widget.attributes.name ?? '', widget);
}
