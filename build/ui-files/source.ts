import { relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { excess_of, UI_SIZE_LIMIT } from '../../src/gtk/builder/ui-limits.js';
import { Failure } from '../support/failure.js';
import { as_input } from '../support/inputs.js';
import { read_input } from '../support/text-files.js';
import { try_tool } from '../support/tools.js';

/** A GtkBuilder file, or the XML of a Blueprint file. It is within the limits that `load_ui()` has. */
export class UiSource {
  readonly xml: string;
  /** Relative to the folder that was given. */
  readonly name: string;
  /** The text of a Blueprint file. */
  readonly blueprint: string | undefined;

  constructor(path: string, root = '.') {
    this.name = relative(root, path);
    const text = read_input(path, { name: this.name, limit: UI_SIZE_LIMIT });
    if (text.trim() === '') throw new Failure(`${this.name} is empty.`);
    this.blueprint = /\.blp$/i.test(path) ? text : undefined;
    this.xml = this.blueprint === undefined ? text : compile_blueprint(this.name, root);
    const excess = excess_of(this.xml);
    if (excess) throw new Failure(`${this.name} ${excess}`);
  }
}

export const compile_blueprint = as_input('compile_blueprint', compile);

function compile(name: string, cwd: string): string {
  const { status, stdout, stderr } = try_tool('blueprint-compiler', ['compile', `./${name}`], { cwd });
  const start = stdout.indexOf('<?xml');
  if (status === 0 && start !== -1) return stdout.slice(start);
  throw new Failure(`${name} does not compile:\n${stripVTControlCharacters(stdout + stderr).trim()}`);
}
