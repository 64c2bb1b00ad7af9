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
  ['show_shortcuts', messages_in('gtk/actions/shortcuts-window.ts')],
]);

const texts_in = (file: string): string[] => first_arguments(file, 'framework_text').map(([, text]) => text);
const COLOR_TEXTS = texts_in('gtk/selections/color-selection.ts');

/** By the name of the class or the method that shows them, with a word that the file must have too. */
export const MESSAGES_OF_MEMBERS = new Map<string, [word: string, texts: string[]]>([
  ['ColorSelection', ['Gtk', COLOR_TEXTS]],
  ['ColorSelectionDialog', ['Gtk', COLOR_TEXTS]],
  ['FontSelectionDialog', ['Gtk', texts_in('gtk/selections/font-selection-dialog.ts')]],
  ['set_show_arrow', ['Toolbar', texts_in('gtk/toolbars/overflow.ts')]], // a drop-down has that method too
]);
