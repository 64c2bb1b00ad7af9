import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { write_file } from './tools.js';

/** Brings a file that xfc makes up to date, in one step, since another xfc may be reading it. True if it has changed. */
export function update_file(file: string, contents: string | Buffer): boolean {
  if (existsSync(file) && readFileSync(file).equals(Buffer.from(contents))) return false;
  const draft = `${file}.${process.pid}~`;
  try {
    write_file(draft, contents);
    renameSync(draft, file);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw error;
  }
  return true;
}
