// What passes "xfc check" runs, and what runs passes it.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { Desktop } from '../scripts/desktop.js';
import { files_of_page } from './support/examples.js';
import { folder_with, xfc } from './support/programs.js';
import { CASES, OWNER, RESOURCES } from './support/ui-cases.js';

const cases = Object.entries(CASES).map(([name, [xml, fault]], index) => ({ name, xml, fault, index }));
const each = (line) => cases.map(line).join('\n');

// It builds each file, shows its rows, and emits the signals that have no arguments of their own.
const MAIN = `import { GObject, Gtk, load_ui, Main } from 'xfc-gjs';
import './rows.gresource.xml';
import { Greeter } from './greeter.js';
import { classes, Owner } from './owner.js';
${each(({ index }) => `import file${index} from './${index}.ui';`)}
function attempt(index: number, load: (owner: Owner) => { [id: string]: unknown }): void {
  printerr('case', index);
  const owner = new Owner();
  try {
    const { it, list, other } = load(owner);
    // GtkBuilder drops an object of the wrong class in silence.
    const range = it instanceof Gtk.Scale ? it.adjustment : it instanceof classes.Gauge && it.range;
    if (other instanceof Gtk.Label && range !== false && !Object.is(range, other)) printerr('dropped');
    if (list instanceof Gtk.ListView) {
      owner.set_child(list);
      owner.show_rows(list);
    }
    const emitter = list instanceof Gtk.ListView ? list.get_first_child()!.get_first_child() : it;
    if (emitter instanceof Gtk.Button) emitter.emit('clicked');
    if (emitter instanceof Gtk.Window) emitter.emit('close-request');
    if (emitter instanceof classes.Knob) GObject.signal_emit_by_name(emitter, 'turned');
  } catch (error) {
    printerr(String(error));
  }
  owner.dispose();
}
class Early extends Gtk.Window {
  readonly act = (): void => {};
  readonly ui = load_ui(this, early);
}
class Late extends Gtk.Window {
  readonly ui = load_ui(this, late);
  readonly act = (): void => {};
}
import early from './early.ui';
import late from './late.ui';
Main.init();
${each(({ index }) => `attempt(${index}, (owner) => ({ ...load_ui(owner, file${index}, classes) }));`)}
attempt(${cases.length}, () => (new Early().dispose(), {}));
attempt(${cases.length + 1}, () => (new Late(), {}));
printerr('case', 'end');
const greeter = new Greeter();
greeter.ui.entry.set_text('Emma');
print(greeter.title);
greeter.ui.entry.emit('activate');
print(greeter.title);
greeter.dispose();`;

const ACT =
  '<interface><object class="GtkButton"><signal name="clicked" handler="act"/></object></interface>';
const listed = Object.keys(RESOURCES).map((name) => `<file>${name}</file>`);
const cwd = folder_with({
  'package.json': '{ "name": "a" }',
  'main.ts': MAIN,
  'owner.ts': OWNER,
  'early.ui': ACT,
  'late.ui': ACT,
  'rows.gresource.xml': `<gresources><gresource prefix="/rows">${listed.join('')}</gresource></gresources>`,
  ...files_of_page('ui-files.md'),
  ...RESOURCES,
  ...Object.fromEntries(cases.map(({ index, xml }) => [`${index}.ui`, `<interface>${xml}</interface>`])),
});
cpSync(join(root, '.xfc/types'), join(cwd, '.xfc/types'), { recursive: true });

const checked = xfc(['check'], { cwd, env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' } });
const faults = checked.stdout.split('\n').filter(Boolean);
const desktop = await Desktop.start();
const { stdout, stderr } = xfc(['run', 'main.ts'], { cwd, env: { ...desktop.env, PATH: process.env.PATH } });
await desktop.stop();
const logs = stderr.split(/^case \w+\n/m).slice(1);

test('each case was checked and run', () => {
  assert.deepEqual(
    [checked.status, faults.filter((line) => !/^\w+\.ui\(/.test(line))],
    [1, []],
    checked.stderr,
  );
  assert.match(stderr, /^case end$/m);
});

test('nothing is logged as the program ends', () => assert.equal(logs.at(-1), ''));

test('the example of the manual passes both', () => {
  assert.doesNotMatch(checked.stdout, /greeter/);
  assert.equal(stdout, 'Hello, Emma\nHello, stranger\n');
});

const all = [
  ...cases.map((each) => ({ ...each, file: each.xml.includes('bad.ui') ? 'bad' : each.index })),
  { name: 'a handler in a field above', file: 'early' },
  { name: 'a handler in a field below', file: 'late', fault: /move it above load_ui/ },
];
for (const [index, { name, file, fault }] of all.entries())
  test(`${name} ${fault ? 'fails' : 'passes'} both`, () => {
    const said = faults.filter((line) => line.startsWith(`${file}.ui(`)).join('\n');
    if (!fault) return assert.deepEqual([said, logs[index]], ['', '']);
    assert.match(said, fault);
    assert.match(logs[index], /\S/, 'It runs with no complaint.');
  });
