// Proxies of a service that is written in plain GJS.
import { DBus, Gio, GLib, Gtk, sigc } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import {
  after_each,
  assert_freed,
  close,
  equal,
  expect_logged,
  ok,
  rejects,
  show,
  skip,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import { open_and_shut, show_parent } from '../support/adwaita-dialogs.js';
import {
  connect_again,
  Counter,
  failure,
  gdbus,
  NAME,
  PATH,
  start_service,
  stop_processes,
} from '../support/dbus.js';
import { make_log, survivors } from '../support/helpers.js';

/** By default its owner is a window, which ends with the test. */
const make_proxy = (options, owner = new Gtk.Window()) => DBus.proxy(owner, Counter, NAME, PATH, options);

after_each(async () => {
  await stop_processes();
  const counter = await make_proxy();
  await until(() => counter.name_owner === null);
});

function listen_to(counter) {
  const log = make_log();
  counter.signal_Added().connect((...args) => log.push(args));
  for (const name of ['Total', 'Step'])
    counter.signal_notify(name).connect((value) => log.push(`${name} ${value}`));
  counter
    .signal_name_owner_changed()
    .connect((owner) => log.push(owner ? `here with ${counter.Total}` : 'gone'));
  return log;
}

test('methods give none, one or several results, and errors have their names', async () => {
  await start_service();
  const counter = await make_proxy();
  equal(await Promise.all([counter.Add(2), counter.Add(3), counter.Run('keep quiet')]), [2, 5, undefined]);
  equal(await counter.Divide(7n, 2), [3n, 1n]);
  const value = { a: [1, 'b'], c: Uint8Array.of(0, 1), d: 2n ** 64n - 1n };
  equal(await counter.Echo(value), value);
  equal(await counter.Echo(DBus.variant('(yo)', [1, '/a'])), [1, '/a']);

  const error = await counter.Divide(1, 0).catch((error) => error);
  ok(error instanceof DBus.Error);
  equal([error.name, error.message], ['org.example.Error.Zero', 'Not by zero.']);
});

test('properties are there at once, and follow the service', async () => {
  await start_service('4');
  const counter = await make_proxy();
  const log = listen_to(counter);
  equal([counter.Total, counter.Step], [4, 1]);
  equal(counter.Details, { id: '/a', other: [1, 2] }, 'A known key of another type is left out');

  await survivors();
  await counter.Add(1);
  await counter.Add(0);
  await counter.set_property('Step', 3);
  equal([counter.Total, counter.Step], [5, 3]);
  equal(log.take(), ['Total 5', [1, 'é'], [0, 'é'], 'Step 3']);

  await counter.Run('invalidate');
  equal(await until(() => log), ['Total 77']);
  await counter.Run('keep quiet');
  equal([await counter.get_property('Total'), counter.Total], [88, 77]);
});

test('what is not as declared, or not from the service, does not reach the program', async () => {
  await start_service();
  const counter = await make_proxy();
  const log = listen_to(counter);
  const to_us = ['--dest', Gio.DBus.session.get_unique_name(), '--object-path', PATH, '--signal'];
  equal(await gdbus('emit', ...to_us, `${NAME}.Added`, '9', "'from another'"), '');
  await counter.Run('break the rules');
  await counter.Add(0);
  equal(log, ['Step undefined', [0, 'é']]);

  const Other = DBus.declare_interface(NAME, {
    methods: { Add: { in: ['i'], out: ['s'] }, Missing: {} },
    writable_properties: { Total: 's' },
  });
  const other = await DBus.proxy(new Gtk.Window(), Other, NAME, PATH);
  equal(other.Total, undefined);
  equal(
    await failure(other.Add(1)),
    'org.freedesktop.DBus.Error.InvalidSignature: Add gave (i), and is declared to give (s).',
  );
  await rejects(other.get_property('Total'), /Total has the type i/);
  await rejects(other.set_property('Total', 'a'), /not writable/);
  ok((await failure(other.Missing())).startsWith('org.freedesktop.DBus.Error.UnknownMethod'));
});

test('a service is absent, comes, is replaced, goes amid a call, and comes back', async () => {
  const counter = await make_proxy();
  const log = listen_to(counter);
  const heard = async (...entries) => (
    await until(() => log.length >= entries.length),
    equal(log.take(), entries)
  );
  equal([counter.name_owner, counter.Total], [null, undefined]);
  ok((await failure(counter.Add(1))).startsWith('org.freedesktop.DBus.Error.ServiceUnknown'));

  const first = await start_service('1');
  await heard('Total 1', 'Step 1', 'here with 1');
  const second = await start_service('2');
  await heard('Total 2', 'here with 2');
  await first.stop();

  const pending = failure(counter.Hang());
  await until(() => second.lines.includes('hanging'));
  await second.stop();
  ok((await pending).startsWith('org.freedesktop.DBus.Error.NoReply'));
  await heard('Total undefined', 'Step undefined', 'gone');

  await start_service('3');
  equal(await counter.Add(0), 3);
  await until(() => counter.Total === 3);
  ok(log.some((entry) => String(entry) === '0,é'));
});

test('a call can time out, and be cancelled', async () => {
  const service = await start_service();
  const counter = await make_proxy({ timeout: Infinity });
  const hasty = await make_proxy({ timeout: 1 });
  for (const call of [() => counter.Hang({ timeout: 0.5 }), () => hasty.Hang()])
    ok((await failure(call())).startsWith('org.freedesktop.DBus.Error.Timeout'));

  const cancellable = new Gio.Cancellable();
  const pending = counter.Hang({ cancellable }).catch((error) => error);
  await until(() => service.lines.length === 4);
  cancellable.cancel();
  ok((await pending).matches(Gio.IOErrorEnum, Gio.IOErrorEnum.CANCELLED));
  await rejects(counter.Add(5, { cancellable }), /cancelled/);
  equal(await counter.Add(1), 1);
});

test('a closed window is freed, with its proxy, its slots and a call that never ends', async () => {
  const service = await start_service();
  const [shared, log] = [await make_proxy(), make_log()];
  let kept;
  await assert_freed(async () => {
    const window = await show(new Gtk.Window({ title: 'a' }));
    kept = window.counter = await make_proxy({}, window);
    kept.signal_Added().connect(() => log.push(`own ${window.title}`));
    shared.signal_Added().connect(sigc.track_obj(() => log.push(`tracked ${window.title}`), window));
    await shared.Add(1);
    window.start_task(async () => (await kept.Hang(), window.present()));
    window.signal_destroy().connect(() => void kept.Add(10));
    await until(() => service.lines.includes('hanging'));
    await close(window);
    return window;
  });
  equal(await shared.Add(1), 12);
  equal(log.sort(), ['own a', 'tracked a']);
  await rejects(kept.Add(1), /cancelled/);
  equal(
    kept
      .signal_Added()
      .connect(() => {})
      .connected(),
    false,
  );

  const window = new Gtk.Window();
  const unfinished = make_proxy({}, window);
  window.dispose();
  await rejects(unfinished, /cancelled/);
  await rejects(make_proxy({}, window), /cancelled/);
});

test('dispose() ends a proxy before its owner', async () => {
  await start_service();
  const [counter, other] = [await make_proxy(), await make_proxy()];
  const [log, pending] = [listen_to(counter), counter.Hang()];
  counter.dispose();
  await rejects(pending, /cancelled/);
  equal([await other.Add(1), log], [1, []]);
});

test('a proxy does not keep a closed Adw.Dialog', async () => {
  if (!Adw.Dialog) skip('libadwaita has dialogs from 1.5');
  const parent = await show_parent();
  await assert_freed(async () => {
    const dialog = new Adw.Dialog({ child: new Gtk.Button('a') });
    dialog.counter = await make_proxy({}, dialog);
    dialog.counter.signal_Added().connect((_amount, text) => dialog.set_title(text));
    return open_and_shut(dialog, parent);
  });
});

test('a slot that fails stops no other, and a slot can be blocked', async () => {
  await start_service();
  const [counter, log] = [await make_proxy(), make_log()];
  counter.signal_Added().connect(() => JSON.parse('{'));
  counter.signal_Added().connect(async () => Promise.reject(new Error('later')));
  counter.signal_Added().connect(log.slot('blocked')).block();
  counter.signal_Added().connect(log.slot('heard'));
  expect_logged(/JSON.parse/);
  expect_logged(/later/);
  await counter.Add(1);
  equal(log, ['heard']);
});

test('a given connection is used, and its end is that of the service', async () => {
  await start_service('1');
  const bus = connect_again();
  const counter = await make_proxy({ bus });
  equal(await counter.Add(1), 2);
  bus.close_sync(null);
  await until(() => counter.name_owner === null);
  equal(counter.Total, undefined);
  ok((await failure(counter.Add(1))).startsWith('org.freedesktop.DBus.Error.Disconnected'));
});

test('an export and a proxy meet on a connection with no bus', async () => {
  const Lamp = DBus.declare_interface('org.example.Lamp', { writable_properties: { 'is-on': 'b' } });
  const address = `unix:tmpdir=${GLib.get_user_runtime_dir()}`;
  const server = Gio.DBusServer.new_sync(
    address,
    Gio.DBusServerFlags.NONE,
    Gio.dbus_generate_guid(),
    null,
    null,
  );
  const window = new Gtk.Window();
  server.connect(
    'new-connection',
    (_server, bus) => !!DBus.export_object(window, Lamp, PATH, { 'is-on': false }, { bus }),
  );
  server.start();
  const result = await new Promise((resolve) => {
    const flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT;
    Gio.DBusConnection.new_for_address(server.get_client_address(), flags, null, null, (_, each) =>
      resolve(each),
    );
  });
  const lamp = await DBus.proxy(window, Lamp, NAME, PATH, {
    bus: Gio.DBusConnection.new_for_address_finish(result),
  });
  equal(lamp['is-on'], false);
  await lamp.set_property('is-on', true);
  equal(lamp['is-on'], true);
  server.stop();
});

test('mistakes are refused before anything is sent', async () => {
  const counter = await make_proxy();
  const Thenable = DBus.declare_interface(NAME, { methods: { then: {} } });
  for (const [mistake, message] of [
    [() => counter.Add('1'), /arguments of Add, amount must be a whole number, not "1"/],
    [() => counter.Divide(1), /must be 2 values of the types \(xx\)/],
    [() => counter.Add(1, 2), /takes only { timeout, cancellable }/],
    [() => counter.Add(1, { timeout: -1 }), /above 0/],
    [() => counter.set_property('Total', 1), /not among the writable_properties/],
    [() => counter.set_property('Step', -1), /Step must be from 0/],
    [() => counter.get_property('Totl'), /no property "Totl"/],
    [() => DBus.proxy({}, Counter, 'Counter', PATH), /no bus name/],
    [() => DBus.proxy({}, Counter, NAME, NAME), /no object path/],
    [() => DBus.proxy({}, Thenable, NAME, PATH), /needs "then" for itself/],
  ])
    await rejects(mistake(), message);
  throws(() => counter.signal_notify('Totl'), /no property "Totl"/);
  throws(() => (counter.Step = 2), /await proxy.set_property\('Step', value\)/);
});
