import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { write_file } from './tools.js';

/** Ninja ends a path at any other character, such as an apostrophe or "&", and has no escape for it. */
const SPELLABLE = /^[\w./+,=@~ #$\u0080-\uffff-]*$/;

/** Tells ninja that `target` is made from `inputs`. One whose path cannot be spelt is listed by a link to it. */
export function write_depfile(depfile: string, target: string, inputs: string[]): void {
  const links = relative('.', `${depfile}.links`);
  rmSync(links, { recursive: true, force: true });
  const paths = [...new Set(inputs)].map((input, index) => {
    if (SPELLABLE.test(input)) return input;
    const link = join(links, String(index));
    mkdirSync(links, { recursive: true });
    symlinkSync(resolve(input), link);
    return link;
  });
  write_file(depfile, `${escape(relative('.', target))}: ${paths.map(escape).join(' ')}\n`);
}

const escape = (path: string): string => path.replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$');
