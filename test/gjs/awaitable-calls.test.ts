// Calls whose names do not end in "_async", or whose "…_finish" is not where one would look.
import GdkPixbuf from 'gi://GdkPixbuf?version=2.0';
import { Gio, GLib, Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { equal, ok, rejects, skip, test, until } from 'xfc-gjs/testing';
import picture from '../../apps/image-button/info.xpm';
import { pending_work } from '../../src/object/pending-work.js';
import { file_with, new_folder, text_of } from '../support/files.js';

const BUS = ['org.freedesktop.DBus', '/org/freedesktop/DBus', 'org.freedesktop.DBus'];

test('the functions, constructors and methods of D-Bus can be awaited', async () => {
  const bus = await Gio.bus_get(Gio.BusType.SESSION, null);
  ok(bus === (await Gio.DBus.get(Gio.BusType.SESSION, null)));
  const id = bus.call_sync(...BUS, 'GetId', null, null, 0, -1, null).deepUnpack();
  equal((await bus.call(...BUS, 'GetId', null, null, 0, -1, null)).deepUnpack(), id);
  await rejects(bus.call(...BUS, 'Missing', null, null, 0, -1, null), /UnknownMethod/);

  const proxies = [
    await Gio.DBusProxy.new_for_bus(Gio.BusType.SESSION, 0, null, ...BUS, null),
    await Gio.DBusProxy.new(bus, 0, null, ...BUS, null),
  ];
  for (const proxy of proxies) equal((await proxy.call('GetId', null, 0, -1, null)).deepUnpack(), id);
  const message = Gio.DBusMessage.new_method_call(...BUS, 'GetId');
  equal((await bus.send_message_with_reply(message, 0, -1, null)).get_body().deepUnpack(), id);
});

test('null for the callback gives no promise, and so nothing that could fail unheard', async () => {
  const bus = Gio.DBus.session;
  equal(bus.call(...BUS, 'Missing', null, null, 0, -1, null, null), undefined);
  equal(bus.flush(null, null), undefined);
  const result = await new Promise((resolve) =>
    bus.call(...BUS, 'GetId', null, null, 0, -1, null, (_bus, result) => resolve(result)),
  );
  equal(bus.call_finish(result).get_type_string(), '(s)');
});

test("a program's own Gio._promisify() still works", async () => {
  Gio._promisify(Gio.DBusConnection.prototype, 'flush');
  ok(await Gio.DBus.session.flush(null));
});

test('a finish may be shared, or static', async () => {
  const file = new_folder().get_child('out');
  await file.replace_contents_bytes_async(new GLib.Bytes('bytes'), null, false, 0, null);
  equal(text_of(file), 'bytes');

  const source = Gio.MemoryInputStream.new_from_bytes(new GLib.Bytes(picture));
  const pixbuf = await GdkPixbuf.Pixbuf.new_from_stream_at_scale_async(source, 12, 12, false, null);
  const sink = Gio.MemoryOutputStream.new_resizable();
  ok(await pixbuf.save_to_streamv_async(sink, 'png', [], [], null));
  equal([pixbuf.width, sink.get_data_size() > 0], [12, true]);
});

test('a copy tells of its progress, and so does a move where GLib lets it', async () => {
  const [copy, moved] = ['copy', 'moved'].map((name) => new_folder().get_child(name));
  const [copied_sizes, moved_sizes] = [[], []];
  const copying = file_with('four').copy_async(copy, 0, 0, null, (_done, all) => void copied_sizes.push(all));
  ok(GLib.MainContext.default().is_owner(), 'or else the worker thread could call the function');
  ok(await copying);
  await until(() => copied_sizes.includes(4));

  ok(await copy.move_async(moved, 0, 0, null, (_done, all) => void moved_sizes.push(all)));
  equal(text_of(moved), 'four');
  if (GLib.check_version(2, 82, 0) === null) await until(() => moved_sizes.includes(4));
  else equal(moved_sizes, []);
});

test("libadwaita's dialog gives its response", async () => {
  if (!Adw.AlertDialog) skip('It came with libadwaita 1.5.');
  const [window, dialog] = [
    new Adw.Window({ default_width: 600, default_height: 400 }),
    new Adw.AlertDialog({ heading: 'Go on?', close_response: 'no' }),
  ];
  dialog.add_response('no', 'No');
  window.present();
  const response = dialog.choose(window, null);
  await until(() => dialog.get_child().get_mapped());
  dialog.close();
  equal(await response, 'no');
  window.dispose();
});

test("GTK's dialogs reject when they are cancelled, and the program's end does not wait for one", async () => {
  if (!Gtk.AlertDialog) skip('They came with GTK 4.10.');
  const [cancellable, work] = [new Gio.Cancellable(), pending_work.size];
  const window = new Gtk.Window();
  const answers = [
    new Gtk.AlertDialog({ message: 'Go on?' }).choose(window, cancellable),
    new Gtk.FileDialog().open(window, cancellable),
  ];
  equal(pending_work.size, work);
  await until(
    () =>
      Gtk.Window.list_toplevels().filter((each) => each.transient_for === window && each.get_mapped())
        .length === 2,
  );
  cancellable.cancel();
  await Promise.all(answers.map((answer) => rejects(answer, /cancel/i)));
  window.dispose();
});
