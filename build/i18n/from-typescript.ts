import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';
import { Failure } from '../support/failure.js';
import { MESSAGES_OF_CALLS, MESSAGES_OF_MEMBERS, STOCK_LABELS } from './framework-messages.js';
import type { Found } from './format-flags.js';
import { GettextCalls, type Roles } from './gettext-calls.js';
import { each_node, framework_name, literal_text, source_program } from '../support/source-program.js';

/** What each function takes first. */
const PARAMETERS: Partial<Record<string, NonNullable<Roles[number]>[]>> = {
  _: ['id'],
  N_: ['id'],
  C_: ['context', 'id'],
  ngettext: ['id', 'plural'],
};

/** The messages of `files` and of the modules that they import, and the UI files that those import. */
export function from_typescript(files: string[], root: string): { messages: Found[]; ui_files: string[] } {
  const program = source_program(files, root);
  const sources = program
    .getSourceFiles()
    .filter((source) => !source.isDeclarationFile && !program.isSourceFileFromExternalLibrary(source))
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const reader = new Reader(program.getTypeChecker(), root);
  for (const source of sources) {
    for (const { start, messageText } of program.getSyntacticDiagnostics(source))
      reader.complain(source, start, ts.flattenDiagnosticMessageText(messageText, ' '));
    each_node(source, (node) => reader.visit(node));
  }
  if (reader.faults.length > 0)
    throw new Failure(`messages could not be extracted:\n${reader.faults.join('\n')}`);
  return reader;
}

class Reader {
  readonly messages: Found[] = [];
  readonly ui_files: string[] = [];
  readonly faults: string[] = [];
  readonly #checker: ts.TypeChecker;
  readonly #gettext: GettextCalls;
  readonly #root: string;
  /** The comments that have gone to a message, by place. Each goes to the first after it. */
  readonly #spent = new Set<string>();

  constructor(checker: ts.TypeChecker, root: string) {
    this.#checker = checker;
    this.#gettext = new GettextCalls(checker);
    this.#root = root;
  }

  complain(source: ts.SourceFile, position: number, text: string): void {
    this.faults.push(`${this.#place(source, position)}: ${text}`);
  }

  visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node)) this.#read_import(node);
    if (ts.isIdentifier(node)) this.#read_stock_name(node);
    if (ts.isPropertyAccessExpression(node)) this.#read_member(node);
    if (!ts.isCallOrNewExpression(node)) return;

    const name = framework_name(this.#checker.getTypeAtLocation(node.expression)) ?? '';
    const args = node.arguments ?? [];
    if (name === 'Settings' && args[1]) this.#read_settings(args[1]);
    for (const text of MESSAGES_OF_CALLS.get(name) ?? []) this.#add_frameworks(node, text);
    if (name === 'message') this.#add_frameworks(node, STOCK_LABELS.get('OK')!);
    if (!name && ts.isCallExpression(node)) this.#read_plain_call(node);
    const parameters = PARAMETERS[name];
    if (!parameters) return;

    const texts = parameters.map((_parameter, index) => literal_text(args[index]));
    const odd = texts.indexOf(undefined);
    if (odd === -1) {
      const first = args[parameters.indexOf('id')]!;
      const message = Object.fromEntries(parameters.map((parameter, index) => [parameter, texts[index]]));
      this.#add(first, { id: '', ...message, is_formatted: is_formatted(node) });
    } else if (name !== '_' || !args[0] || !this.#is_marked(args[0])) {
      const cure = 'Put what varies in a {placeholder}, or mark each text with N_() where it is written.';
      this.complain(
        node.getSourceFile(),
        (args[odd] ?? node).getStart(),
        `${name}() needs a literal text. ${cure}`,
      );
    }
  }

  // As with xgettext, a text that is no literal is taken to be marked elsewhere.
  #read_plain_call({ expression, arguments: args }: ts.CallExpression): void {
    const roles =
      args.some((argument) => literals_in(argument).length > 0) && this.#gettext.roles_of(expression);
    if (!roles) return;
    const [context, plural] = (['context', 'plural'] as const).map((role) =>
      literal_text(args[roles.indexOf(role)]),
    );
    if (roles.includes('context') && context === undefined) return;
    if (roles.includes('plural') && plural === undefined) return;
    for (const literal of literals_in(args[roles.indexOf('id')]))
      this.#add(literal, { id: literal_text(literal)!, context, plural, is_plain: true });
  }

  #is_marked(node: ts.Node): boolean {
    const type = this.#checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).every((member) => framework_name(member) === 'Msgid');
  }

  #read_import(node: ts.ImportDeclaration): void {
    const path = literal_text(node.moduleSpecifier) ?? '';
    if (/^\..*\.(ui|blp|xml)$/i.test(path))
      this.ui_files.push(resolve(dirname(node.getSourceFile().fileName), path));
  }

  #read_member(node: ts.PropertyAccessExpression): void {
    const [word, texts = []] = MESSAGES_OF_MEMBERS.get(node.name.text) ?? [];
    if (word && node.getSourceFile().text.includes(word))
      for (const text of texts) this.#add_frameworks(node, text);
  }

  // As in Gtk.StockId.OPEN, Gtk.STOCK_BUTTON_OK, or const { OPEN } = Gtk.StockId.
  #read_stock_name(node: ts.Identifier): void {
    const { parent, text } = node;
    const owner = ts.isPropertyAccessExpression(parent)
      ? parent.expression
      : ts.isBindingElement(parent) && (parent.parent.parent as ts.VariableDeclaration).initializer;
    const name = text.replace(/^STOCK_BUTTON_/, '');
    const label = STOCK_LABELS.get(name);
    if (label && owner && (name !== text || owner.getText().endsWith('StockId')))
      this.#add_frameworks(node, label);
  }

  #read_settings(keys: ts.Node): void {
    each_node(keys, (node) => {
      if (!ts.isPropertyAssignment(node) || !/^['"]?(summary|description)['"]?$/.test(node.name.getText()))
        return;
      const id = literal_text(node.initializer);
      if (id !== undefined) this.#add(node.initializer, { id });
    });
  }

  #add(node: ts.Node, message: Omit<Found, 'places' | 'comments'>): void {
    if (message.id === '') return;
    const places = [this.#place(node.getSourceFile(), node.getStart())];
    const lines = this.#comments_for(node);
    const is_directive = (line: string): boolean => line.startsWith('xgettext:');
    const comments = lines.filter((line) => !is_directive(line));
    this.messages.push({ ...message, places, comments, directives: lines.filter(is_directive) });
  }

  #add_frameworks(node: ts.Node, id: string): void {
    this.messages.push({ id, places: [this.#place(node.getSourceFile(), node.getStart())], comments: [] });
  }

  /** The "Translators:" or "xgettext:" comment before `node`, or before anything of its statement that it is in. */
  #comments_for(node: ts.Node): string[] {
    const { text, fileName } = node.getSourceFile();
    const trivia = text.slice(node.pos, node.getStart());
    const note = /^(?:translators:|TRANSLATORS\b|xgettext:).*/ims.exec(without_comment_marks(trivia))?.[0];
    const place = `${fileName}:${node.pos}`;
    if (note && !this.#spent.has(place)) {
      this.#spent.add(place);
      return note.split('\n').filter(Boolean);
    }
    return ts.isStatement(node) || ts.isClassElement(node) ? [] : this.#comments_for(node.parent);
  }

  #place(source: ts.SourceFile, position: number): string {
    return `${relative(this.#root, source.fileName)}:${source.getLineAndCharacterOfPosition(position).line + 1}`;
  }
}

/** `node` if it is a literal text, or those that it chooses between. */
function literals_in(node: ts.Node | undefined): ts.Node[] {
  if (node && ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literals_in);
  return node && literal_text(node) !== undefined ? [node] : [];
}

// As in _('%d files').format(count).
const is_formatted = ({ parent }: ts.Node): boolean =>
  ts.isPropertyAccessExpression(parent) && parent.name.text === 'format';

function without_comment_marks(trivia: string): string {
  const lines = trivia.split(/\r\n?|\n/);
  return lines
    .map((line) =>
      line
        .replace(/\*+\/\s*$/, '')
        .replace(/^\s*(\/\/+|\/?\*+)?/, '')
        .trim(),
    )
    .join('\n');
}
