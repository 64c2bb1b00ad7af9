import { XmlError, type XmlElement } from '@rgrove/parse-xml';
import {
  all_below,
  is_row_source,
  read_builder_file,
  with_plain_line_ends,
  type BuilderFile,
} from '../../src/gtk/builder/builder-file.js';
import { excess_of } from '../../src/gtk/builder/ui-limits.js';
import { Failure } from '../support/failure.js';
import { line_at, line_finder } from '../support/text-files.js';
import type { UiSource } from './source.js';

/** A parsed UI file. */
export interface UiModel extends BuilderFile {
  name: string;
  /** The text of a Blueprint file. */
  blueprint: string | undefined;
  /** The line of `element`. Blueprint's XML has no lines, so there it is the first that has `word`. */
  line_of(element: XmlElement, word: string): number;
}

/** @param lines_before how many the file has before `xml` */
export function parse_ui_file({ name, xml, blueprint }: UiSource, lines_before = 0): UiModel {
  const text = with_plain_line_ends(xml);
  const line = line_finder(blueprint ?? text);
  const line_of: UiModel['line_of'] = (element, word) =>
    blueprint === undefined ? lines_before + line(element.start) : line(first_place(blueprint, word));
  try {
    return { name, blueprint, line_of, ...read_builder_file(text) };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    // Its own line is too low after characters that take two code units.
    const before = [...text].slice(0, error.pos).join('');
    const said = error.message.replace(/ \(line \d+, column [^]*/, '');
    throw new Failure(`${name}:${lines_before + line_at(before, before.length)}: ${said}`);
  }
}

/** The file in the property "bytes" of a factory. */
export function rows_of(model: UiModel, bytes: XmlElement): UiModel {
  const { name, blueprint } = model;
  const excess = excess_of(bytes.text);
  if (excess) throw new Failure(`a factory in ${name} ${excess}`);
  const start_tag = model.text.slice(bytes.start, model.text.indexOf('>', bytes.start));
  const lines_before = model.line_of(bytes, '') + start_tag.split('\n').length - 2;
  return parse_ui_file({ name, blueprint, xml: bytes.text }, lines_before);
}

/** `model`, and the files that its factories hold. */
export function with_rows(model: UiModel): UiModel[] {
  const sources = all_below(model.root).filter(
    (each) => is_row_source(each) && each.attributes.name === 'bytes',
  );
  return [model, ...sources.flatMap((bytes) => with_rows(rows_of(model, bytes)))];
}

function first_place(blueprint: string, word: string): number {
  for (const spelling of [`"${word}"`, `'${word}'`, word]) {
    const at = blueprint.indexOf(spelling);
    if (at !== -1) return at;
  }
  return 0;
}
