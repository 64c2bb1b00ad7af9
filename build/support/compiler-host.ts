// How the TypeScript compiler reads files. By itself it takes Latin-1 for UTF-8, and overflows its stack on a deep file.
import { relative, sep } from 'node:path';
import ts from 'typescript';
import { Failure } from './failure.js';
import { FRAMEWORK } from './paths.js';
import { require_plain_extension, SOURCE_LEVELS } from './source-files.js';
import { decode, is_wide, read_bytes, why_not_text } from './text-files.js';

/**
 * A host that gives each source as the bundler reads it, or throws a Failure.
 *
 * @param texts what to give in the place of some files, by their paths
 * @param parsed the foreign files that an earlier host has parsed, to which this one adds
 */
export function compiler_host(
  options: ts.CompilerOptions,
  texts?: Map<string, string>,
  parsed = new Map<string, ts.SourceFile>(),
): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (file, language) => {
    const given = texts?.get(file);
    if (given !== undefined) return parse_source(file, given, language);
    if (!host.fileExists(file)) return undefined;
    if (!is_foreign(file)) return read_source(file, language);

    const text = file.includes('/.xfc/types/') ? without_doc_comments(file) : host.readFile(file);
    if (text === undefined) return undefined;
    if (parsed.get(file)?.text !== text) parsed.set(file, ts.createSourceFile(file, text, language));
    return parsed.get(file);
  };
  return host;
}

/** These are most of what the compiler reads, and none of the user's code. Their nodes get parents once there is a checker. */
const is_foreign = (file: string): boolean =>
  /\/(node_modules|\.xfc)\/.*\.d\.[cm]?ts$/.test(file) || file.startsWith(FRAMEWORK + sep);

/** They are three quarters of the generated typings, and only an editor has a use for them. Each line keeps its number. */
function without_doc_comments(file: string): string {
  // Node decodes Latin-1 much faster, and the little that is left is then mostly ASCII.
  const code = read_bytes(file)
    .toString('latin1')
    .replace(/^ *\/\*\*[^]*?\*\//gm, (comment) => '\n'.repeat(comment.split('\n').length - 1));
  return Buffer.from(code, 'latin1').toString();
}

/** Does the compiler's `work` on `file`. Below the limit it can still run out of stack, as on calls inside calls. */
export function within_stack<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error;
    throw too_deep(file);
  }
}

const too_deep = (file: string): Failure =>
  new Failure(
    `${relative('.', file) || 'the project'} is nested too deeply. ` +
      `The limit is ${SOURCE_LEVELS} levels, or what the compiler's stack holds. Split it.`,
  );

type Language = ts.ScriptTarget | ts.CreateSourceFileOptions;

function read_source(file: string, language: Language): ts.SourceFile {
  const bytes = read_bytes(file);
  const text = decode(bytes);
  if (text !== undefined) return parse_source(file, text, language);

  const refusal = new Failure(why_not_text(bytes, relative('.', file)));
  if (is_wide(bytes)) throw refusal;
  const source = parse_source(file, new TextDecoder().decode(bytes).replaceAll('\uFFFD', LOST), language);
  // Of these no message is taken, and the bundler knows which parts the program uses.
  if (!/\/node_modules\/|\.json$/.test(file) && is_garbled(source)) throw refusal;
  return source;
}

/** Stands for a byte that is not UTF-8. It is a letter that no program has, since the parser gives up at U+FFFD. */
const LOST = '\uA66E';

/** Whether a character was lost from the code, or from a note to translators. Other comments do not matter. */
function is_garbled(source: ts.SourceFile): boolean {
  const notes = source.text.match(/\/\*[\s*]*translators\b[^]*?\*\/|\/\/\s*translators\b.*(\s*\/\/.*)*/gi);
  if (notes?.some((note) => note.includes(LOST))) return true;
  const pending: ts.Node[] = [source];
  for (const node of pending) {
    if (ts.isToken(node) && node.getText().includes(LOST)) return true;
    node.forEachChild((child) => void pending.push(child));
  }
  return false;
}

/** Parses `text`, which must keep to the limit of nesting. */
export function parse_source(
  file: string,
  text: string,
  language: Language = ts.ScriptTarget.Latest,
): ts.SourceFile {
  const source = within_stack(file, () => ts.createSourceFile(file, text, language, true));
  const pending: [ts.Node, level: number][] = [[source, 0]];
  for (const [node, level] of pending) {
    if (level > SOURCE_LEVELS) throw too_deep(file);
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) require_readable(node);
    // The compiler goes through a long sum in a loop.
    const first_term = ts.isBinaryExpression(node) && node.left;
    node.forEachChild((child) => void pending.push([child, child === first_term ? level : level + 1]));
  }
  return source;
}

function require_readable({
  moduleSpecifier,
  attributes,
}: ts.ImportDeclaration | ts.ExportDeclaration): void {
  if (!moduleSpecifier || !ts.isStringLiteral(moduleSpecifier) || attributes) return;
  if (moduleSpecifier.text.startsWith('.')) require_plain_extension(moduleSpecifier.text);
}
