import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { escape_xml } from '../../src/gtk/toolkit/xml.js';
import { Failure } from '../support/failure.js';
import { read_bytes } from '../support/text-files.js';
import { in_scratch_folder, tool, write_file } from '../support/tools.js';
import type { Resource } from './resources.js';
import { UiSource } from './source.js';

/** The .gresource file of `resources`. TypeScript is left out of it, as only the bundle can run that. */
export function compile_resources(resources: Resource[]): Promise<Buffer> {
  return in_scratch_folder((folder) => {
    const files = resources
      .filter(({ file, path }) => !file.endsWith('.ts') || path.endsWith('.ts'))
      .map(({ path, file, is_compressed, preprocess }, index) => {
        write_file(join(folder, String(index)), contents_of(file));
        // Stripping blanks changes no meaning, and needs tools that few have.
        const steps = preprocess.filter((step) => !step.endsWith('-stripblanks')).join();
        const options = `compressed="${is_compressed}"${steps && ` preprocess="${escape_xml(steps)}"`}`;
        return `<file alias="${escape_xml(path.slice(1))}" ${options}>${index}</file>`;
      });
    write_file(
      join(folder, 'list.xml'),
      `<gresources><gresource prefix="/">${files.join('')}</gresource></gresources>`,
    );
    tool('glib-compile-resources', ['--target=compiled', 'list.xml'], { cwd: folder });
    return readFileSync(join(folder, 'compiled'));
  });
}

function contents_of(file: string): string | Buffer {
  if (/\.blp$/i.test(file)) return new UiSource(file).xml;
  const bytes = read_bytes(file);
  const blank = file.endsWith('.in') && /@\w+@/.exec(bytes.toString())?.[0];
  if (!blank) return bytes;
  throw new Failure(`${relative('.', file)} has ${blank}, which only meson fills in. Put its value there.`);
}
