import { read_builder_file, type BuilderFile } from './builder-file.js';
import { excess_of } from './ui-limits.js';

const parsed = new Map<string, BuilderFile>();

/** Reads each file once. `what` is its name in an error. */
export function parse(xml: string, what: string): BuilderFile {
  if (!parsed.has(xml)) {
    const excess = excess_of(xml);
    if (excess) throw new RangeError(`${what} ${excess}`);
    parsed.set(xml, read_builder_file(xml));
  }
  return parsed.get(xml)!;
}
