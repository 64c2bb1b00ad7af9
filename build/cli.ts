// The commands that need the TypeScript compiler import it when they run, so that the others do not wait for it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { bundle } from './bundler/bundle.js';
import { develop, type DevOptions } from './commands/dev.js';
import { write_depfile } from './support/depfile.js';
import { Failure, is_system_error } from './support/failure.js';
import { new_project } from './commands/new.js';
import { make_package } from './commands/package.js';
import { find_project, version } from './support/paths.js';
import { read_project, require_agreement, require_field, translating_project } from './support/project.js';
import { run } from './commands/run.js';
import { schema_of } from './commands/schema.js';
import type { Format } from './commands/ship.js';
import { run_tests, type TestOptions } from './commands/test.js';
import { write_file } from './support/tools.js';

const program = new Command('xfc')
  .description('Build, run, check, test and translate GTK 4 programs written with xfc-gjs.')
  .version(version)
  .option('-C <folder>', 'work in this folder')
  .on('option:C', (folder: string) => process.chdir(folder))
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see the usage.');

program
  .command('new')
  .summary('make a project')
  .description('Make a small working application, with a test, meson files and room for translations.')
  .argument('<folder>', 'where to make it; absent or empty')
  .requiredOption('--id <id>', 'the application id, such as org.example.Notes')
  .option('--adwaita', 'make its window with libadwaita and a UI file')
  .action((folder: string, { id, adwaita = false }: { id: string; adwaita?: boolean }) =>
    new_project(folder, id, adwaita),
  );

program
  .command('build')
  .summary('bundle a program into one file')
  .description(
    'Bundle a program and its assets into one file that "gjs -m FILE" runs. Types are not checked.',
  )
  .argument('<entry>', "the program's main file")
  .requiredOption('-o, --output <file>', 'the bundle to write')
  .option('--minify', 'make it smaller')
  .option('--depfile <file>', 'list there the files that it is made from')
  .action(async (entry: string, options: { output: string; minify?: boolean; depfile?: string }) => {
    const { output, minify, depfile } = options;
    if (depfile) refuse_source(depfile, '--depfile');
    const inputs = await bundle(entry, output, { domain: translating_project(entry)?.name, minify });
    if (depfile) write_depfile(depfile, output, inputs);
  });

program
  .command('run')
  .summary('build a program and run it')
  .description('Build a program, run it in GJS, and exit with its status.')
  .usage('[options] [entry] [-- args...]')
  .argument('[entry]', "the program's main file; by default, the project's")
  .argument('[args...]', 'arguments for the program, after "--"')
  .showHelpAfterError('Put "--" before the arguments of the program. Add --help to see the usage.')
  .option('--language <code>', 'show it in a language, such as de, or in "pseudo"')
  .action(async (_entry: unknown, _args: unknown, { language }: { language?: string }, { args }: Command) => {
    process.exitCode = await run(...entry_and_arguments(args), language);
  });

program
  .command('dev')
  .summary('run a program, and restart it at each save')
  .description('Run a program and watch its files. A save restarts it, or restyles it if only CSS changed.')
  .usage('[options] [entry] [-- args...]')
  .argument('[entry]', "the program's main file; by default, the project's")
  .argument('[args...]', 'arguments for the program, after "--"')
  .option('--language <code>', 'show it in a language, such as de, or in "pseudo"')
  .option('--no-check', 'do not check types')
  .action(async (_entry: unknown, _args: unknown, options: DevOptions, { args }: Command) => {
    await develop(...entry_and_arguments(args), options);
  });

program
  .command('test')
  .summary('run the tests')
  .description("Run the project's *.test.ts files in GJS, on a desktop of their own.")
  .argument('[paths...]', 'run only these files, or those in these folders')
  .option('-t, --name <text>', 'run only the tests whose names hold this', '')
  .option('--timeout <ms>', 'how long each test may take', parse_milliseconds, 30_000)
  .addOption(
    new Option('--reporter <format>', 'how to report').choices(['spec', 'tap', 'junit']).default('spec'),
  )
  .option('-o, --output <file>', 'write that report to a file, and print the usual one')
  .action(async (paths: string[], options: TestOptions) => {
    process.exitCode = (await run_tests(paths, options)) ? 0 : 1;
  });

function parse_milliseconds(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of milliseconds.');
}

/** Tells `xfc run -- FILE` from `xfc run FILE`, which the parser gives alike. */
function entry_and_arguments(operands: string[]): [entry: string, args: string[]] {
  const passed = process.argv.includes('--') ? process.argv.length - 1 - process.argv.indexOf('--') : 0;
  const [entry = '', ...args] = operands;
  return operands.length > passed ? [entry, args] : [require_field(read_project(), 'entry'), operands];
}

