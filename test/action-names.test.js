// What "xfc check" says of the names of actions. A line that ends in "WRONG" and some words must get an error with those, and no other may get any.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/commands.js';
import { folder_with, xfc } from './support/programs.js';

const MAIN = `import { add_actions as add, Application, Gio, GLib, Gtk } from 'xfc-gjs';
import './window.ui';
import './menu.blp';
import './app.gresource.xml';

export class App extends Application {
  readonly actions = add(this, { quit: {}, mark_read: {}, 'show-note': { parameter: 'u' } });
}
export class Main extends Gtk.ApplicationWindow {
  readonly raw = new Gio.SimpleAction({ name: 'raw' });
  readonly actions = add(this, {
    save: { activate: () => this.actions.wrap.activate() },
    wrap: { state: true },
    zoom: { parameter: 'i' },
    view: { state: 'list', choices: { list: {}, grid: {} } },
  });
}
declare const [app, window, settings, name]: [App, Main, Gio.Settings, string];
const [button, menu, note] = [new Gtk.Button(), new Gio.Menu(), new Gio.Notification()];

// Other ways to get an action.
window.add_action(window.raw);
window.add_action(settings.create_action('dark'));
app.add_action(Gio.SimpleAction.new('about', null));
add(new Gtk.Window(), { zoom: { parameter: 'd' } });
add(new Gtk.ListBox(), { remove: {} }, 'songs');
add(new Gtk.Entry(), { complete: {} });
new Gtk.UIManager().insert_action_group(new Gtk.ActionGroup('Main'));
menu.append('', 'win.raw');
menu.append('', 'win.dark');
menu.append('', 'win.show-help-overlay');
menu.append('', 'win.from-script');
menu.append('', 'win.zoom(1.5)');
menu.append('', 'app.about');
menu.append('', 'app.new-window');
menu.append('', 'app.mark-read');
menu.append('', 'widget.complete');
// @ts-ignore
menu.append('', 'app.of-a-library');

// Prefixes that are not declared, or not wholly.
add(button, { one: {} }, 'inserted');
button.insert_action_group('inserted', new Gio.SimpleActionGroup());
add(button, { [name]: {} }, 'computed');
menu.append('', 'inserted.two');
menu.append('', 'computed.two');
add(button, { one: {} }, 'list');
menu.append('', 'list.select-all');
menu.append('', 'clipboard.copy');

// Strings that name no action, and targets that may follow.
new Gtk.ComboBoxText().append('id', 'win.ini');
new Gtk.Label('app.js');
export const record: { action_name: string } = { action_name: 'win.big' };
Gio.MenuItem.new('', 'win.zoom');
button.set_action_name('win.zoom');
window.activate_action(name, null);
app.activate_action('show-note', GLib.Variant.new_uint32(1));

// A group's method of this name declares nothing, so it cannot hide the faults below.
new Gtk.ActionGroup('g').add_actions(new Gtk.RadioActions(), JSON.parse('0'));

// Names that need no prefix.
Gtk.Button.install_action('installed', null, () => {});
button.set_action_name('installed');
button.set_action_name('');
window.activate_action('save', null);
new Gio.SimpleActionGroup().activate_action('save', null);

add(button, { a: { accel: ['<Primary><shift>Page_Up', 'F5', '<Alt>1', 'XF86AudioPlay', 'U20AC'] } }, 'keys');
add(button, { b: { accel: 'Ctrl+Q' } }, 'keys'); // WRONG "Ctrl+Q" is no accelerator
add(button, { c: { accel: ['F2', '<Control>Space'] } }, 'keys'); // WRONG "<Control>Space" is no
add(button, { d: { state: 'a', choices: { a: { accel: '<Contol>a' } } } }, 'keys'); // WRONG is no accelerator

button.set_action_name('save'); // WRONG "save" has no prefix. Did you mean "win.save"?
button.activate_action('other', null); // WRONG Put one before it
menu.append('', 'view::grid'); // WRONG Did you mean "win.view"?
new Gtk.Button({ action_name: 'win.sav' }); // WRONG no action "win.sav". Did you mean "win.save"
new Gtk.Switch({ actionName: 'app.wrap' }); // WRONG Did you mean "win.wrap"
button.action_name = 'win.preferences'; // WRONG Declare it with add_actions
button.set_action_name('songs.remov'); // WRONG "songs.remove"
button.set_action_name('win.complete'); // WRONG no action "win.complete"
button.set_action_name('widget.compete'); // WRONG "widget.complete"
button.set_detailed_action_name('win.veiw::grid'); // WRONG "win.view"
button.activate_action('app.qiut', null); // WRONG "app.quit"
app.activate_action('qiut', null); // WRONG "app.quit"
app.set_accels_for_action('app.show_note(1)', ['F2']); // WRONG "app.show-note"
menu.insert(0, 'win.label', 'win.sve'); // WRONG no action "win.sve"
Gio.MenuItem.new('', 'win.sve'); // WRONG no action "win.sve"
Gtk.NamedAction.new('win.sve'); // WRONG no action "win.sve"
note.add_button('', 'app.show-note'); // WRONG needs a target of the type "u"
menu.append('', 'app.show-note(1)'); // WRONG type "u", not "i"
menu.append('', 'win.save::now'); // WRONG takes no parameter
menu.append('', "win.view('table')"); // WRONG no choice "table". It has list, grid
button.activate_action('win.zoom', new GLib.Variant('s', 'big')); // WRONG type "i", not "s"
`;

