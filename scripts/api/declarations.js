// The declarations that a program can reach from the package's entry points, as the compiler sees them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { give_up, root } from '../commands.js';

const SOURCE = join(root, 'src/');
const MEMBERS = /\/src\/gtk\/(member-types\.d|extensions\/[\w.-]+)\.ts$/;

/** @typedef {{ name: string, text: string, is_documented: boolean }} Declared */

/** @returns {Map<string, Declared[]>} by the title of their section */
export function public_declarations() {
  const entries = entry_points();
  const program = without_bodies([...entries.values()]);
  const checker = program.getTypeChecker();
  /** @type {Set<ts.Node>} */
  const listed = new Set();

  /** @type {(symbol: ts.Symbol | undefined) => ts.Symbol | undefined} */
  const target_of = (symbol) =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** @type {(name: string, symbol: ts.Symbol | undefined) => Declared[]} */
  const declare = (name, symbol) => {
    const nodes = own_statements(symbol);
    for (const node of nodes) listed.add(node);
    const is_documented = (symbol?.getDocumentationComment(checker).length ?? 0) > 0;
    return nodes.length > 0 ? [{ name, text: nodes.map(print).join('\n'), is_documented }] : [];
  };

  /** @type {(module: ts.Symbol, prefix: string) => Declared[]} */
  const exports_of = (module, prefix) =>
    checker.getExportsOfModule(module).flatMap((exported) => {
      const [name, symbol] = [prefix + exported.name, target_of(exported)];
      const file = symbol?.declarations?.find(ts.isSourceFile);
      if (symbol && file && is_ours(file)) return exports_of(symbol, `${name}.`);
      if (own_statements(symbol).length > 0) return declare(name, symbol);
      // Of a library's own names, only the library is listed.
      return prefix ? [] : [{ name, text: `// the library ${name}`, is_documented: true }];
    });

  /** @type {Map<string, Declared[]>} */
  const sections = new Map();
  for (const [specifier, path] of entries) {
    const module = checker.getSymbolAtLocation(/** @type {ts.SourceFile} */ (program.getSourceFile(path)));
    sections.set(specifier, module ? exports_of(module, '') : []);
  }

  const members = program
    .getSourceFiles()
    .filter((file) => MEMBERS.test(file.fileName))
    .flatMap(({ statements }) => statements.filter(ts.isModuleDeclaration));
  for (const node of members) listed.add(node);
  sections.set(
    "Members of GTK's classes",
    members.map((node) => ({ name: 'Gtk', text: print(node), is_documented: true })),
  );

  /** @type {Declared[]} */
  const reached = [];
  /** @type {(node: ts.Node) => void} */
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) ? target_of(checker.getSymbolAtLocation(node)) : undefined;
    if (symbol && own_statements(symbol).some((statement) => !listed.has(statement)))
      reached.push(...declare(symbol.name, symbol).map((declared) => ({ ...declared, is_documented: true })));
    ts.forEachChild(node, follow);
  };
  listed.forEach(follow); // which also comes to those that it adds
  return sections.set('What those refer to, without exporting it', reached);
}

/** @returns {Map<string, string>} the file behind each name that a program may import */
function entry_points() {
  /** @type {{ name: string, exports: Record<string, string> }} */
  const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const sources = Object.entries(exports).filter(([, file]) => file.endsWith('.ts'));
  return new Map(sources.map(([path, file]) => [name + path.slice(1), join(root, file)]));
}

/**
 * A program in which each source file is replaced with the declarations that the compiler makes of it.
 *
 * @param {string[]} entries
 * @returns {ts.Program}
 */
function without_bodies(entries) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const parsed = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
  const options = {
    ...parsed.options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  };
  const files = [...parsed.fileNames, ...entries];

  const full = ts.createProgram(files, options);
  /** @type {Map<string | undefined, string>} */
  const emitted = new Map();
  const { diagnostics } = full.emit(undefined, (_name, text, _mark, _fail, sources) =>
    emitted.set(sources?.[0]?.fileName, text),
  );
  const host = ts.createCompilerHost(options);
  // A name that does not resolve would be recorded as "any".
  const faults = [
    ...diagnostics,
    ...full
      .getSourceFiles()
      .filter(is_ours)
      .flatMap((file) => full.getSemanticDiagnostics(file)),
  ];
  if (faults.length > 0) give_up(`${ts.formatDiagnostics(faults, host)}The source must compile first.`);

  host.getSourceFile = (name, version) => {
    const text = emitted.get(name);
    return text === undefined ? full.getSourceFile(name) : ts.createSourceFile(name, text, version, true);
  };
  return ts.createProgram(files, options, host);
}

/** @type {(file: ts.SourceFile) => boolean} */
const is_ours = ({ fileName }) => fileName.startsWith(SOURCE) && !MEMBERS.test(fileName);

/**
 * @param {ts.Symbol | undefined} symbol
 * @returns {ts.Node[]} its declarations at the top level of our files
 */
function own_statements(symbol) {
  return (symbol?.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && is_ours(node.parent));
}

const printer = ts.createPrinter({ removeComments: true });

/** @type {(node: ts.Node) => string} */
const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ *(#private;|private (?!constructor).*)\n/gm, '');
