// Notifications, as GNOME's server and a freedesktop.org one get them, and the start of a program by the session bus.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Desktop, until } from '../scripts/desktop.js';
import { root } from '../scripts/commands.js';
import { succeed } from './support/installing.js';
import { build_source, folder_with, launch, xfc } from './support/programs.js';
import { start_service } from './support/services.js';

const desktop = await Desktop.start();
after(() => desktop.stop());

const ID = 'org.example.Mail';
const BODY = '<b>Tom</b> & "Jerry" &amp;';

const SOURCE = `
  import { add_actions, Application, GLib, Gtk, Notification } from 'xfc-gjs';
  const say = (...words) => (print(...words), GLib.file_set_contents(GLib.get_home_dir() + '/said', words.join(' ')));
  class Mail extends Application {
    actions = add_actions(this, {
      show_mail: { parameter: '(si)', activate: ([folder, index]) => say('show', folder, index, this.get_windows().length) },
      'mark-read': { activate: () => say('read') },
      send: { activate: () => this.notice.send() },
      withdraw: { activate: () => this.notice.withdraw() },
      quit: { activate: () => this.quit() },
    });
    notice = new Notification({ id: 'new', title: 'A <title>', body: '${BODY}', icon_name: 'mail-unread', priority: 'urgent' })
      .set_default_action(this.actions.show_mail, ["Ann's", 0])
      .add_button('Show', this.actions.show_mail, ['Inbox', 7])
      .add_button('Mark Read', this.actions['mark-read']);
    on_startup() { print('started'); }
  }
  Mail.launch(class extends Gtk.Window { a = this.set_title('Mail'); }, { id: '${ID}' });`;
const bundle = build_source(SOURCE);

const call = (method, ...args) =>
  desktop.ask(
    'gdbus',
    'call',
    '--session',
    '-d',
    ID,
    '-o',
    '/org/example/Mail',
    '-m',
    `org.freedesktop.Application.${method}`,
    ...args,
    '{}',
  );
const activate = (name, parameter = '') => call('ActivateAction', name, `[${parameter}]`);

async function start(context) {
  const program = launch(bundle, desktop.env);
  context.after(() => (program.kill(), program.exit));
  await until(() => program.lines.includes('started'), 'the start');
  return program;
}

async function assert_said(program, ...lines) {
  await until(() => program.lines.length > lines.length, `the lines ${lines}\n${program.stderr}`);
  activate('quit');
  assert.deepEqual([await program.exit, program.lines.slice(1), program.stderr], [0, lines, '']);
}

test("GNOME's server gets the texts as they are, and the actions with their parameters", async (context) => {
  const server = await start_service(desktop, context, 'org.gtk.Notifications');
  const program = await start(context);
  activate('send');
  const [id, name, { icon, ...rest }] = await server.next('.AddNotification');
  assert.deepEqual([id, name, icon[1][0]], [ID, 'new', 'mail-unread']);
  assert.deepEqual(rest, {
    title: 'A <title>',
    body: BODY,
    priority: 'urgent',
    'default-action': 'app.show-mail',
    'default-action-target': ["Ann's", 0],
    buttons: [
      { label: 'Show', action: 'app.show-mail', target: ['Inbox', 7] },
      { label: 'Mark Read', action: 'app.mark-read' },
    ],
  });
  activate('show-mail', "<('Inbox', 7)>");
  activate('withdraw');
  assert.deepEqual(await server.next('.RemoveNotification'), [ID, 'new']);
  await assert_said(program, 'show Inbox 7 1');
});

for (const [capability, body] of [
  ['body-markup', '&lt;b>Tom&lt;/b> &amp; "Jerry" &amp;amp;'],
  ['body', BODY],
])
  test(`a server with ${capability} shows the body as text, and each button works`, async (context) => {
    const server = await start_service(desktop, context, 'org.freedesktop.Notifications', capability);
    const program = await start(context);
    for (const [index, label] of ['', 'Show', 'Mark Read'].entries()) {
      activate('send');
      const [, , , title, text, keys] = await server.next('.Notify');
      assert.deepEqual([title, text], ['A <title>', body]);
      server.click(keys[keys.indexOf(label) - 1]);
      await until(() => program.lines.length > index + 1, `the action of "${label}"\n${program.stderr}`);
    }
    await assert_said(program, "show Ann's 0 1", 'show Inbox 7 1', 'read');
  });

test('the bus starts an installed program for an action, with no window, and for a window', async () => {
  const [cwd, prefix] = [join(folder_with(), 'mail'), join(folder_with(), `my #1 "pre'fix" $HOME`)];
  assert.equal(xfc(['new', cwd, '--id', ID]).status, 0);
  writeFileSync(join(cwd, 'src/main.ts'), SOURCE);
  const modules = folder_with();
  symlinkSync(root, join(modules, 'xfc-gjs'));
  symlinkSync(modules, join(cwd, 'node_modules'));
  assert.doesNotMatch(succeed(['meson', 'setup', '_build', '--prefix', prefix], { cwd }), /WARNING|DEPRECAT/);
  succeed(['meson', 'install', '-C', '_build'], { cwd });
  const service = join(prefix, `share/dbus-1/services/${ID}.service`);
  // The other stack's GJS ends with its parent, and the bus's own helper does not stay.
  const kept = readFileSync(service, 'utf8').replace('Exec=', () => `Exec=/bin/sh -c '"$0" "$@"; exit' `);
  writeFileSync(join(desktop.home, `services/${ID}.service`), kept);

  const said = join(desktop.home, 'said');
  activate('show-mail', "<('Sent', 2)>");
  await until(() => existsSync(said) && readFileSync(said, 'utf8') === 'show Sent 2 0', 'the action');
  call('Activate');
  const { id } = await until(() => desktop.windows().find(({ title }) => title === 'Mail'), 'the window');
  desktop.ask('wmctrl', '-i', '-c', id);
  const names = () =>
    desktop.ask(
      'gdbus',
      'call',
      '--session',
      '-d',
      'org.freedesktop.DBus',
      '-o',
      '/',
      '-m',
      'org.freedesktop.DBus.ListNames',
    );
  await until(() => !names().includes(ID), 'the end');

  // A program that does not ask for it has no such file.
  const entry = join(cwd, `data/${ID}.desktop.in`);
  writeFileSync(entry, readFileSync(entry, 'utf8').replace('DBusActivatable=true', 'DBusActivatable=false'));
  succeed(['ninja', '-C', '_build', 'uninstall'], { cwd });
  succeed(['meson', 'install', '-C', '_build'], { cwd });
  assert.deepEqual([existsSync(join(prefix, 'bin/mail')), existsSync(service)], [true, false]);
});