const object = (name, properties, id = '') =>
  `<object class="${name}"${id}>${Object.entries(properties)
    .map(([name, value]) => `<property name="${name}">${value}</property>`)
    .join('')}</object>`;
const item = (action, more = '') => `<item><attribute name="action">${action}</attribute>${more}</item>`;

const UI = `<interface>
  ${object('GtkButton', { 'action-name': 'win.save' })}
  ${object('GtkButton', { 'action-name': 'win.view', 'action-target': "'grid'" })}
  ${object('GtkButton', { 'action-name': 'win.zoom' }, ' id="reached_by_code"')}
  ${object('GtkShortcutsShortcut', { 'action-name': 'win.view::grid' })}
  ${object('GtkLabel', { label: 'win.ini' })}
  ${object('GtkButton', { action_name: 'win.sav' })} <!-- WRONG Did you mean "win.save" -->
  ${object('GtkButton', { 'action-name': 'win.zoom' })} <!-- WRONG needs a target -->
  ${object('GtkButton', { 'action-name': 'win.view', 'action-target': '3' })} <!-- WRONG not "i" -->
  ${object('GtkButton', { 'action-name': 'win.view::grid' })} <!-- WRONG plain name -->
  ${object('AdwToast', { 'detailed-action-name': 'app.quti' })} <!-- WRONG "app.quit" -->
  ${object('GtkShortcut', { action: 'action(win.sav)' })} <!-- WRONG "win.save" -->
  ${object('GtkButton', { 'action-name': 'save' })} <!-- WRONG no prefix. Did you mean "win.save" -->
  ${object('OwnRecord', { 'action-name': 'save' })}
  <menu id="menu">
    <section><attribute name="action-namespace">win</attribute>
      <submenu>${item('save')}</submenu>
      ${item('sav')} <!-- WRONG no action "win.sav" -->
    </section>
    ${item('dark')} <!-- WRONG no prefix. Did you mean "win.dark" -->
    ${item('win.view', '<attribute name="target">grid</attribute>')}
    ${item('app.show-note', '<attribute name="target" type="u">3</attribute>')}
    ${item('app.show-note', '<attribute name="target">3</attribute>')} <!-- WRONG not "s" -->
    ${item('win.view')} <!-- WRONG needs a target -->
    ${item('app.abuot')} <!-- WRONG "app.about" -->
  </menu>
</interface>`;

const BLUEPRINT = `using Gtk 4.0;
Button { action-name: "win.wrap"; }
Button { action-name: "win.warp"; } // WRONG "win.wrap"
menu menu {
  item ("Save", "win.save")
  item ("Quit", "app.exit") // WRONG no action "app.exit"
}`;

const LIST = `<gresources><gresource prefix="/a"><file>window.ui</file><file>listed.ui</file></gresource></gresources>`;

const LISTED = `<interface>
  <object class="GtkBuilderListItemFactory"><property name="bytes"><![CDATA[<interface>
    <template class="GtkListItem"><property name="child">
      ${object('GtkButton', { 'action-name': 'win.sav' })} <!-- WRONG "win.save" -->
    </property></template>
  </interface>]]></property></object>
</interface>`;

const FILES = {
  'main.ts': MAIN,
  'window.ui': UI,
  'menu.blp': BLUEPRINT,
  'app.gresource.xml': LIST,
  'listed.ui': LISTED,
};

test('a wrong name or target fails the check at its line, and nothing else does', () => {
  const script = "export const extend = (window) => window.add_action(make('from-script'));";
  const cwd = folder_with({ ...FILES, 'package.json': '{ "name": "a" }', 'script.js': script });
  cpSync(join(root, '.xfc/types'), join(cwd, '.xfc/types'), { recursive: true });
  const { status, stdout, stderr } = xfc(['check'], { cwd });

  const said = stdout.trim().split('\n');
  const expected = Object.entries(FILES).flatMap(([file, text]) =>
    text.split('\n').flatMap((line, index) => {
      const words = /WRONG (.*?)( -->)?$/.exec(line)?.[1];
      return words ? { place: `${file}(${index + 1}`, words } : [];
    }),
  );
  assert.deepEqual(
    said.map((line) => line.split(',')[0]),
    expected.map(({ place }) => place),
    stdout + stderr,
  );
  expected.forEach(({ words }, index) => assert.ok(said[index].includes(words), said[index]));
  assert.equal(status, 1);
});
