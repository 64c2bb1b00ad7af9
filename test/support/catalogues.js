// Small projects with catalogues.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder_with, xfc } from './programs.js';

export const header = (rule = 'nplurals=2; plural=n != 1;', charset = 'UTF-8') =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"\n\n`;

export const entry = (id, translation) => `msgid "${id}"\nmsgstr "${translation}"\n\n`;

/** A project of `files`, whose po/LINGUAS lists the catalogues among them. Its entry is the first. */
export function project_with(files, env = process.env) {
  const names = Object.keys(files);
  const cwd = folder_with({
    'package.json': JSON.stringify({ name: 'demo', xfc: { entry: names[0] } }),
    'po/LINGUAS': names.flatMap((name) => /(?<=^po\/).+(?=\.po$)/.exec(name) ?? []).join('\n'),
    ...files,
  });
  return {
    cwd,
    xfc: (...args) => xfc(args, { cwd, env }),
    read: (file) => readFileSync(join(cwd, file), 'utf8'),
  };
}

/** The entries of a file that gettext has written, each with its long strings on one line. */
export const blocks_of = (text) =>
  text
    .replace(/"\n(#~ |#~?\| )?"/g, '')
    .trim()
    .split('\n\n');
