// The manual's examples compile, and its links lead somewhere.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { assert_compiles, files_of_page } from './support/examples.js';
import { folder_with, xfc } from './support/programs.js';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => join(root, page));
const read = (page) => readFileSync(page, 'utf8');

/** What an example without imports may take for granted. */
function with_context(code) {
  const widgets = { window: 'Window', button: 'Button', entry: 'Entry' };
  const given = Object.entries(widgets)
    .filter(([name]) => !code.includes(`const ${name} `))
    .map(([name, type]) => `declare const ${name}: Gtk.${type};`);
  return `import { Application, bind_property, watch_property, Dialogs, G, Gio, GObject, Gtk, Main, run_command, Settings, sigc } from 'xfc-gjs'; ${given.join(' ')}\n${code}`;
}

test('each example compiles', () => {
  const files = { ...files_of_page('workers.md'), ...files_of_page('toolchain.md') }; // one imports another
  // The code of those is checked as files.
  for (const page of pages.filter((page) => !/(tutorial|ui-files|moving-from-gjs)\.md$/.test(page)))
    for (const [index, [, code]] of [...read(page).matchAll(/^```ts\n(.*?)^```$/gms)].entries())
      files[`${basename(page, '.md')}-${index + 1}.ts`] = code.startsWith('import')
        ? code
        : with_context(code);
  assert.ok('README-1.ts' in files);
  assert_compiles('examples', files);
});

test('each link leads to a file, and to a heading that is there', () => {
  const anchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  for (const page of pages)
    for (const [link, file, heading] of read(page).matchAll(/\]\(([^):#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(target), `${page}: ${link}`);
      const headings = heading ? read(target).match(/(?<=^#+ ).*/gm) : [];
      assert.ok(!heading || headings.map(anchor).includes(heading), `${page}: ${link}`);
    }
});

test('the example tests pass', () => {
  const examples = [...read(join(root, 'docs/testing.md')).matchAll(/^```ts\n(.*?)^```$/gms)];
  const cwd = folder_with(Object.fromEntries(examples.map(([, code], index) => [`${index}.test.ts`, code])));
  assert.match(xfc(['test'], { cwd }).stdout, /\n6 passed, 0 failed/);
});
