import { XmlError, type XmlElement } from '@rgrove/parse-xml';
import {
  read_builder_file,
  with_plain_line_ends,
  type Declared,
} from '../../src/gtk/builder/builder-file.js';
import { Failure } from '../support/failure.js';
import { line_at, line_finder } from '../support/text-files.js';
import type { UiSource } from './source.js';

/** A parsed UI file. */
export interface UiModel {
  name: string;
  root: XmlElement;
  declared: Declared[];
  /** The line of `element`. Blueprint's XML has no lines, so there it is the first that has `word`. */
  line_of(element: XmlElement, word: string): number;
}

export function parse_ui_file({ name, xml, blueprint }: UiSource): UiModel {
  const text = with_plain_line_ends(xml);
  const line = line_finder(blueprint ?? text);
  const line_of: UiModel['line_of'] = (element, word) =>
    line(blueprint === undefined ? element.start : first_place(blueprint, word));
  try {
    return { name, line_of, ...read_builder_file(text) };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    // Its own line is too low after characters that take two code units.
    const before = [...text].slice(0, error.pos).join('');
    const said = error.message.replace(/ \(line \d+, column [^]*/, '');
    throw new Failure(`${name}:${line_at(before, before.length)}: ${said}`);
  }
}

function first_place(blueprint: string, word: string): number {
  for (const spelling of [`"${word}"`, `'${word}'`, word]) {
    const at = blueprint.indexOf(spelling);
    if (at !== -1) return at;
  }
  return 0;
}
