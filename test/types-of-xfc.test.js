// xfc-names.txt has what XFC's example programs use: a class with its members, or a value.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { xfc } from './support/programs.js';

const FILE = '_build/xfc-names.ts';
const HEAD = [
  "import Pango from 'gi://Pango?version=1.0';",
  "import { Cairo, G, Gdk, Gtk, Main, sigc } from 'xfc-gjs';",
  "export { Graphene } from 'xfc-gjs';",
];

const uses = readFileSync(join(root, 'test/cases/xfc-names.txt'), 'utf8')
  .trim()
  .split('\n')
  .flatMap((line, index) => {
    const [name, members] = line.split(':');
    if (members === undefined) return [{ name, code: `void ${name};` }];
    const of_members = (members.match(/\w+/g) ?? []).map((member) => ({
      name: `${name}.${member}`,
      code: `void object_${index}.${member};`,
    }));
    return [{ name, code: `export declare const object_${index}: ${name};` }, ...of_members];
  });

mkdirSync(join(root, '_build'), { recursive: true });
writeFileSync(join(root, FILE), [...HEAD, ...uses.map(({ code }) => code)].join('\n'));
const { stdout } = xfc(['check', FILE]);
const errors = Array.from(stdout.matchAll(/\((\d+),\d+\): error ?\w*: (.*)/g), ([, line, message]) => ({
  name: uses[line - 1 - HEAD.length]?.name,
  message,
}));
const message_of = (wanted) => errors.find(({ name }) => name === wanted)?.message;

test("each name that XFC's examples use exists, or its error points to its row", () => {
  assert.deepEqual(
    errors
      .filter(({ message }) => !message.endsWith('in docs/differences.md.'))
      .map(({ name, message }) => name ?? /'\w+'/.exec(message)[0]),
    ["'Graphene'"],
  );
  assert.equal(message_of('Gtk.Frame.set_shadow_type'), undefined);
});

test('one who imports another library from the framework is shown how', () => {
  assert.match(stdout, /no exported member 'Graphene'\. .*"import Pango from 'gi:\/\/Pango'"/);
});

test("the error has the row's advice as plain text, also for a member that is inherited", () => {
  assert.match(message_of('G.Thread'), /^G\.Thread is not brought back\. Use start_worker\(\)\. /);
  assert.match(message_of('Gtk.EventBox.get_window'), /^Gtk\.Widget\.get_window is not brought back/);
});
