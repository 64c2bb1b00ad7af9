import { Gdk, Gio, GLib, gsignal, Gtk, sigc } from 'xfc-gjs';
import {
  assert_freed,
  close,
  drag,
  equal,
  expect_logged,
  find,
  hover,
  ok,
  press,
  show,
  test,
  until,
} from 'xfc-gjs/testing';
import { move_to, press_on, release } from '../../src/testing/drag-steps.ts';
import { send } from '../../src/testing/x11.ts';

const PATHS = ['/a b.txt', '/#1', '/100%20', '/zażółć 😀'];
const FILES = PATHS.map((path) => Gio.File.new_for_path(path));

/** The paths of each drop on `widget`. */
function drops_on(widget) {
  const drops = [];
  widget.signal_files_dropped().connect((files) => void drops.push(files.map((file) => file.get_path())));
  return drops;
}

function source_of(content, actions = Gdk.DragAction.COPY) {
  const label = new Gtk.Label('source');
  label.add_controller(new Gtk.DragSource({ content, actions }));
  return label;
}

function box_of(...widgets) {
  const box = new Gtk.VBox();
  for (const widget of widgets) box.add(widget);
  return box;
}

const is_lit = (widget) => (widget.get_state_flags() & Gtk.StateFlags.DROP_ACTIVE) !== 0;

test('a window takes files from over a text view or an entry, which still get text', async () => {
  const [view, entry] = [new Gtk.TextView({ height_request: 60 }), new Gtk.Entry()];
  const words = source_of(Gdk.ContentProvider.new_for_value('words'));
  const window = await show(box_of(view, entry, words));
  const drops = drops_on(window);
  for (const widget of [view, entry]) {
    await drag(FILES, widget);
    equal([drops.splice(0), is_lit(window), is_lit(widget)], [[PATHS], false, false]);
    ok(!view.buffer.get_mark('gtk_drag_target').get_visible());
    await drag(words, widget);
  }
  equal([view.buffer.text, entry.text, drops], ['words', 'words', []]);
});

test('the innermost listener takes the drop, and only it lights up', async () => {
  const [inner, beside] = [new Gtk.Label('inner'), new Gtk.Label('beside')];
  const source = source_of(Gdk.ContentProvider.new_for_value(Gdk.FileList.new_from_array(FILES)));
  const box = box_of(inner, beside, source);
  await show(box);
  const drops = [drops_on(inner), drops_on(box)];
  try {
    await press_on(source);
    await move_to(inner);
    equal([inner, box].map(is_lit), [true, false]);
  } finally {
    await release();
  }
  equal(drops, [[PATHS], []]);
  await hover(source);
  await drag(FILES.slice(0, 1), beside);
  equal(drops, [[PATHS], [PATHS.slice(0, 1)]]);
  equal([inner, box].map(is_lit), [false, false]);
});

test('a listener that a drop hides leaves the next to the window, and works when it is back', async () => {
  const [empty, full, stack] = [new Gtk.Label('empty'), new Gtk.Label('full'), new Gtk.Stack()];
  for (const page of [empty, full]) stack.add_child(page);
  const drops = [drops_on(empty), drops_on(await show(stack))];
  empty.signal_files_dropped().connect(() => stack.set_visible_child(full));
  await drag(FILES, empty);
  await drag(FILES, full);
  stack.set_visible_child(empty);
  await drag(FILES, empty);
  equal(drops, [[PATHS, PATHS], [PATHS]]);
});

