// Runs the compiler and all the other checks over a project.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { about_platform } from '../bundler/foreign-names.js';
import { about_xfc } from '../checks/absent-names.js';
import { check_accelerators } from '../checks/accelerators.js';
import { check_action_names } from '../checks/action-names.js';
import type { Check } from '../checks/check.js';
import { check_missing_names } from '../checks/missing-names.js';
import { check_notify_names } from '../checks/notify-names.js';
import { about_properties } from '../checks/overload-errors.js';
import { is_about_own_init } from '../checks/own-init.js';
import { yielding_members } from '../checks/own-members.js';
import { is_outdated_expectation, yielding_web_typings } from '../checks/own-web-typings.js';
import { check_read_only_properties } from '../checks/read-only-properties.js';
import { check_template_children } from '../checks/template-children.js';
import { check_threads } from '../checks/threads.js';
import { check_workers } from '../checks/workers.js';
import { read_tsconfig } from '../support/compiler-config.js';
import { compiler_host, within_stack } from '../support/compiler-host.js';
import { Failure } from '../support/failure.js';
import { forget_inputs } from '../support/inputs.js';
import { parse_gi_import } from '../support/libraries.js';
import { framework_entry, package_root } from '../support/paths.js';
import { ensure_typings } from '../typings/ensure.js';
import { check_ui_files } from '../ui-files/check.js';
import { imported_ui_files, read_ui_file, write_ui_declaration } from '../ui-files/declarations.js';

/** What the types cannot tell. */
const CHECKS: Check[] = [
  check_accelerators,
  check_missing_names,
  check_notify_names,
  check_read_only_properties,
  check_template_children,
  check_threads,
  check_workers,
];

export interface Verdict {
  /** All that was printed. */
  output: string;
  is_clean: boolean;
}

/** Checks `files`, or the whole project if there are none, and prints the errors. GTK's typings must be there. */
export async function full_check(project: string, files: string[]): Promise<Verdict> {
  const folder = join(project, '.xfc');
  const typings = join(folder, 'types/index.d.ts');
  const config_file = [project, folder].map((place) => join(place, 'tsconfig.json')).find(existsSync);
  const config = read_config(config_file ?? '');

  const sources = files.length > 0 ? files.map((file) => resolve(file)) : config.fileNames.filter(is_source);
  if (sources.length === 0) throw new Failure(`there are no TypeScript files to check in ${project}.`);
  const roots = [typings, ...sources, ...config.fileNames.filter((file) => !is_source(file))];
  const parsed = new Map<string, ts.SourceFile>();
  const create = (texts?: Map<string, string>): ts.Program =>
    within_stack(project, () =>
      ts.createProgram({
        rootNames: roots,
        options: config.options,
        host: compiler_host(config.options, texts, parsed),
        configFileParsingDiagnostics: config.errors,
      }),
    );

  let program = create();
  require_typings(program, typings);
  const libraries = untyped_libraries(program, own_files(program, roots));
  if (libraries.length > 0) {
    await ensure_typings(project, libraries);
    forget_inputs(join(folder, 'types'));
  }
  const ui_files = new Map(
    imported_ui_files(own_files(program, roots)).map((path) => [path, read_ui_file(path)]),
  );
  const redeclared = [...ui_files].filter(([path, model]) => write_ui_declaration(project, path, model));
  if (redeclared.length > 0) forget_inputs(join(folder, 'ui'));
  const web_typings = yielding_web_typings(program);
  if (libraries.length + redeclared.length + web_typings.size > 0) program = create(web_typings);

  const own = own_files(program, roots);
  const members = yielding_members(program, own);
  let without_members: ts.Program | undefined;
  const errors = own.flatMap(({ fileName }) => {
    const now = errors_of(program, fileName);
    if (now.length === 0 || members.size === 0) return now;
    const before = errors_of((without_members ??= create(new Map([...web_typings, ...members]))), fileName);
    return before.length < now.length ? before : now;
  });
  const type_errors = report(
    errors.map((error) => about_xfc(program, about_platform(about_properties(error)))),
  );
  const faults = [
    ...CHECKS.flatMap((each) => each(program, own, project)),
    ...check_ui_files(program, own, project, ui_files),
    ...check_action_names(program, own, project, ui_files),
  ];
  const output = type_errors + print(faults.map((fault) => `${fault}\n`).join(''));
  return { output, is_clean: errors.length + faults.length === 0 };
}

function errors_of(program: ts.Program, file: string): ts.Diagnostic[] {
  const errors = within_stack(file, () => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)));
  return errors.filter((error) => !is_outdated_expectation(error) && !is_about_own_init(program, error));
}

const is_source = (file: string): boolean => !file.endsWith('.d.ts');

/** A guess from the text of the project's files. */
export const seems_to_use_adwaita = (project: string): boolean =>
  ts.sys
    .readDirectory(project, ['.ts'], ['**/node_modules'], ['**/*'])
    .some((file) => /['"](xfc-gjs\/adw|gi:\/\/Adw)\b/.test(ts.sys.readFile(file) ?? ''));

function read_config(file: string): ts.ParsedCommandLine {
  // Without "override", a helper named on_open would become a virtual handler by accident.
  const config = read_tsconfig(file, { noEmit: true, noImplicitOverride: true });
  if (report(ts.getConfigFileParsingDiagnostics(config)))
    throw new Failure(`${file} cannot be used. Correct the errors above.`);
  return config;
}

/** Unresolved imports in declaration files raise no error: they would turn all of `Gtk` into `any`. */
function require_typings(program: ts.Program, typings: string): void {
  const generated = join(typings, '../@girs/gtk-4.0/gtk-4.0.d.ts');
  if (program.getSourceFile(generated) && program.getSourceFile(framework_entry)) return;
  throw new Failure(
    'the typings for GTK do not resolve. Put "extends": "./.xfc/tsconfig.json" in tsconfig.json, ' +
      'and if you set "paths" there, add "@girs/*": ["./.xfc/types/@girs/*/index.d.ts", "./.xfc/types/@girs/*.d.ts"].',
  );
}

/** The files that the user answers for, which leaves out packages and the framework. */
function own_files(program: ts.Program, roots: string[]): ts.SourceFile[] {
  const framework = join(package_root, 'src/');
  return program.getSourceFiles().filter((file) => {
    if (roots.includes(file.fileName)) return true;
    return (
      !file.isDeclarationFile &&
      !program.isSourceFileFromExternalLibrary(file) &&
      !file.fileName.startsWith(framework)
    );
  });
}

/** The libraries that `files` import through `gi://` and that have no typings yet. */
function untyped_libraries(program: ts.Program, files: ts.SourceFile[]): string[] {
  const typed = new Set(
    program
      .getTypeChecker()
      .getAmbientModules()
      .map(({ name }) => name),
  );
  return files
    .flatMap(({ text }) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName))
    .map((specifier) => (specifier === 'xfc-gjs/adw' ? 'gi://Adw?version=1' : specifier))
    .filter((specifier) => specifier.startsWith('gi://') && !typed.has(`"${specifier}"`))
    .map(parse_gi_import)
    .map(({ name, version }) => (version ? `${name}-${version}` : name));
}

/** Prints `problems`, and returns that text. */
function report(problems: readonly ts.Diagnostic[]): string {
  const format = process.stdout.isTTY ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics;
  const host: ts.FormatDiagnosticsHost = {
    getCanonicalFileName: (file) => file,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  };
  return print(format(ts.sortAndDeduplicateDiagnostics(problems), host));
}

function print(text: string): string {
  process.stdout.write(text);
  return text;
}
