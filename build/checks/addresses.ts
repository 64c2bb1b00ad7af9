// From a declaration in the typings of GJS, of a library or of the language, to where its value should be.
import { basename } from 'node:path';
import ts from 'typescript';
import { name_of, package_of } from './check.js';
import type { Address } from './gjs-probe.js';

/** GJS's own modules, each of which has a file of typings. */
const MODULES = /^(cairo|gettext|system)(?=\.d\.ts$)/;

/** The global objects whose members an interface declares. */
const SINGLETONS = new Map([
  ['Atomics', 'Atomics'],
  ['Console', 'console'],
  ['JSON', 'JSON'],
  ['Math', 'Math'],
]);

/** There is none for what only an instance has, such as a property, or for what the bundler supplies. */
export function address_of(program: ts.Program, declaration: ts.Declaration): Address | undefined {
  const [file, library, name] = [declaration.getSourceFile(), package_of(declaration), name_of(declaration)];
  if (!name || (!library && !program.isSourceFileDefaultLibrary(file))) return undefined;
  if (/^(vfunc_|\$|_init$|(asyncD|d)ispose$|metadata$|prototype$)/.test(name)) return undefined;

  const module = library === 'gjs' ? MODULES.exec(basename(file.fileName))?.[0] : undefined;
  // A module's default export is a variable that lists its other exports.
  if (module && ts.isVariableDeclaration(declaration) && name.toLowerCase() === module) return undefined;
  const holder = module && is_in_variable(declaration) ? [] : holder_of(declaration);
  if (!holder) return undefined;
  const scopes = scopes_of(declaration);
  if (library && library !== 'gjs') {
    const namespace = scopes.shift();
    const version = library.slice(library.indexOf('-'));
    return namespace ? { module: namespace + version, path: [...scopes, ...holder, name] } : undefined;
  }
  if (module) return { module, path: [...holder, name] };
  if (ts.isExternalModule(file) && scopes.shift() !== 'global') return undefined;
  return { module: '', path: [...scopes, ...holder, name] };
}

const is_in_variable = ({ parent }: ts.Node): boolean =>
  ts.isTypeLiteralNode(parent) && ts.isVariableDeclaration(parent.parent);

/** The namespaces around `node`, from the outermost in. */
function scopes_of(node: ts.Node): string[] {
  const scope = ts.findAncestor(node.parent, ts.isModuleDeclaration);
  return scope ? [...scopes_of(scope), scope.name.text] : [];
}

/** The path from the namespace of `node` to what has it. */
function holder_of(node: ts.Declaration): string[] | undefined {
  const { parent } = node;
  if (ts.isEnumDeclaration(parent)) return [parent.name.text];
  if (!ts.isClassDeclaration(parent) && !ts.isInterfaceDeclaration(parent)) {
    const kinds = [
      ts.isFunctionDeclaration,
      ts.isVariableDeclaration,
      ts.isClassDeclaration,
      ts.isEnumDeclaration,
    ];
    return kinds.some((is_kind) => is_kind(node)) ? [] : undefined;
  }

  const owner = name_of(parent) ?? '';
  const statics = SINGLETONS.get(owner) ?? /^(\w+)(?:Constructor|Namespace)$/.exec(owner)?.[1];
  if (statics && ts.isInterfaceDeclaration(parent)) return [statics];
  if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static) return [owner];
  // Objects of these two types do not have the prototype of the class with that name.
  if (owner === 'Iterator' || owner === 'ParamSpec') return undefined;
  if (!ts.isMethodDeclaration(node) && !ts.isMethodSignature(node)) return undefined;
  return [owner.replace(/^Readonly(?=Array|Set|Map)/, ''), 'prototype'];
}
