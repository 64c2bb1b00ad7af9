import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';
import { parse_po } from '../i18n/po-format.js';

/**
 * Makes each of the framework's own .po files a module: the JSON of its translations, to parse when needed. They are
 * kept as `msgcat --no-wrap` writes them, so a build needs no gettext.
 */
export const embedded_catalogues: Plugin = {
  name: 'embedded-catalogues',
  setup({ onLoad }) {
    onLoad({ filter: /src.i18n.po.\w+\.po$/ }, async ({ path }) => {
      const entries = parse_po(await readFile(path, 'utf8')).filter(
        ({ id, fuzzy, obsolete }) => id && !fuzzy && !obsolete,
      );
      const table = Object.fromEntries(entries.map(({ id, translations }) => [id, translations[0]]));
      return { contents: JSON.stringify(table), loader: 'text' };
    });
  },
};
