// The library to and from OPML, in which feed readers hand each other their lists.
import { type Gio, save_file, start_worker, stop_worker } from 'xfc-gjs';
import type { Library } from '../model/library.js';
import { type Import, import_outlines, outline_of } from '../model/outlines.js';
import * as parser_module from '../workers/parser.js' with { type: 'worker' };

export async function import_opml(owner: object, library: Library, file: Gio.File): Promise<Import> {
  const parser = start_worker(owner, parser_module);
  const outlines = await parser.read_opml(file.get_uri()).finally(() => stop_worker(parser));
  return import_outlines(library, outlines);
}

export async function export_opml(owner: object, library: Library, file: Gio.File): Promise<void> {
  const parser = start_worker(owner, parser_module);
  const opml = await parser.opml_of(library.root.children.map(outline_of)).finally(() => stop_worker(parser));
  await save_file(file, opml);
}
