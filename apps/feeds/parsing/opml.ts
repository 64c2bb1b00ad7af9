import { generateOpml, type Opml, parseOpml } from 'feedsmith';
import { _ } from 'xfc-gjs';
import type { Outline } from '../model/outlines.js';
import { Problem } from '../model/problem.js';
import { one_line } from './plain-text.js';
import { parse_whole, root_of } from './xml.js';

export function parse_opml(xml: string): Outline[] {
  const root = root_of(xml);
  if (root.name !== 'opml') throw new Problem(_('It is not an OPML file.'));
  if (!/\sxmlUrl\s*=/i.test(xml)) throw new Problem(_('It lists no feeds.'));
  return parse_whole(xml, root, parseOpml).body?.outlines?.flatMap(from_opml) ?? [];
}

export function write_opml(outlines: Outline[]): string {
  return generateOpml({ head: { title: _('Feeds') }, body: { outlines: outlines.map(to_opml) } });
}

function from_opml({ text, title, xmlUrl, outlines = [] }: Opml.Outline<string>): Outline[] {
  const [name, children] = [one_line(text ?? title), outlines.flatMap(from_opml)];
  if (xmlUrl) return [{ name, address: xmlUrl }, ...children];
  return name ? [{ name, children }] : children;
}

function to_opml(outline: Outline): Opml.Outline<Date> {
  return 'address' in outline
    ? { text: outline.name, type: 'rss', xmlUrl: outline.address }
    : { text: outline.name, outlines: outline.children.map(to_opml) };
}
