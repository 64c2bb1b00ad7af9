import assert from 'node:assert/strict';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, until } from '../scripts/desktop.js';
import { UNPRIVILEGED } from './support/installing.js';
import { build, build_source, folder_with, xfc } from './support/programs.js';
import { User } from './support/user.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

function app_test(name, title, body) {
  test(name, async (context) => {
    const user = new User(desktop, build(`apps/${name}/main.ts`, name), context);
    await user.photograph(title, name);
    await body(user, title);
    await user.sees_it_exit();
  });
}

app_test('hello-world', 'Hello World', async (user, title) => {
  await user.close(title);
  await user.reads('delete event occurred');
  await user.click(await user.find(title, 'button', 'Click me...'));
  await user.reads('Hello World');
});

app_test('hello-buttons', 'Hello Buttons', async (user, title) => {
  await user.click(await user.find(title, 'button', 'Button 2'));
  await user.press(title, 'shift+Tab', 'space');
  await user.reads('Hello again - button 2 was pressed', 'Hello again - button 1 was pressed');
  await user.close(title);
});

app_test('image-button', 'Image Button!', async (user, title) => {
  const [image, label] = (await user.widgets(title)).filter(({ role }) => ['image', 'label'].includes(role));
  assert.deepEqual([image.role, image.rect.width, label.name], ['image', 24, 'cool button']);
  assert.ok(image.rect.x + image.rect.width <= label.rect.x);
  await user.click(await user.find(title, 'button', 'cool button'));
  await user.reads('Hello again - cool button was pressed');
  await user.close(title);
});

app_test('radio-buttons', 'Radio Buttons', async (user, title) => {
  await user.reads('Selected: radio button2');
  assert.ok((await user.find(title, 'radio button', 'button2')).states.includes('checked'));
  await user.click(await user.find(title, 'radio button', 'button3'));
  await user.press(title, 'Up');
  await user.reads('Selected: radio button3', 'Selected: radio button2');
  await user.press(title, 'Return');
});

app_test('table', 'Table', async (user, title) => {
  const [one, two, quit] = (await user.widgets(title)).filter(({ role }) => role === 'button');
  assert.deepEqual([one.name, two.name, quit.name], ['button 1', 'button 2', 'Quit']);
  const right = ({ rect }) => rect.x + rect.width;
  assert.deepEqual([quit.rect.x, right(quit), two.rect.y], [one.rect.x, right(two), one.rect.y]);
  assert.ok(quit.rect.y > one.rect.y);
  for (const button of [one, two, quit]) await user.click(button);
  await user.reads('Hello again - button 1 was pressed', 'Hello again - button 2 was pressed');
});

app_test('tictactoe', 'Tictactoe', async (user, title) => {
  const board = async () => (await user.widgets(title)).filter(({ name }) => name.startsWith('Row '));
  const pressed = async () => (await board()).filter(({ states }) => states.includes('pressed')).length;
  const squares = await board();
  const play = async (moves) => {
    for (const move of moves) await user.click(squares[move]);
  };

  for (const line of ['012', '345', '678', '036', '147', '258', '048', '246']) {
    await play(line);
    await user.reads('Yay, you won!');
    assert.equal(await pressed(), 0);
  }
  await play('013578'); // as many as can be had without a line
  assert.equal(await pressed(), 6);
  await user.close(title);
});

app_test('dialogs', 'Dialogs', async (user, title) => {
  await user.click(await user.find(title, 'button', 'Message'));
  await user.photograph('Message', 'dialogs-message');
  await user.find('Message', 'label', 'Dialogs are groovy');
  await user.click(await user.find('Message', 'button', 'OK'));
  await user.reads('Message: OK');

  const answers = {
    YES: () => user.press('Question', 'Return'),
    NO: async () => user.click(await user.find('Question', 'button', 'No')),
    DELETE_EVENT: () => user.close('Question'),
  };
  for (const [response, answer] of Object.entries(answers)) {
    await user.press(title, 'alt+q');
    await user.photograph('Question', 'dialogs-question');
    await answer();
    await user.reads(`Question: ${response}`);
  }

  await user.press(title, 'alt+n');
  await user.photograph('Name', 'dialogs-name');
  await user.click(await user.find('Name', 'button', 'Greet'));
  await user.press('Name', 'Escape');
  await user.reads('Name: DELETE_EVENT');
  await user.press(title, 'alt+n');
  await user.press('Name', 'A', 'd', 'a', 'Return');
  await user.reads('Hello, Ada', 'Name: OK');
  await user.close(title);
});

