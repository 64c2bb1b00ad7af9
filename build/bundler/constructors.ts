// Gives their positional constructors to just those classes that a program may call one of.
import { join, resolve } from 'node:path';
import { FRAMEWORK } from '../support/paths.js';
import { forms_of } from '../typings/constructor-forms.js';
import { GirTypes } from '../typings/gir-types.js';
import { find_gir, read_girs } from '../typings/gir.js';
import type { Form } from '../typings/listed-forms.js';
import { import_of, is_source, type Program } from './program.js';
import { code_of, modules_in, type Built } from './syntax/modules.js';

/** What follows the bracket of a call that has no arguments, or begins with an object. */
const NOT_POSITIONAL = /^\s*[{)]/;

/** @param survey the program without its types, as esbuild prints it */
export function prepare_constructors(program: Program, { code, metafile }: Built): string {
  const own = modules_in(code, metafile.inputs).filter(({ file }) => is_source(resolve(file)));
  const modules = program.libraries().filter(find_gir);
  const uses = uses_in(code_of(code, own));
  if (uses.size === 0 || modules.some((module) => /^G[dt]k-3/.test(module))) return '';

  const girs = read_girs(modules);
  const versions = new Map([...girs.keys()].map((module) => module.split('-') as [string, string]));
  const types = new GirTypes(girs);
  const makers = new Set<string>();
  const entry_of = ({ parameters, maker }: Form): string => {
    if (maker) makers.add(maker);
    return `[${JSON.stringify(parameters)}${maker ? `, ${maker.split('#')[1]}` : ''}]`;
  };

  const calls = types.names().flatMap((full_name) => {
    const [library = '', name = ''] = full_name.split('.');
    // What stands before the dot may be a library's name with additions of esbuild's, or any other variable.
    const may_be_library = (holder: string): boolean => {
      const named = holder.split(/[^A-Za-z]+/).filter((word) => versions.has(word));
      return named.length === 0 || named.includes(library);
    };
    const forms = uses.get(name)?.some(may_be_library) ? forms_of(types, full_name) : [];
    if (forms.length === 0) return [];
    const kind = types.get(full_name)!.kind === 'class' ? 'class' : 'struct';
    return `add_${kind}_forms('${full_name}', '${versions.get(library)}', [${forms.map(entry_of).join()}]);`;
  });
  if (calls.length === 0) return '';

  const imports = Array.from(makers, (maker) => {
    const [file, name] = maker.split('#');
    return `import { ${name} } from ${JSON.stringify(join(FRAMEWORK, `gtk/constructors/${file}.ts`))};`;
  });
  return [import_of('add_class_forms, add_struct_forms', 'positional.ts'), ...imports, ...calls].join('\n');
}

/** Each name that may be that of a class which gets positional arguments, with the variables that it is taken from. */
function uses_in(code: string): Map<string, string[]> {
  const uses = new Map<string, string[]>();
  const note = (name: string, holder: string): unknown => uses.set(name, [...(uses.get(name) ?? []), holder]);

  for (const match of code.matchAll(
    /(?:\b(new|extends|instanceof) )?(?<![\w$])(?:[\w$]+\.)*?([\w$]*)\??\.([A-Z]\w*[a-z]\w*)/g,
  )) {
    const [whole, keyword, holder = '', name = ''] = match;
    if (!is_harmless(code, keyword, match.index, match.index + whole.length)) note(name, holder);
  }
  for (const [, names = '', holder = ''] of code.matchAll(/\{([\w\s,:$]+)\} = ([\w$.]+)/g))
    for (const name of names.match(/\b[A-Z]\w+/g) ?? []) note(name, holder);
  // As in Gtk[name].
  for (const holder of new Set(code.match(/\b(?:xfc_gjs_)?[A-Z]\w*(?=\[)/g)))
    for (const name of new Set(code.match(/(?<=["'`.])[A-Z]\w+(?=["'`])/g))) note(name, holder);
  return uses;
}

/** Whether the class that is named from `start` to `end` surely gets no positional arguments by that. */
function is_harmless(code: string, keyword: string | undefined, start: number, end: number): boolean {
  const rest = code.slice(end, end + 200);
  if (keyword === 'instanceof') return true;
  if (keyword === 'new' && rest.startsWith('(')) return NOT_POSITIONAL.test(rest.slice(1));
  if (keyword !== 'extends') return /^\.(?!implementing|bind\b|prototype\.constructor)/.test(rest);

  const indent = /^ */.exec(code.slice(code.lastIndexOf('\n', start) + 1, start))![0];
  const body = code.slice(end, code.indexOf(`\n${indent}}`, end));
  const calls = body.split(/\bsuper\(/).slice(1);
  return body.includes(`\n${indent}  constructor(`) && calls.every((call) => NOT_POSITIONAL.test(call));
}
