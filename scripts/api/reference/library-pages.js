// The pages of the libraries' own classes, which are there for the members that xfc-gjs adds.
import { Comment, ReflectionKind } from 'typedoc';
import { declarations, in_library } from './symbols.js';

/** @typedef {import('typedoc').Context} Context */
/** @typedef {import('typescript').Symbol} Symbol */

/**
 * Adds a class of a library that TypeDoc leaves out whole, since xfc-gjs adds no name to it.
 *
 * @param {Context} context
 * @param {string} library
 * @param {string} name
 * @returns {void}
 */
export function add_library_page(context, library, name) {
  const module = context.project.getChildByName(['xfc-gjs']);
  const symbol = module && context.getSymbolFromReflection(module);
  if (!module || !symbol) throw new Error('The reference has no module "xfc-gjs".');
  context.setActiveProgram(context.programs[0]);
  const { checker, converter } = context;
  /** @type {(parent: Symbol, name: string) => Symbol} */
  const member = (parent, name) => {
    const found = checker.tryGetMemberInModuleExports(name, parent);
    if (!found) throw new Error(`${parent.name} has no "${name}".`);
    return context.resolveAliasedSymbol(found);
  };

  const scope = context.withScope(module);
  const namespace = scope.createDeclarationReflection(
    ReflectionKind.Namespace,
    undefined,
    undefined,
    library,
  );
  scope.finalizeDeclarationReflection(namespace);
  namespace.comment = new Comment([{ kind: 'text', text: `What xfc-gjs adds to ${library}.` }]);
  converter.permitDeferredConversion();
  converter.convertSymbol(scope.withScope(namespace), member(member(symbol, library), name));
  converter.finalizeDeferredConversion();
  context.setActiveProgram(undefined);
}

/**
 * Puts a link to the library's own reference in place of what is copied from it.
 *
 * @param {Context} context
 * @returns {void}
 */
export function trim_library_pages(context) {
  const { project } = context;
  for (const page of declarations(project, ReflectionKind.Class)) {
    // The typings give each class a namespace, for the types of its properties and signals.
    const namespace = /** @type {import('typedoc').ContainerReflection} */ (page.parent)
      .getChildrenByKind(ReflectionKind.Namespace)
      .find(({ name }) => name === page.name);
    if (namespace) project.removeReflection(namespace);

    const native = in_library(context.getSymbolFromReflection(page));
    if (!native) continue;
    const text = `What xfc-gjs adds to [${native.name}](${native.url}), and so to all that derives from it.`;
    page.comment = new Comment([{ kind: 'text', text }]);
    for (const constructor of page.getChildrenByKind(ReflectionKind.Constructor)) {
      const is_added = constructor.signatures?.some(
        ({ parameters: [first] = [] }) => first && first.name !== 'properties',
      );
      if (!is_added) project.removeReflection(constructor);
    }
  }
}