program
  .command('check')
  .summary('check types')
  .description('Check the types of the project, making the typings first if they are missing or stale.')
  .argument('[files...]', 'check only these files and what they import')
  .action(async (files: string[]) => {
    const { check } = await import('./commands/check.js');
    process.exitCode = (await check(find_project(), files)) ? 0 : 1;
  });

program
  .command('types')
  .summary('make typings for the installed libraries')
  .description(
    "Make typings for the installed GTK, and any other libraries named, in the project's .xfc folder.",
  )
  .argument('[modules...]', 'more libraries, such as Adw-1 or GtkSource-5')
  .action(async (modules: string[]) => {
    const { ensure_typings } = await import('./typings/ensure.js');
    const typings = await ensure_typings(find_project(), modules);
    console.log(`Typings for ${typings.modules.join(', ')} are up to date in ${typings.folder}`);
  });

program
  .command('schema')
  .summary('write the GSettings schema')
  .description(
    'Write the GSettings XML of each Settings object that a module exports. The module is run, in GJS.',
  )
  .argument('<module>', 'a file that exports settings, and does not start the program')
  .requiredOption('-o, --output <file>', 'the .gschema.xml file to write')
  .action(async (module: string, { output }: { output: string }) => {
    refuse_source(output);
    write_file(output, await schema_of(module, translating_project(module)?.name));
  });

program
  .command('pot')
  .summary('extract the messages to translate')
  .description('Write a .pot file with the messages of these files and of all that they import.')
  .argument('[files...]', "TypeScript, UI, desktop, metainfo or schema files; by default, the project's")
  .option('-o, --output <file>', 'the .pot file to write; by default, po/NAME.pot')
  .action(async (files: string[], { output }: { output?: string }) => {
    const project = read_project();
    const { extract, template_of } = await import('./i18n/extract.js');
    if (output) refuse_source(output);
    write_file(
      output ?? join(project.root, `po/${project.name}.pot`),
      template_of(project.name, extract(project, files)),
    );
  });

const po = program.command('po').description("Add, update and check the project's translations.");
const languages = (): Promise<typeof import('./commands/po.js')> => import('./commands/po.js');

po.command('add')
  .description('Start po/LANGUAGE.po, and list it in po/LINGUAS.')
  .argument('<language>', 'a code such as de or pt_BR')
  .action(async (language: string) => (await languages()).add_language(read_project(), language));

po.command('update')
  .description("Give each .po file the project's present messages.")
  .option('--force', 'do so even if most translations of a file become obsolete')
  .action(async ({ force = false }: { force?: boolean }) =>
    (await languages()).update_languages(read_project(), force),
  );

po.command('check')
  .description('Report how complete each language is, and fail if a translation is broken.')
  .action(async () => (await languages()).check_languages(read_project()));

program
  .command('package')
  .summary('make all that meson installs')
  .description("Make the project's bundle, schema, catalogues, and translated desktop and metainfo files.")
  .argument('[project]', "the project's folder", '.')
  .requiredOption('-o, --output <folder>', 'where to put them')
  .option('--depfile <file>', 'list there the files that they are made from')
  .option('--expect <values...>', "meson's name, id and version, which must be those of package.json")
  .action(async (folder: string, options: { output: string; depfile?: string; expect?: string[] }) => {
    const project = read_project(folder);
    if (options.expect) require_agreement(project, options.expect);
    await make_package(project, options.output, {
      depfile: options.depfile,
      for_meson: Boolean(options.expect),
    });
  });

program
  .command('ship')
  .summary('make a .deb, an .rpm or a Flatpak')
  .description("Package the project's last commit, from its meson archive.")
  .addArgument(new Argument('<format>', 'the kind of package').choices(['deb', 'rpm', 'flatpak']))
  .requiredOption('-o, --output <folder>', 'where to put it')
  .action(async (format: Format, { output }: { output: string }) => {
    const { ship } = await import('./commands/ship.js');
    await ship(read_project(), format, output);
  });

/** A slip of the hand must not write over a source or a translation. */
function refuse_source(output: string, option = '-o'): void {
  if (/\.([jt]s|ui|in|po)$/.test(output) && existsSync(output))
    throw new Failure(`${output} is one of the program's own files. Give ${option} another name.`);
}

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof Failure || is_system_error(error))) throw error;
  console.error(`xfc: ${error.message}`);
  process.exitCode = 1;
});
