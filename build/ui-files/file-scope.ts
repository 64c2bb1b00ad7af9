import type { XmlElement } from '@rgrove/parse-xml';
import type ts from 'typescript';
import type { Loading } from './loading.js';
import type { UiModel } from './model.js';
import type { OwnProperty } from './own-classes.js';
import type { UiClass } from './ui-class.js';

/** The names in a UI file, or in the rows of one of its factories. A look-up that fails notes the fault. */
export class FileScope {
  readonly loading: Loading;
  readonly model: UiModel;
  readonly is_row: boolean;
  readonly faults: string[] = [];
  readonly #ids = new Map<string, XmlElement>();

  constructor(loading: Loading, model: UiModel, is_row: boolean) {
    this.loading = loading;
    this.model = model;
    this.is_row = is_row;
    for (const { element } of model.declared) {
      const id = element.attributes[element.name === 'template' ? 'class' : 'id'];
      if (id && this.#ids.has(id)) this.fail(element, id, `The id "${id}" is used twice.`);
      if (id) this.#ids.set(id, element);
    }
  }

  /** @param word what to look for in a Blueprint file, whose XML has no lines */
  fail(element: XmlElement, word: string, message: string): undefined {
    this.faults.push(`${this.model.name}(${this.model.line_of(element, word)},1): error: ${message}`);
  }

  class_named(name: string, user: XmlElement): UiClass | undefined {
    const cure = `Import its library, or pass a class of yours to load_ui() as { ${name} }.`;
    return this.loading.class_named(name) ?? this.fail(user, name, `There is no class ${name}. ${cure}`);
  }

  /** That of an `<object>`, a `<template>` or a `<menu>`. Its own check tells if there is none. */
  class_of({ attributes }: XmlElement): UiClass | undefined {
    return this.loading.class_named(attributes.class ?? 'GMenu');
  }

  element_with(id: string, user: XmlElement): XmlElement | undefined {
    const hint = this.is_row ? ' A row cannot name the objects outside its factory.' : '';
    return this.#ids.get(id) ?? this.fail(user, id, `No object has the id "${id}".${hint}`);
  }

  class_of_id(id: string, user: XmlElement): UiClass | undefined {
    const element = this.element_with(id, user);
    return element && this.class_of(element);
  }

  property(klass: UiClass, name: string, user: XmlElement): OwnProperty | undefined {
    const property = klass.property(name);
    if (property) return property;
    const member = klass.is_own && klass.type?.getProperty(name.replaceAll('-', '_'))?.valueDeclaration;
    const is_field = member && !member.getSourceFile().isDeclarationFile;
    const cure = is_field ? ' A member is one only with @property.' : '';
    return this.fail(user, name, `${klass.name} has no property "${name}".${cure}`);
  }

  readable_property(klass: UiClass, name: string, user: XmlElement): OwnProperty | undefined {
    const property = this.property(klass, name, user);
    if (!property || property.is_readable) return property;
    return this.fail(user, name, `The property "${name}" of ${klass.name} cannot be read.`);
  }

  /** @param purpose the end of the sentence that says that there is none */
  method(name: string, purpose: string, user: XmlElement): ts.Type | undefined {
    const { loading } = this;
    const cure = loading.is_set_too_late(name) ? ' That field is set too late: move it above load_ui().' : '';
    return (
      loading.method(name) ??
      this.fail(user, name, `${loading.owner.name} has no method ${name}() ${purpose}.${cure}`)
    );
  }
}
