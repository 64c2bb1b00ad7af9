import { existsSync } from 'node:fs';
import { extname, join, relative } from 'node:path';
import ts from 'typescript';
import { read_tsconfig } from './compiler-config.js';
import { compiler_host, within_stack } from './compiler-host.js';
import { package_root } from './paths.js';

const STAND_IN = join(package_root, 'xfc-gjs.d.ts');

// The framework as the extractor sees it. It needs no typings, and the result of N_() can be followed.
const DECLARATIONS = `
  export interface Msgid { readonly marked: true }
  export function _(...args: any[]): string;
  export function N_(...args: any[]): Msgid;
  export function C_(...args: any[]): string;
  export function ngettext(...args: any[]): string;
  export function primary_menu(...args: any[]): any;
  export function show_shortcuts(...args: any[]): any;
  export class Settings { constructor(...args: any[]) }
  export class Application { static launch(...args: any[]): void }
  export const Dialogs: { message: typeof message };
  declare function message(...args: any[]): any;`;

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts'],
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowJs: true,
  strict: false,
  types: [],
};

/** `files` and all that they import, with the compiler's knowledge of what each name stands for. */
export function source_program(files: string[], root: string): ts.Program {
  const options = { ...OPTIONS, ...aliases_of(root) };
  const host = compiler_host(options);
  const read_source = host.getSourceFile.bind(host);
  host.getSourceFile = (file, ...rest) =>
    file === STAND_IN ? ts.createSourceFile(file, DECLARATIONS, rest[0], true) : read_source(file, ...rest);
  host.resolveModuleNameLiterals = (names, importer) =>
    names.map((name) => {
      if (name.text === 'xfc-gjs' || name.text === 'xfc-gjs/adw')
        return { resolvedModule: { resolvedFileName: STAND_IN, extension: ts.Extension.Dts } };
      const found = ts.resolveModuleName(name.text, importer, options, host);
      if (!found.resolvedModule && is_own_code(name, importer))
        console.error(
          `xfc: ${relative(root, importer)} imports ${name.text}, which is not a file. Its messages are left out.`,
        );
      return found;
    });
  return within_stack(root, () => ts.createProgram(files, options, host));
}

/** Whether the import of `name` would bring more of the program's code. */
function is_own_code({ text, parent }: ts.StringLiteralLike, importer: string): boolean {
  if (/\/node_modules\/|\.d\.[cm]?ts$/.test(importer)) return false;
  if (ts.isImportDeclaration(parent) && parent.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword)
    return false;
  return text.startsWith('.') && /^(\.[cm]?[jt]sx?)?$/.test(extname(text));
}

/** The "paths" of the project's tsconfig.json, which the bundler follows too. */
function aliases_of(root: string): ts.CompilerOptions {
  const file = join(root, 'tsconfig.json');
  if (!existsSync(file)) return {};
  const { options } = read_tsconfig(file, {}, { readDirectory: () => [] });
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => /^(paths|pathsBasePath|baseUrl)$/.test(name)),
  );
}

/** The name that the framework has for a value of this type, if it is one of those above. */
export function framework_name(type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  return symbol?.declarations?.[0]?.getSourceFile().fileName === STAND_IN ? symbol.name : undefined;
}

export function each_node(node: ts.Node, visit: (node: ts.Node) => void): void {
  // Not by recursion: a long sum is as deep as it is long.
  const [file, pending] = [node.getSourceFile().fileName, [node]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    within_stack(file, visit.bind(null, next));
    const children: ts.Node[] = [];
    next.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

/** The text of a string literal, or of several that are joined by "+". */
export function literal_text(node: ts.Node | undefined): string | undefined {
  if (!node) return undefined;
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node))
    return literal_text(node.expression);
  if (!is_sum(node)) return undefined;
  const terms: ts.Node[] = [];
  for (; is_sum(node); node = node.left) terms.push(node.right);
  const texts = [node, ...terms.reverse()].map(literal_text);
  return texts.includes(undefined) ? undefined : texts.join('');
}

const is_sum = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