for (const action of ['COPY', 'MOVE', 'LINK'])
  test(`another process that offers only ${action} gives its files, and keeps them`, async () => {
    const view = new Gtk.TextView();
    const drops = drops_on(await show(view, { default_width: 200, default_height: 200 }));
    const list = `# a comment\r\n${FILES.map((file) => `${file.get_uri()}\r\n`).join('')}`;
    const gjs = GLib.file_read_link('/proc/self/exe'); // on the other stack, PATH has only a way into it
    const command = [gjs, '-m', 'test/support/drag-source.js', action, list];
    const process = Gio.Subprocess.new(command, Gio.SubprocessFlags.STDOUT_PIPE);
    const output = new Gio.DataInputStream({ base_stream: process.get_stdout_pipe() });
    const line = async (start) => {
      for (;;) {
        const [bytes] = await output.read_line_async(GLib.PRIORITY_DEFAULT, null);
        const text = new TextDecoder().decode(bytes);
        if (text.startsWith(start)) return text;
      }
    };
    try {
      // A window hears of its focus before the window manager names it as the active one.
      const [, xid] = (await line('shown')).split(' ');
      await send('xdotool', 'mousemove', '--window', xid, 50, 50, 'mousedown', 1);
      await line('pressed');
      await send('xdotool', 'mousemove_relative', 20, 0);
      await line('dragging');
      await move_to(view);
      await line('accepted');
      await release();
      equal(await line('ended'), 'ended: keeps');
      equal([await until(() => drops), view.buffer.text], [[PATHS], '']);
    } finally {
      await release();
      process.force_exit();
      await process.wait_async(null);
    }
  });

test('a list with no file in it calls no slot', async () => {
  const bytes = new GLib.Bytes(new TextEncoder().encode('# nothing\r\n'));
  const source = source_of(Gdk.ContentProvider.new_for_bytes('text/uri-list', bytes));
  const drops = drops_on(await show(box_of(source, new Gtk.Label('target'))));
  await drag(source, { text: 'target' });
  equal(drops, []);
});

test('a slot may be blocked, throw, run a dialog or close the window', async () => {
  const window = await show(new Gtk.TextView());
  const log = [];
  const signal = window.signal_files_dropped();
  signal.connect(() => log.push('blocked')).block();
  signal.connect(() => {
    throw new Error('Bad file');
  });
  signal.connect(() => {
    new Gtk.Dialog({ title: 'Open?', transient_for: window }).run();
    window.close();
    log.push('closed');
  });
  signal.connect(() => log.push('too late'));
  expect_logged(/Bad file/);
  await drag(FILES, window);
  await find({ name: 'Open?' });
  await press('Escape');
  equal(await until(() => log), ['closed']);
});

test('the controller is there only while someone listens', () => {
  const [label, owner] = [new Gtk.Label('label'), new Gtk.Label('owner')];
  const count = () => label.observe_controllers().get_n_items();
  const before = count();
  const first = label.signal_files_dropped().connect(() => {});
  label.signal_files_dropped().connect(sigc.track_obj(() => {}, owner));
  first.disconnect();
  equal(count(), before + 1);
  owner.dispose();
  equal(count(), before);
});

test('a window that has taken files is freed, and so is a widget that is merely let go', () =>
  assert_freed(async () => {
    const [window, loose] = [await show(new Gtk.TextView()), new Gtk.Label('loose')];
    window.signal_files_dropped().connect(([file]) => window.set_title(file.get_basename()));
    loose.signal_files_dropped().connect(() => {});
    await drag(FILES, window);
    equal(window.title, 'a b.txt');
    await close(window);
    return [window, loose];
  }));

test('a class keeps its own on_files_dropped() and its own signal of that name', () => {
  const log = [];
  class WithMethod extends Gtk.Window {
    on_files_dropped() {}
  }
  class WithSignal extends Gtk.Window {
    @gsignal(String) files_dropped_signal;
    on_files_dropped(text) {
      log.push(`method ${text}`);
    }
  }
  const count = (window) => window.observe_controllers().get_n_items();
  equal(count(new WithMethod()), count(new Gtk.Window()));
  const window = new WithSignal();
  window.signal_files_dropped().connect((text) => log.push(`slot ${text}`));
  window.files_dropped_signal.emit('own');
  equal(log, ['method own', 'slot own']);
});
