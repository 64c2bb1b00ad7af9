import { blocks_with, owner_of, type GirFunction } from './gir-blocks.js';

/** The functions in a GIR file that keep a callback, and call it later. */
export function callback_takers(gir: Buffer): GirFunction[] {
  return Array.from(blocks_with(gir, '"notified"'), (block) =>
    Array.from(block.matchAll(/<(method|function|constructor) name="(\w+)"([^]*?)<\/\1>/g))
      .filter(({ 3: xml = '' }) => xml.includes('scope="notified"'))
      .map(([, kind, name = '']) => ({ owner: owner_of(block), is_method: kind === 'method', name })),
  ).flat();
}
