// The application, its windows and its command line, run by the test kit.
import { add_actions, add_options, Application as Plain, Gio, GLib, Gtk, Main, Notification } from 'xfc-gjs';
import { Adw, Application } from 'xfc-gjs/adw';
import {
  assert_freed,
  before_each,
  close,
  equal,
  expect_logged,
  find_notification,
  launch,
  ok,
  rejects,
  second_launch,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';

let log = [];
let breaks = false;
before_each(() => void ([log, breaks] = [[], false]));

class Window extends Adw.ApplicationWindow {
  static helper;
  early = (Window.helper = new Gtk.Window());
  seen = [
    this.application,
    this.get_application(),
    Gtk.Widget.prototype.activate_action.call(this, 'app.ping', null),
  ];
  others = [App.get().get_windows().length, App.get().get_active_window(), App.get().active_window];

  constructor() {
    super({ title: 'empty' });
    this.early.dispose();
    if (breaks) throw new Error('broken window');
  }

  open_file(file) {
    this.title = file.get_path();
  }
}

const OPTIONS = {
  add: { type: 'string', short: 'a', value_name: 'URL', help: 'Add a feed' },
  tag: { type: 'string', many: true, help: 'Tag it' },
  count: { type: 'integer', help: 'How many' },
  ratio: { type: 'number', help: 'How much' },
  sort: { choices: ['date', 'title'], help: 'The order' },
  into: { type: 'file', help: 'Where to' },
  also: { type: 'file', many: true, help: 'Where else' },
  dry_run: { help: 'Change nothing' },
};

class App extends Application {
  added = [];

  constructor(...args) {
    super(...args);
    this.add_action(new Gio.SimpleAction({ name: 'ping' }));
    add_options(this, OPTIONS, (values, launch) => {
      log.push({ ...values, ...launch });
      if (values.add === 'throw') throw new Error('bad feed');
      if (values.add === 'reject') return Promise.reject(new Error('late feed'));
      if (values.dry_run) return values.count ?? 0;
    });
  }

  on_window_added(window) {
    this.added.push(window.others[0]);
  }

  on_shutdown() {
    log.push('shutdown');
  }
}

App.launch(Window, { id: 'org.example.Feeds', name: 'Feeds', version: '2.1' });

const titles = (app) => app.get_windows().map((window) => window.title);
const paths = (files) => files.map((file) => file.get_path());
const SILENT = { status: 0, stdout: '', stderr: '' };

test('it is a real Adw.Application, and each class gives it', async () => {
  throws(() => App.get(), /There is no application/);
  const app = await launch();
  ok(app instanceof Adw.Application && app instanceof App && app.style_manager);
  ok([App, Application, Plain].every((Class) => Class.get() === app));
  throws(() => class Other extends Plain {}.get(), /not launched as this Other/);
  ok(app.active_window.is_active);
});

test('a window has its application in its constructor, and is announced once it is whole', async () => {
  const app = await launch();
  const [first, second] = [app.active_window, app.open_window()];
  equal(first.seen, [app, app, true]);
  equal(
    [first.others, second.others],
    [
      [0, null, null],
      [1, first, first],
    ],
  );
  equal([app.added, app.get_windows().length, Window.helper.application], [[0, 1], 2, null]);
});

test('a window whose constructor throws does not keep the program running', async () => {
  const app = await launch();
  breaks = true;
  throws(() => app.open_window(), /broken window/);
  await close(app.active_window);
  await until(() => log.includes('shutdown'));
});

test('launch() fails if the program does, and refuses what it cannot do', async () => {
  await rejects(launch('--help'), /second_launch/);
  await rejects(launch('--dry-run', '--count=3'), /ended at its start, with the status 3/);
  breaks = true;
  expect_logged(/broken window/);
  await rejects(launch(), /status 1/);
  breaks = false;
  await launch();
  await rejects(launch(), /running already/);
});

test('Main.quit() ends the application and not the test, which can launch it again', async () => {
  const first = await launch();
  Main.quit();
  await until(() => log.includes('shutdown') && Gtk.Window.list_toplevels().every((each) => !each.visible));
  ok((await launch()) !== first);
});

test('a closed window of the application is freed, at each of many launches', async () => {
  for (let round = 0; round < 6; round++) {
    const app = await launch();
    await assert_freed(async () => {
      const window = app.open_window();
      await until(() => window.is_active);
      await close(window);
      return window;
    });
    app.quit();
    await until(() => log.filter((each) => each === 'shutdown').length > round);
  }
});

test('a test reads a notification and clicks it, until it is withdrawn', async () => {
  const app = await launch();
  const { note } = add_actions(app, { note: { parameter: '(sx)', activate: (value) => log.push(value) } });
  log = [];
  const notification = new Notification({ title: 'News', body: 'A & <B>' })
    .set_default_action(note, ['default', 1])
    .add_button('Read', note, ['button', 2]);
  for (const button of [undefined, 'Read']) {
    notification.send();
    const shown = await find_notification('News');
    equal(shown.body, 'A & <B>');
    throws(() => shown.click('Reed'), /no button "Reed"/);
    shown.click(button);
  }
  equal(log.map(String), ['default,1', 'button,2']);

  notification.send();
  notification.withdraw();
  new Notification({ title: 'Bare' }).send();
  equal((await find_notification('Bare')).body, undefined);
  equal((await find_notification(/./)).title, 'Bare');
});

test('options that are not given are undefined, false or empty', async () => {
  await launch();
  const { folder, ...rest } = log[0];
  const none = { add: undefined, count: undefined, ratio: undefined, sort: undefined, into: undefined };
  equal(rest, { ...none, tag: [], also: [], dry_run: false, files: [], is_remote: false });
  equal(folder.get_path(), GLib.get_current_dir());
});

test('a second launch brings its options, typed, and its folder', async () => {
  const app = await launch('-a', 'first');
  const line =
    '-a ü&<x> --tag a --tag=b --count 0 --ratio=-1.5e2 --sort title --into ä.xml --also /x --also ../y';
  equal(await second_launch([...line.split(' '), 'one', '--', '--two'], { folder: '/usr/share' }), SILENT);
  const { add, tag, count, ratio, sort, into, also, files, folder, is_remote } = log[1];
  equal(
    [log[0].add, add, tag, count, ratio, sort, is_remote],
    ['first', 'ü&<x>', ['a', 'b'], 0, -150, 'title', true],
  );
  equal(paths([folder, into, ...also]), ['/usr/share', '/usr/share/ä.xml', '/x', '/usr/y']);
  equal(paths(files), ['/usr/share/one', '/usr/share/--two']);
  equal(titles(app).sort(), ['/usr/share/--two', '/usr/share/one', 'empty']);
});

test('--new-window works beside the options, and a bare launch opens nothing', async () => {
  const app = await launch('--new-window');
  equal([await second_launch([]), titles(app).length], [SILENT, 1]);
  equal([await second_launch(['--new-window', '--add', 'x']), titles(app).length], [SILENT, 2]);
  equal(log[2].add, 'x');
});

test("the slot's number is the exit status, and then no window opens", async () => {
  const app = await launch();
  equal(await second_launch(['--dry-run', '--count', '7', 'file']), { ...SILENT, status: 7 });
  equal(titles(app), ['empty']);
});

test('a slot that fails is reported, and the program goes on', async () => {
  const app = await launch();
  expect_logged(/bad feed/);
  expect_logged(/late feed/);
  equal((await second_launch(['--add=throw'])).status, 1);
  equal((await second_launch(['--add=reject'])).status, 0);
  equal(titles(app), ['empty']);
});

test('a wrong value is refused where it was typed, and reaches nobody', async () => {
  await launch();
  const wrong = {
    '--count=1.5': 'Cannot parse integer value “1.5” for --count',
    '--ratio=': 'Cannot parse double value “” for --ratio',
    '--ratio=1.2.3': 'Cannot parse double value “1.2.3” for --ratio',
    '--sort=%s$&': 'Error parsing option --sort=%s$& (date|title)',
    '--nope': 'Unknown option --nope',
  };
  const outcomes = await Promise.all(Object.keys(wrong).map((arg) => second_launch([arg])));
  equal(
    outcomes,
    Object.values(wrong).map((text) => ({ status: 1, stdout: '', stderr: `${text}\n` })),
  );
  equal(log.length, 1);
});

test('--help lists the options, and --version still works', async () => {
  const { stdout } = await second_launch(['--help']);
  for (const line of [
    /-a, --add=URL +Add a feed/,
    /--sort=date\|title +The order/,
    /--dry-run +Change nothing/,
  ])
    ok(line.test(stdout));
  equal(await second_launch(['--version']), { ...SILENT, stdout: 'Feeds 2.1\n' });
});

test('a declaration that cannot work is refused', async () => {
  const app = new Plain(Gtk.Window, { id: 'org.example.Other' });
  const declare = (options) => () => add_options(app, options, () => {});
  declare({ all: { help: '', short: 'a' } })();
  for (const name of ['help', 'version', 'new_window', 'display', 'sync', 'all'])
    throws(declare({ [name]: { help: '' } }), /is taken/);
  throws(declare({ any: { help: '', short: 'a' } }), /cannot be -a/);
  throws(declare({ b: { help: '', short: 'bc' } }), /one letter/);
  throws(declare({ 'B c': { help: '' } }), /another name/);
  throws(declare({ b: {} }), /needs \{ help/);
  throws(declare({ b: { help: '', type: String } }), /Its types are/);
  throws(declare({ b: { help: '', many: true } }), /Give it a type/);
  throws(declare({ b: { help: '', choices: [] } }), /one or more/);
  const running = await launch();
  throws(() => add_options(running, {}, () => {}), /has not started/);
});
