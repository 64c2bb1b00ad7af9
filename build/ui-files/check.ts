import type { XmlElement } from '@rgrove/parse-xml';
import ts from 'typescript';
import { all_below, children_of } from '../../src/gtk/builder/builder-file.js';
import { each_node } from '../support/source-program.js';
import { declaration_path } from './declarations.js';
import type { UiModel } from './model.js';

/** Checks each UI file against the class that loads it. Returns a line for each fault, in tsc's form. */
export function check_ui_files(
  program: ts.Program,
  sources: ts.SourceFile[],
  project: string,
  models: Map<string, UiModel>,
): string[] {
  const checker = program.getTypeChecker();
  const by_declaration = new Map(
    [...models].map(([path, model]) => [declaration_path(project, path), model]),
  );
  const faults: string[][] = [];
  for (const source of sources.filter(({ text }) => text.includes('load_ui')))
    each_node(source, (node) => {
      if (
        !ts.isCallExpression(node) ||
        checker.getTypeAtLocation(node.expression).getSymbol()?.name !== 'load_ui'
      )
        return;
      const [owner, file, classes] = node.arguments.map((argument) => checker.getTypeAtLocation(argument));
      const declaration = file?.aliasTypeArguments?.[0]?.getSymbol()?.declarations?.[0]?.getSourceFile();
      const model = by_declaration.get(declaration?.fileName ?? '');
      if (owner && model && declaration)
        faults.push(new Check(checker, model, declaration, owner, classes).run());
    });
  return [...new Set(faults.flat())];
}

class Check {
  readonly #faults: string[] = [];
  readonly #checker: ts.TypeChecker;
  readonly #model: UiModel;
  readonly #owner: ts.Type;
  readonly #own_classes: ts.Type | undefined;
  readonly #library_classes: ts.Type;
  readonly #ids = new Map<string, XmlElement>();

  constructor(
    checker: ts.TypeChecker,
    model: UiModel,
    declaration: ts.SourceFile,
    owner: ts.Type,
    classes?: ts.Type,
  ) {
    this.#checker = checker;
    this.#model = model;
    this.#owner = checker.getApparentType(owner);
    this.#own_classes = classes;
    this.#library_classes = checker.getTypeAtLocation(
      declaration.statements.find(ts.isInterfaceDeclaration)!,
    );
  }

  run(): string[] {
    for (const { element } of this.#model.declared) {
      const id = element.attributes[element.name === 'template' ? 'class' : 'id'];
      if (id && this.#ids.has(id)) this.#fail(element, id, `The id "${id}" is used twice.`);
      if (id) this.#ids.set(id, element);
    }
    for (const { element, signals } of this.#model.declared) {
      const type = this.#type_of(element);
      if (!type) continue;
      for (const property of [...children_of(element, 'property'), ...children_of(element, 'binding')])
        this.#check_property(type, property);
      for (const signal of signals) this.#check_signal(type, signal);
    }
    for (const closure of all_below(this.#model.root).filter(({ name }) => name === 'closure'))
      this.#fail(
        closure,
        closure.attributes.function ?? '',
        'A closure is not supported. Use bind_property() with a transform.',
      );
    return this.#faults;
  }

  #member(type: ts.Type | undefined, name: string): ts.Type | undefined {
    const symbol = type && this.#checker.getPropertyOfType(type, name);
    return symbol && this.#checker.getNonNullableType(this.#checker.getTypeOfSymbol(symbol));
  }

  #type_of(element: XmlElement): ts.Type | undefined {
    const { class: name = 'GMenu', parent } = element.attributes;
    if (element.name === 'template') {
      const base = parent ? this.#member(this.#library_classes, parent) : undefined;
      if (base && !this.#checker.isTypeAssignableTo(this.#owner, base))
        this.#fail(
          element,
          name,
          `The template's parent is ${parent}, and ${this.#name(this.#owner)} does not extend that.`,
        );
      return this.#owner;
    }
    const type =
      this.#member(this.#member(this.#own_classes, name), 'prototype') ??
      this.#member(this.#library_classes, name);
    if (!type)
      this.#fail(
        element,
        name,
        `There is no class ${name}. Import its library, or pass a class of yours to load_ui() as { ${name} }.`,
      );
    return type;
  }

  #property(type: ts.Type, name: string): ts.Type | undefined {
    const camel = name.replace(/[-_](.)/g, (_match, letter: string) => letter.toUpperCase());
    const value = this.#member(type, name.replaceAll('-', '_')) ?? this.#member(type, camel);
    return value?.getCallSignatures().length === 0 ? value : undefined;
  }

  #check_property(type: ts.Type, element: XmlElement): void {
    const { name = '', 'bind-source': source } = element.attributes;
    const value = this.#property(type, name);
    if (!value) return this.#fail(element, name, `${this.#name(type)} has no property "${name}".`);

    // GtkBuilder takes a file's name for these, and a text for the last.
    const takes_id =
      this.#member(value, 'freeze_notify') &&
      !/File|Paintable|Pixbuf|Texture|Shortcut/.test(this.#name(value));
    const id = source ?? (takes_id && children_of(element).length === 0 ? element.text.trim() : '');
    if (id && !this.#ids.has(id)) this.#fail(element, id, `No object has the id "${id}".`);

    const [origin, bound] = [this.#ids.get(source ?? ''), element.attributes['bind-property']];
    const origin_type = origin && this.#type_of(origin);
    if (origin_type && bound && !this.#property(origin_type, bound))
      this.#fail(element, bound, `${this.#name(origin_type)} has no property "${bound}".`);
  }

  #check_signal(type: ts.Type, element: XmlElement): void {
    const { name = '', handler = '' } = element.attributes;
    const [stem = '', detail] = name.replaceAll('-', '_').split('::');
    const proxy = this.#member(type, `signal_${stem}`)?.getCallSignatures()[0]?.getReturnType();
    const connect = this.#member(proxy ?? this.#member(type, `${stem}_signal`), 'connect');
    const slot = connect?.getCallSignatures()[0]?.getTypeParameterAtPosition(0);
    const method = this.#member(this.#owner, handler);
    if (!slot || (stem === 'notify' && detail && !this.#member(type, detail)))
      this.#fail(element, name, `${this.#name(type)} has no signal "${name}".`);
    else if (!method)
      this.#fail(
        element,
        handler,
        `${this.#name(this.#owner)} has no method ${handler}() to handle "${name}".`,
      );
    else if (!this.#checker.isTypeAssignableTo(method, slot))
      this.#fail(element, handler, `${handler}() does not fit "${name}", whose slot is ${this.#name(slot)}.`);
  }

  #name(type: ts.Type): string {
    return this.#checker.typeToString(type);
  }

  #fail(element: XmlElement, word: string, message: string): void {
    this.#faults.push(`${this.#model.name}(${this.#model.line_of(element, word)},1): error: ${message}`);
  }
}
