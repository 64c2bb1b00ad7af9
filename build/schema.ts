import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { bundle } from './bundle.js';
import { Failure } from './failure.js';
import { in_scratch_folder, run_gjs } from './run.js';

/** Writes to `output` the GSettings XML of the settings that `module` exports. */
export async function write_schema(module: string, output: string): Promise<void> {
  if (!statSync(module, { throwIfNoEntry: false })?.isFile())
    throw new Failure(`${module} is not a file. Name the one that exports the settings.`);
  if (!output.endsWith('.xml')) throw new Failure(`Give -o a name that ends in .gschema.xml, not ${output}.`);

  const xml = await in_scratch_folder(async (folder) => {
    const [entry, program, result] = [
      join(folder, 'entry.js'),
      join(folder, 'schema.js'),
      join(folder, 'xml'),
    ];
    writeFileSync(entry, writer(resolve(module), result));
    await bundle(entry, program);
    // With no display, a module that starts the program by mistake fails, and does not wait for a user.
    const status = await run_gjs(['-m', program], { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' });
    if (status !== 0) throw new Failure(`${module} did not run. Keep the settings in a module of their own.`);
    if (!existsSync(result))
      throw new Failure(`${module} exports no Settings object. Put "export" before one.`);
    return readFileSync(result);
  });
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, xml);
}

const writer = (module: string, result: string): string => `
  import System from 'system';
  import { GLib, Settings } from 'xfc-gjs';
  import * as exported from ${JSON.stringify(module)};
  const all = new Set(Object.values(exported).filter((value) => value instanceof Settings));
  if (all.size > 0) GLib.file_set_contents(${JSON.stringify(result)}, Settings.to_xml(...all));
  System.exit(0);`;
