// Gives their positional constructors to just those classes that a program may call one of.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FRAMEWORK } from '../support/paths.js';
import { forms_of } from '../typings/constructor-forms.js';
import { GirTypes } from '../typings/gir-types.js';
import { find_gir, read_girs } from '../typings/gir.js';
import type { Form } from '../typings/listed-forms.js';
import { positional_uses } from './positional-uses.js';
import { import_of, is_source, type Program } from './program.js';
import { code_of, modules_in, type Built } from './syntax/modules.js';

/** @param survey the program without its types, as esbuild prints it */
export function prepare_constructors(program: Program, { code, metafile }: Built): string {
  const own = modules_in(code, metafile.inputs).filter(({ file }) => is_source(resolve(file)));
  const modules = program.libraries().filter(find_gir);
  // Many programs name only the framework's own classes, and the GIR files take time to read.
  const ours = new Set(readFileSync(join(FRAMEWORK, 'gtk/index.ts'), 'utf8').match(/\w+(?=,| \})/g));
  const uses = positional_uses(code_of(code, own)).filter(
    ({ name, holder }) => holder !== 'xfc_gjs_Gtk_mark' || !ours.has(name),
  );
  if (uses.length === 0 || modules.some((module) => /^G[dt]k-3/.test(module))) return '';

  const girs = read_girs(modules);
  const versions = new Map([...girs.keys()].map((module) => module.split('-') as [string, string]));
  const types = new GirTypes(girs);
  const makers = new Set<string>();
  const entry_of = ({ parameters, maker }: Form): string => {
    if (maker) makers.add(maker);
    return `[${JSON.stringify(parameters)}${maker ? `, ${maker.split('#')[1]}` : ''}]`;
  };

  const names = uses.flatMap(({ name, holder, is_sure }) => {
    // A library's variable has its name, with additions of esbuild's. Any other may stand for any library.
    const named = holder.split(/[^A-Za-z]+/).filter((word) => versions.has(word));
    return (named.length > 0 || !is_sure ? named : [...versions.keys()]).map(
      (library) => `${library}.${name}`,
    );
  });
  const calls = [...new Set(names)].flatMap((name) => {
    const forms = forms_of(types, name);
    if (forms.length === 0) return [];
    const kind = types.get(name)!.kind === 'class' ? 'class' : 'struct';
    const version = versions.get(name.split('.')[0]!);
    return `add_${kind}_forms('${name}', '${version}', [${forms.map(entry_of).join()}]);`;
  });
  if (calls.length === 0) return '';

  const imports = Array.from(makers, (maker) => {
    const [file, name] = maker.split('#');
    return `import { ${name} } from ${JSON.stringify(join(FRAMEWORK, `gtk/constructors/${file}.ts`))};`;
  });
  return [import_of('add_class_forms, add_struct_forms', 'positional.ts'), ...imports, ...calls].join('\n');
}
