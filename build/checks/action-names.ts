// GTK says nothing of an action that does not exist: its button or menu item is only greyed out.
import ts from 'typescript';
import { imported_files, read_ui_file } from '../ui-files/declarations.js';
import { with_rows, type UiModel } from '../ui-files/model.js';
import { read_resources, RESOURCE_LIST } from '../ui-files/resources.js';
import { ActionDeclarations, type DeclaredAction } from './action-declarations.js';
import { uses_in_sources, uses_in_ui_file, type ActionUse } from './action-uses.js';

const NAMESPACE = /action[-_]namespace/i;

/** An action with no prefix, in XML or in Blueprint. */
const BARE_NAME = /\baction([-_]name)?(['"]\s*>|:\s*['"])[\w-]+['"<]|\bitem\s*\(.*,\s*['"][\w-]+['"]\s*\)/;

/** Checks the actions that `sources` and their UI files name against those of add_actions(). Returns a line for each fault, in tsc's form. */
export function check_action_names(
  program: ts.Program,
  sources: ts.SourceFile[],
  project: string,
  imported: Map<string, UiModel>,
): string[] {
  if (!sources.some(({ text }) => text.includes('add_actions'))) return [];
  const declarations = new ActionDeclarations(program);
  const listed = listed_ui_files(sources, project, declarations).filter((file) => !imported.has(file));
  const models = [...imported.values(), ...listed.map(read_ui_file)];
  const uses = [
    ...uses_in_sources(program.getTypeChecker(), sources),
    ...models.flatMap(with_rows).flatMap(uses_in_ui_file),
  ];
  let code: string | undefined;
  const unread = (): string => (code ??= unread_code(program, project));

  function may_be_bare({ name, bare }: ActionUse): boolean {
    if (name === '' || bare === 'always' || declarations.may_be_installed(name)) return true;
    if (/\binstall_\w*action/.test(unread())) return true;
    return !!bare && [unread(), ...sources.map(({ text }) => text)].some((text) => NAMESPACE.test(text));
  }

  return uses.flatMap((use) => {
    if (!use.name.includes('.'))
      return may_be_bare(use) ? [] : use.fault(prefix_fault(use, declarations.all));
    const [, prefix = '', bare = ''] = /^([^.]*)\.(.*)$/s.exec(use.name) ?? [];
    if (!declarations.is_complete(prefix)) return [];
    // Two windows may each have an action of one name.
    const found = declarations.all.filter(({ name }) => name === use.name || name === `*.${bare}`);
    const faults =
      found.length > 0
        ? found.map((action) => target_fault(use, action))
        : [name_fault(use, declarations.all)];
    if (faults.includes(undefined) || may_declare(unread(), use.name, bare)) return [];
    return use.fault(faults[0]!);
  });
}

/** The UI files of each imported .gresource.xml. Blueprint is slow to compile, so those with no name to check are left out. */
function listed_ui_files(
  sources: ts.SourceFile[],
  project: string,
  declarations: ActionDeclarations,
): string[] {
  const resources = imported_files(sources, RESOURCE_LIST).flatMap((list) => read_resources(list, project));
  const is_checked = (text = ''): boolean =>
    BARE_NAME.test(text) ||
    text.split(/[^\w.-]/).some((word) => word.includes('.') && declarations.is_complete(word.split('.')[0]!));
  return [...new Set(resources.map(({ file }) => file))].filter(
    (file) => /\.(ui|blp)$/i.test(file) && is_checked(ts.sys.readFile(file)),
  );
}

function prefix_fault({ name }: ActionUse, all: DeclaredAction[]): string {
  const meant = new Set(
    all.map((action) => action.name).filter((other) => /^[^*.]+\.(.*)/.exec(other)?.[1] === name),
  );
  const cure =
    meant.size > 0
      ? `Did you mean "${[...meant].join('" or "')}"?`
      : 'Put one before it, such as "win." or "app.".';
  return `The action "${name}" has no prefix. ${cure}`;
}

function name_fault({ name }: ActionUse, all: DeclaredAction[]): string {
  if (/::|\(/.test(name))
    return `"${name}" is read as a plain name here. Give the action's target apart from it.`;
  const names = [...new Set(all.map((action) => action.name))].filter((other) => !other.startsWith('*'));
  const near = names
    .map((other) => ({ other, cost: distance(name, other) }))
    .filter(({ cost }) => cost <= Math.max(3, name.length / 3))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 3)
    .map(({ other }) => `"${other}"`);
  const cure = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : 'Declare it with add_actions().';
  return `There is no action "${name}". ${cure}`;
}

function target_fault(
  { name, target }: ActionUse,
  { parameter, choices }: DeclaredAction,
): string | undefined {
  if (target === undefined || parameter === undefined) return undefined;
  if (!target) return parameter ? `"${name}" needs a target of the type "${parameter}".` : undefined;
  if (!parameter) return `"${name}" takes no parameter. Leave out the target.`;
  if (target.type && target.type !== parameter)
    return `"${name}" needs a target of the type "${parameter}", not "${target.type}".`;
  if (target.text === undefined || !choices || choices.includes(target.text)) return undefined;
  return `"${name}" has no choice "${target.text}". It has ${choices.join(', ')}.`;
}

/** How many characters must be added, dropped or replaced to make `b` of `a`. */
function distance(a: string, b: string): number {
  let costs = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 0; row < a.length; row++) {
    const next = [row + 1];
    for (let at = 0; at < b.length; at++)
      next.push(Math.min(next[at]! + 1, costs[at + 1]! + 1, costs[at]! + Number(a[row] !== b[at])));
    costs = next;
  }
  return costs[b.length]!;
}

/** The project's code that adds actions and that the compiler has not seen: plain JavaScript, or the files that were not named. */
function unread_code(program: ts.Program, project: string): string {
  return ts.sys
    .readDirectory(project, ['.ts', '.mts', '.js', '.mjs'], ['**/node_modules'], ['**/*'])
    .filter((file) => !program.getSourceFile(file) && !is_generated(file))
    .map((file) => ts.sys.readFile(file) ?? '')
    .filter(
      (text) => /\b(add_action|install_\w*action|insert_action_group)/.test(text) || NAMESPACE.test(text),
    )
    .join('\n');
}

const is_generated = (file: string): boolean => file.endsWith('.d.ts') || ts.sys.fileExists(`${file}.map`);

/** Whether `code` has the name as a string or as the key of an object, or installs it. */
function may_declare(code: string, name: string, bare: string): boolean {
  const escape = (text: string): string => text.replace(/\W/g, '\\$&');
  const [whole, word] = [escape(name), escape(bare)];
  return new RegExp(`['"\`]${word}['"\`]|[\\s{,]${word}\\s*:|install_\\w*action\\(\\s*.${whole}`).test(code);
}
