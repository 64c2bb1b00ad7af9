import { Command } from 'commander';
import { bundle } from './bundle.js';
import { Failure, is_system_error } from './failure.js';
import { find_project, version } from './paths.js';
import { run } from './run.js';
import { write_schema } from './schema.js';

const program = new Command('xfc')
  .description('Build, run and check GTK 4 programs written with xfc-gjs.')
  .version(version)
  .showHelpAfterError('Add --help to see the usage.');

program
  .command('build')
  .summary('bundle a program into one file')
  .description(
    'Bundle a program and its assets into one file that "gjs -m FILE" runs. Types are not checked.',
  )
  .argument('<entry>', "the program's main file")
  .requiredOption('-o, --output <file>', 'the bundle to write')
  .action(async (entry: string, { output }: { output: string }) => {
    await bundle(entry, output);
  });

program
  .command('run')
  .summary('build a program and run it')
  .description('Build a program, run it in GJS, and exit with its status.')
  .usage('<entry> [-- args...]')
  .argument('<entry>', "the program's main file")
  .argument('[args...]', 'arguments for the program, after "--"')
  .action(async (entry: string, args: string[]) => {
    process.exitCode = await run(entry, args);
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
    await write_schema(module, output);
  });

// The last two commands load the TypeScript compiler, which the first two should not wait for.
program
  .command('check')
  .summary('check types')
  .description('Check the types of the project, making the typings first if they are missing or stale.')
  .argument('[files...]', 'check only these files and what they import')
  .action(async (files: string[]) => {
    const { check } = await import('./check.js');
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

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof Failure || is_system_error(error))) throw error;
  console.error(`xfc: ${error.message}`);
  process.exitCode = 1;
});
