// The texts that the framework shows on a program's behalf, read from its source.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { framework_entry } from '../support/paths.js';
import { each_node, literal_text } from '../support/source-program.js';

/** The first argument of each call or `new` of `callee` in a file, with the name that is declared by it. */
function first_arguments(file: string, callee: string): [declared: string, text: string][] {
  const path = join(dirname(framework_entry), file);
  const found: [string, string][] = [];
  each_node(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true), (node) => {
    const text =
      ts.isCallOrNewExpression(node) &&
      node.expression.getText() === callee &&
      literal_text(node.arguments?.[0]);
    if (text) found.push([ts.isPropertyDeclaration(node.parent) ? node.parent.name.getText() : '', text]);
  });
  return found;
}

/** By the name of the stock item. */
export const STOCK_LABELS = new Map(first_arguments('gtk/widgets/stock-id.ts', 'StockId'));

const messages_in = (file: string): string[] => first_arguments(file, '_').map(([, text]) => text);

/** By the name of the function that shows them. */
export const MESSAGES_OF_CALLS = new Map([
  ['launch', messages_in('app/application.ts')],
  ['primary_menu', messages_in('gtk/actions/primary-menu.ts')],
  ['set_show_arrow', messages_in('gtk/toolbars/overflow.ts')],
  ['show_shortcuts', messages_in('gtk/actions/shortcuts-window.ts')],
]);
