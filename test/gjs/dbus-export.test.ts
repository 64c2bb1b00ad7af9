// Exports and names, as the real gdbus sees them.
import System from 'system';
import { DBus, Gio, GLib, Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import {
  after_each,
  assert_freed,
  close,
  equal,
  expect_logged,
  ok,
  show,
  skip,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import { open_and_shut, show_parent } from '../support/adwaita-dialogs.js';
import { connect_again, Counter, gdbus, NAME, PATH, start, stop_processes } from '../support/dbus.js';
import { make_log, sleep, survivors } from '../support/helpers.js';

after_each(stop_processes);

const here = ['--dest', Gio.DBus.session.get_unique_name(), '--object-path', PATH];
const call = (method, ...args) => gdbus('call', ...here, '--method', `${NAME}.${method}`, '--', ...args);
const access = (method, ...args) =>
  gdbus('call', ...here, '--method', `org.freedesktop.DBus.Properties.${method}`, NAME, ...args);
const has = (text, pattern) => ok(pattern.test(text), `${text} does not match ${pattern}`);

const counter_with = (members) => ({
  Total: 0,
  Details: { id: '/a', length: 5, more: ['b'] },
  Step: 1,
  Add(amount) {
    return (this.Total += amount * this.Step);
  },
  Divide: async (first, second) => (await sleep(1), [first / second, first % second]),
  Echo: (value) => value,
  Hang: () => new Promise(() => {}),
  Run() {},
  ...members,
});

/** Its owner is a window, which ends with the test. */
const serve = (object = counter_with(), owner = new Gtk.Window()) =>
  DBus.export_object(owner, Counter, PATH, object);

test('gdbus sees the declared interface', async () => {
  serve();
  const text = (await gdbus('introspect', ...here)).replace(/\s+/g, ' ');
  equal(
    /interface org.example.Counter { (.*?;) };/.exec(text)[1],
    'methods: Add(in i amount, out i total); Divide(in x arg_0, in x arg_1, out x arg_2, out x arg_3); ' +
      'Echo(in v arg_0, out v arg_1); Hang(); Run(in s arg_0); signals: Added(i amount, s arg_1); ' +
      "properties: readonly i Total = 0; readonly a{sv} Details = {'id': <objectpath '/a'>, " +
      "'length': <int64 5>, 'more': <['b']>}; readwrite u Step = 1;",
  );
});

test('methods and properties answer after a collection, with nothing holding the export', async () => {
  serve();
  await survivors();
  System.gc();
  equal(await access('Set', 'Step', '<uint32 10>'), '()');
  equal(await call('Add', '-4'), '(-40,)');
  equal(await access('Get', 'Total'), '(<-40>,)');
  equal(await call('Divide', '9223372036854775807', '10'), '(int64 922337203685477580, int64 7)');
  equal(await call('Echo', "<{'a': <['é']>}>"), "(<{'a': <['é']>}>,)");
  equal(await call('Run', 'a'), '()');
});

test('a slow method holds up no other', async () => {
  let finish;
  serve(counter_with({ Hang: () => new Promise((resolve) => (finish = resolve)) }));
  const slow = call('Hang');
  await until(() => finish);
  equal(await call('Add', '1'), '(1,)');
  finish('a result that is not declared');
  equal(await slow, '()');
});

test('gdbus monitor hears signals, and each change once', async () => {
  const object = counter_with();
  const exported = serve(object);
  const { lines } = start('gdbus', 'monitor', '--session', ...here);
  await until(() => (exported.emit('Added', 0, ''), lines.some((line) => line.includes('Added'))));

  exported.emit('Added', 1, '<é>');
  object.Total = 3;
  exported.notify('Total', 'Step');
  await access('Set', 'Step', '<uint32 2>');
  let step;
  const set = (value) => ((step = Math.min(value, 9)), exported.notify('Step'));
  Object.defineProperty(object, 'Step', { get: () => step, set });
  await access('Set', 'Step', '<uint32 20>');
  exported.emit('Added', 2, 'last');

  await until(() => lines.at(-1).includes('last'));
  const changed = (text) =>
    `${PATH}: org.freedesktop.DBus.Properties.PropertiesChanged ('${NAME}', {${text}}, @as [])`;
  equal(lines.slice(lines.findIndex((line) => line.includes('<é>'))), [
    `${PATH}: ${NAME}.Added (1, '<é>')`,
    changed("'Total': <3>, 'Step': <uint32 1>"),
    changed("'Step': <uint32 2>"),
    changed("'Step': <uint32 9>"),
    `${PATH}: ${NAME}.Added (2, 'last')`,
  ]);
});

test('a bad call gets an error, and the next one an answer', async () => {
  serve();
  has(await call('Subtract', '1'), /Error.UnknownMethod/);
  has(await call('toString'), /Error.UnknownMethod/);
  has(await call('Add'), /Error.InvalidArgs/);
  has(await call('Add', '1', '2'), /Error.InvalidArgs/);
  has(await access('Get', 'Add'), /Error.InvalidArgs/);
  has(await access('Set', 'Total', '<1>'), /Error.InvalidArgs.*not writable/);
  has(await access('Set', 'Step', "<'one'>"), /Error.InvalidArgs/);
  equal(await call('Add', '1'), '(1,)');
});

test('a DBus.Error goes to the caller under its name, and is not reported', async () => {
  const refuse = () => {
    throw new DBus.Error('org.example.Error.Full', 'It is 100%s full.');
  };
  const object = counter_with({ Add: refuse, Hang: async () => (await sleep(1), refuse()) });
  serve(Object.defineProperty(object, 'Step', { get: refuse, set: refuse }));
  const replies = [
    call('Add', '1'),
    call('Hang'),
    access('Get', 'Step'),
    access('Set', 'Step', '<uint32 1>'),
  ];
  for (const reply of replies)
    equal(await reply, 'Error: GDBus.Error:org.example.Error.Full: It is 100%s full.');
  has(await access('GetAll'), /^\({'Total': <0>, 'Details': <{.*}>},\)$/);
});

test("the program's own faults are reported, and the caller gets an error", async () => {
  const object = counter_with({ Total: 'none' });
  serve(object);
  for (const [method, args, implementation, message] of [
    ['Add', ['1'], () => JSON.parse('{'), /JSON.parse/],
    ['Add', ['1'], () => Promise.reject('just words'), /just words/],
    ['Add', ['1'], () => undefined, /results of Add, total must be a whole number, not undefined/],
    ['Add', ['1'], async () => 2 ** 31, /must be from -2147483648 to 2147483647/],
    ['Divide', ['1', '1'], () => [1], /results of Divide must be 2 values/],
    ['Echo', ['<1>'], () => new GLib.Variant('ms', null), /a type that D-Bus does not have/],
    ['Echo', ['<1>'], () => ({ a: new GLib.Variant('()', []) }), /a type that D-Bus does not have/],
    ['Hang', [], () => GLib.file_get_contents('/no/such/file'), /No such file/],
  ]) {
    object[method] = implementation;
    expect_logged(message);
    has(await call(method, ...args), new RegExp(`^Error: GDBus.Error:.*${message.source}`));
  }
  expect_logged(/The property Total must be a whole number/);
  has(await access('Get', 'Total'), /Error.Failed: The property Total must be/);
  equal(await call('Run', 'a'), '()');
});

test('an export ends with its window, which a method may close, and that is freed', async () => {
  class Served extends Gtk.Window {
    exported = serve(counter_with({ Run: () => this.close() }), this);
    bus_name = DBus.own_name(this, NAME);
  }
  await assert_freed(async () => {
    const window = await show(new Served());
    window.bus_name.signal_lost().connect(() => window.close());
    equal(await call('Run', 'close'), '()');
    has(await call('Add', '1'), /Error.Unknown(Method|Object)/);
    window.exported.emit('Added', 1, 'unheard');
    serve(counter_with(), window);
    has(await call('Add', '1'), /Error.Unknown(Method|Object)/);
    return window;
  });
});

test('an export does not keep a closed Adw.Dialog', async () => {
  if (!Adw.Dialog) skip('libadwaita has dialogs from 1.5');
  const parent = await show_parent();
  await assert_freed(async () => {
    const dialog = new Adw.Dialog({ child: new Gtk.Button('a'), title: 'abc' });
    serve(counter_with({ Add: () => dialog.title.length }), dialog);
    await open_and_shut(dialog, parent);
    equal(await call('Add', '1'), '(3,)');
    return dialog;
  });
  has(await call('Add', '1'), /Error.Unknown(Method|Object)/);
});

test('dispose() frees the path, and a second export at one path throws', async () => {
  const first = serve(counter_with(), {});
  throws(serve, /is exported at \/org\/example\/Counter already/);
  first.dispose();
  serve(counter_with({ Total: 5 }));
  first.dispose();
  equal(await call('Add', '1'), '(6,)');
});

test('a call that has been answered is let go of', async () => {
  serve();
  const { prototype } = Gio.DBusMethodInvocation;
  const { return_value } = prototype;
  let invocation;
  prototype.return_value = function (value) {
    return_value.call((invocation = this), value); // eslint-disable-line @typescript-eslint/no-this-alias
  };
  await call('Add', '1').finally(() => (prototype.return_value = return_value));
  await until(() => System.refcount(invocation) === 1);
});

const owner_of_name = () =>
  gdbus('call', '-d', 'org.freedesktop.DBus', '-o', '/', '-m', 'org.freedesktop.DBus.GetNameOwner', NAME);

test('a name is waited for, taken away, and given up with its owner', async () => {
  const log = make_log();
  const ask = (who, owner, options) => {
    const name = DBus.own_name(owner, NAME, options);
    name.signal_acquired().connect(log.slot(`${who} has it`));
    name.signal_lost().connect(log.slot(`${who} lacks it`));
    return name;
  };
  const heard = async (...entries) => (
    await until(() => log.length >= entries.length),
    equal(log.take().sort(), entries)
  );
  const [window, bus] = [await show(new Gtk.Window()), connect_again()];

  const first = ask('first', window, { allow_replacement: true });
  await heard('first has it');
  equal(await owner_of_name(), `('${here[1]}',)`);
  throws(() => DBus.own_name({}, NAME), /has asked for "org.example.Counter" already/);

  const rude = ask('rude', {}, { bus, replace: true });
  await heard('first lacks it', 'rude has it');
  equal([first.is_owned, rude.is_owned], [false, true]);
  rude.dispose();
  await heard('first has it');

  ask('patient', {}, { bus });
  await heard('patient lacks it');
  await close(window);
  await heard('patient has it');
  equal(first.is_owned, false);
  bus.close_sync(null);
  await heard('patient lacks it');
});

test('a name that is given up before the bus has answered is not kept', async () => {
  DBus.own_name({}, NAME).dispose();
  await until(async () => /NameHasNoOwner/.test(await owner_of_name()));
});

test('mistakes throw at once', () => {
  const exported = serve();
  const declare = (members) => () => DBus.declare_interface('a.b', members);
  for (const [mistake, message] of [
    [() => DBus.declare_interface('Counter', {}), /no D-Bus interface name/],
    [declare({ method: {} }), /no keys but methods, properties/],
    [declare({ methods: { A: { result: ['s'] } } }), /a.b.A needs an object with no keys but in, out/],
    [declare({ methods: { A: { in: 's' } } }), /in an array/],
    [declare({ methods: { 'A"/>': {} } }), /cannot have a member/],
    [declare({ signals: { A: ['a"b: s'] } }), /not one D-Bus type/],
    [declare({ signals: { A: ['ss'] } }), /not one D-Bus type/],
    [declare({ properties: { A: { key: 'ms' } } }), /not one D-Bus type/],
    [declare({ properties: { A: 'h' } }), /file descriptor/],
    [declare({ properties: { A: 's' }, writable_properties: { A: 's' } }), /twice/],
    [() => DBus.export_object({}, Counter, 'a/b', counter_with()), /no object path/],
    [() => DBus.export_object({}, Counter, '/a', {}), /no method "Add"/],
    [() => DBus.export_object({}, { name: NAME }, '/a', {}), /from DBus.declare_interface/],
    [() => DBus.export_object(null, Counter, '/a', counter_with()), /must be the owner/],
    [() => DBus.export_object({}, Counter, '/a', counter_with(), { bus: 'user' }), /'session', 'system'/],
    [() => DBus.own_name({}, 'Counter'), /no bus name/],
    [() => DBus.own_name({}, ':1.1'), /cannot be owned/],
    [() => new DBus.Error('Full', 'a'), /no D-Bus error name/],
    [() => exported.emit('Ad'), /no signal "Ad". It has: Added/],
    [() => exported.emit('Added', 1), /must be 2 values/],
    [() => exported.emit('Added', 1, 'a\0'), /number 2 must be a string without a NUL/],
    [() => exported.notify('Add'), /no property "Add"/],
  ])
    throws(mistake, message);
});
