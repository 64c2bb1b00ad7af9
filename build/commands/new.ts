import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../support/failure.js';
import { package_root } from '../support/paths.js';
import { in_scratch_folder, tool, write_file } from '../support/tools.js';

const TEMPLATE = join(package_root, 'build/templates/plain');

/** Its files take the place of the plain template's, of which it has no use for ui.xml. */
const ADWAITA = join(package_root, 'build/templates/adwaita');

/** Under their real names, npm would leave out the first, and tools would obey the second. */
const RENAMED: Partial<Record<string, string>> = {
  gitignore: '.gitignore',
  'tsconfig.json.in': 'tsconfig.json',
};

/** Makes a project in `folder`, which must be empty or absent. */
export async function new_project(folder: string, id: string, adwaita: boolean): Promise<void> {
  require_id(id);
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0))
    throw new Failure(`${folder} is there already and is not an empty folder. Choose another name.`);

  await in_scratch_folder((draft) => {
    const title = id.slice(id.lastIndexOf('.') + 1);
    // The launcher lies beside meson's "data" folder, and must not stand in for the commands that it runs.
    const name = title.toLowerCase().replace(/^(data|gjs|readlink)$/, '$1-app');
    const values: Record<string, string> = {
      'org.example.Sample': id,
      Sample: title,
      sample: name,
      '2000-01-01': new Date().toISOString().slice(0, 10),
      'xfc-gjs.tgz': pack_framework(join(draft, 'vendor')),
    };
    const fill = (text: string): string =>
      text.replace(
        /org\.example\.Sample|\b[Ss]ample\b|2000-01-01|xfc-gjs\.tgz|^gitignore$/g,
        (key) => values[key]!,
      );

    for (const template of adwaita ? [TEMPLATE, ADWAITA] : [TEMPLATE])
      for (const file of readdirSync(template, { recursive: true, encoding: 'utf8' })) {
        if (!statSync(join(template, file)).isFile() || (adwaita && file === 'src/ui.xml')) continue;
        write_file(
          join(draft, RENAMED[file] ?? fill(file)),
          fill(readFileSync(join(template, file), 'utf8')),
        );
      }
    chmodSync(join(draft, 'data/launcher.sh.in'), 0o755);
    for (const name of readdirSync(draft)) cpSync(join(draft, name), join(folder, name), { recursive: true });
  });
  console.log(`Made ${folder}. In it, run "npm install" and then "npm start".`);
}

/** xfc-gjs is on no registry, so a project carries the one that made it. Returns the archive's name. */
function pack_framework(folder: string): string {
  mkdirSync(folder);
  const options = ['--silent', '--ignore-scripts', '--pack-destination', folder];
  return tool('npm', ['pack', ...options], { cwd: package_root }).trim();
}

// Stricter than D-Bus, so that AppStream and Flatpak accept the id too.
function require_id(id: string): void {
  if (id.length > 200 || !/^[a-z]+\.[a-z_][a-z\d_]*(\.[a-z_]\w*)*\.[A-Za-z][\w-]*$/.test(id))
    throw new Failure(
      `"${id}" is no application id. Give a domain in reverse and in lower case, then a name, as in ` +
        'org.example.Notes. No part may start with a digit, and only the last may hold "-": elsewhere write "_".',
    );
  if (/\.meson(-[^.]*)?$/i.test(id))
    throw new Failure(
      `"${id}" would give targets whose names start with "meson-", and meson keeps those for itself. ` +
        'Give it another last part.',
    );
}
