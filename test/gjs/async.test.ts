import GdkPixbuf from 'gi://GdkPixbuf?version=2.0';
import { Gdk, Gio, GLib, Gtk } from 'xfc-gjs';
import { equal, expect_logged, ok, rejects, test, until } from 'xfc-gjs/testing';
import picture from '../../apps/image-button/info.xpm';
import { file_with, new_folder, text_of } from '../support/files.js';
import { make_log, sleep } from '../support/helpers.js';

test('methods of interfaces, of classes and of objects from C, and static functions can be awaited', async () => {
  const file = file_with('one\ntwo');
  const [bytes] = await file.load_contents_async(null);
  const [line] = await new Gio.DataInputStream({ base_stream: file.read(null) }).read_line_async(0, null);
  const chunk = await file.read(null).read_bytes_async(3, 0);
  equal([bytes.length, line.length, chunk.get_size()], [7, 3, 3]);

  const clipboard = Gdk.Display.get_default().get_clipboard();
  clipboard.set_content(Gdk.ContentProvider.new_for_value('copied'));
  equal(await clipboard.read_text_async(null), 'copied');
  const stream = Gio.MemoryInputStream.new_from_bytes(new GLib.Bytes(picture));
  equal((await GdkPixbuf.Pixbuf.new_from_stream_async(stream, null)).width, 24);
});

test('a progress function is no callback, and a callback still works', async () => {
  const [file, copy] = [file_with('a'), new_folder().get_child('b')];
  ok(await file.copy_async(copy, 0, 0, null, null));
  equal(text_of(copy), 'a');
  const result = await new Promise((resolve) =>
    equal(
      file.load_contents_async(null, (_file, result) => resolve(result)),
      undefined,
    ),
  );
  equal(file.load_contents_finish(result)[1].length, 1);
});

test('an async write gets the bytes that it was given, awaited or with a callback', async () => {
  const file = new_folder().get_child('out');
  const stream = await file.replace_async(null, false, 0, 0, null);
  equal(await stream.write_all_async(new TextEncoder().encode('the first of the parts, '), 0, null), [24]);
  equal(await stream.write_async('é, ', 0, null), 4);
  equal(await stream.write_all_async('', 0, null), [0]);
  const result = await new Promise((resolve) =>
    stream.write_all_async('and the last of them', 0, null, (_stream, result) => resolve(result)),
  );
  equal(stream.write_all_finish(result), [true, 20]);
  await stream.close_async(0, null);
  equal(text_of(file), 'the first of the parts, é, and the last of them');
  await rejects(stream.write_all_async('late', 0, null), /already closed/);
});

test('a buffer may be used again as soon as a write has begun', async () => {
  for (const [method, size] of [
    ['write_async', 100],
    ['write_all_async', 600_000],
  ]) {
    const [file, buffer] = [new_folder().get_child('out'), new Uint8Array(size).fill(97)];
    const stream = file.create(0, null);
    const written =
      method === 'write_async'
        ? stream.write_async(buffer, 0, null)
        : stream.write_all_async(buffer, 0, null);
    buffer.fill(98);
    await written;
    stream.close(null);
    ok(text_of(file) === 'a'.repeat(size), method);
  }
});

test('write_all_async() goes on where a pipe takes only a part', async () => {
  const [file, text] = [new_folder().get_child('out'), Array.from({ length: 200_000 }, (_, n) => n).join()];
  const process = Gio.Subprocess.new(
    ['dd', `of=${file.get_path()}`, 'status=none'],
    Gio.SubprocessFlags.STDIN_PIPE,
  );
  await process.get_stdin_pipe().write_all_async(text, 0, null);
  process.get_stdin_pipe().close(null);
  await process.wait_async(null);
  ok(text_of(file) === text);
});

test('a failure rejects, and is reported with the line of the call', async () => {
  const missing = new_folder().get_child('missing');
  await rejects(missing.load_contents_async(null), /No such file/);
  expect_logged(/No such file[^]*async\.test\.ts:\d+/);
  let ended = false;
  new Gtk.Label().start_task((cancellable) =>
    missing.read_async(0, cancellable).finally(() => (ended = true)),
  );
  await until(() => ended);
});

test('disposal cancels, and that is not reported', async () => {
  const [log, button] = [make_log(), new Gtk.Button()];
  const window = new Gtk.Window({ child: button });
  const process = Gio.Subprocess.new(['sleep', '60'], 0);
  const wait = (cancellable) => process.wait_async(cancellable).finally(log.slot('over'));
  button.start_task(wait);
  button.signal_clicked().connect(() => wait(button.get_cancellable()));
  button.emit('clicked');
  await sleep(10);
  equal(log, []);
  window.dispose();
  await until(() => log.length === 2);
  ok(button.get_cancellable().is_cancelled() && window.get_cancellable().is_cancelled());
  process.force_exit();
});

test('a cancellable that the program has cancelled is replaced', () => {
  const label = new Gtk.Label();
  label.get_cancellable().cancel();
  const second = label.get_cancellable();
  equal([second.is_cancelled(), label.get_cancellable()], [false, second]);
  label.dispose();
  ok(second.is_cancelled());
});