test('roles and names reach assistive technology', async (context) => {
  const bundle = build_source(`
    import { Gtk, Main } from 'xfc-gjs';
    Main.launch(class extends Gtk.Dialog {
      constructor() {
        super('Roles');
        const faced = new Gtk.CheckButton();
        faced.set_image(new Gtk.Image(Gtk.StockId.ADD), 'fa_ced', true, true);
        const relabelled = new Gtk.Button(Gtk.StockId.OPEN);
        relabelled.set_label('plain');
        const widgets = [
          new Gtk.Button('_button', true), new Gtk.ToggleButton('toggle'), new Gtk.CheckButton('_check', true),
          new Gtk.RadioButton(null, '_radio', true), faced, relabelled, new Gtk.Button(new Gtk.Image(Gtk.StockId.COPY)),
        ];
        for (const widget of widgets) this.add(widget);
        this.add_button(Gtk.STOCK_BUTTON_CANCEL);
      }
    });`);
  const user = new User(desktop, bundle, context);
  const widgets = (await user.widgets('Roles')).filter(({ role }) =>
    /dialog|button|box|separator/.test(role),
  );
  assert.deepEqual(
    widgets.map(({ role, name }) =>
      role === 'separator' ? role : `${role.replace('toggle ', '')}: ${name}`,
    ),
    [
      'dialog: Roles',
      'button: button',
      'button: toggle',
      'check box: check',
      'radio button: radio',
      'check box: faced',
      'button: plain',
      'button: Copy',
      'separator',
      'button: Cancel',
    ],
  );
  await user.close('Roles');
  await user.sees_it_exit();
});

app_test('dial', 'Dial', async (user, title) => {
  await user.find(title, 'label', '30 %');
  await user.press(title, 'Up');
  await user.reads('Turned to 31');
  await user.close(title);
});

test('the gallery opens at a topic, shows one alone, and names its topics to one who asks for another', async (context) => {
  const bundle = build('apps/gallery/main.ts', 'gallery');
  const browser = new User(desktop, bundle, context, { args: ['tables'] });
  await browser.find('Gallery', 'label', 'tables.ts');
  await browser.close('Gallery');
  await browser.sees_it_exit();

  const user = new User(desktop, bundle, context, { args: ['buttons', '--alone'] });
  await user.find('Buttons', 'button', 'Flat');
  await user.close('Buttons');
  await user.sees_it_exit();

  const lost = new User(desktop, bundle, context, { args: ['knobs'] });
  assert.equal(await lost.exit, 1);
  assert.match(lost.complaints, /There is no topic "knobs". There are: buttons, /);
});

test('disk-usage passes over an unreadable folder, and its texts are marked', async (context) => {
  const folder = folder_with({ a: 'abc', 'locked/b': 'b' });
  chmodSync(join(folder, 'locked'), 0);
  context.after(() => chmodSync(join(folder, 'locked'), 0o700));
  const user = new User(desktop, build('apps/disk-usage/main.ts'), context, {
    args: [folder],
    wrapper: UNPRIVILEGED,
  });
  const is_summary = ({ name }) => /^1 file, 3.bytes · 1 unreadable folder$/.test(name);
  for (let looks = 0; !(await user.widgets('Disk Usage')).some(is_summary); looks++) assert.ok(looks < 20);
  await user.close('Disk Usage');
  await user.sees_it_exit();

  xfc(['pot', 'apps/disk-usage/main.ts', '-o', join(folder, 'a.pot')]);
  assert.match(readFileSync(join(folder, 'a.pot'), 'utf8'), /unreadable folders[^]*_Dark Style/);
});

const ROWS = {
  List: ['list item', 'Bake bread'],
  Table: ['table row', 'Bake bread, 120'],
  Grid: ['table cell', 'Music'],
  Tree: ['list item', 'Landlord.txt'],
  'Tree with Columns': ['table row', 'Pictures, 0 bytes'],
};
let lists;
for (const [title, [role, name]] of Object.entries(ROWS))
  test(`a screen reader finds the rows of the ${title} by name`, async (context) => {
    const user = new User(desktop, (lists ??= build('apps/lists/main.ts', 'lists')), context, {
      args: [title],
    });
    const is_row = (widget) => widget.role === role && widget.name === name;
    await until(async () => (await user.widgets(title)).some(is_row), `the ${role} "${name}"`);
    await user.close(title);
    await user.sees_it_exit();
  });
