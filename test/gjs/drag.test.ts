// drag() and held keys in the test kit.
import { Gdk, Gio, GObject, Gtk } from 'xfc-gjs';
import {
  assert_freed,
  click,
  close,
  drag,
  equal,
  find,
  ok,
  press,
  rejects,
  show,
  skip,
  test,
} from 'xfc-gjs/testing';

const { COPY, MOVE } = Gdk.DragAction;

/** A label whose text can be dragged. */
function source_of(label, log) {
  const widget = new Gtk.Label({ label, width_request: 100, height_request: 60 });
  const source = new Gtk.DragSource({
    actions: COPY | MOVE,
    content: Gdk.ContentProvider.new_for_value(label),
  });
  source.signal_drag_cancel().connect(() => (log.push('cancel'), false));
  source.signal_drag_end().connect(() => void log.push('end'));
  widget.add_controller(source);
  return widget;
}

function target_of(label, on_drop, type = GObject.TYPE_STRING) {
  const widget = new Gtk.Label({ label, width_request: 100, height_request: 60 });
  const target = Gtk.DropTarget.new(type, COPY);
  target.signal_drop().connect(on_drop);
  widget.add_controller(target);
  return widget;
}

function box_of(...widgets) {
  const box = new Gtk.VBox();
  for (const widget of widgets) box.add(widget);
  return box;
}

function buttons_and_keys() {
  const pointer = Gdk.Display.get_default().get_default_seat().get_pointer();
  return Gtk.Window.list_toplevels()[0].get_surface().get_device_position(pointer)[3];
}

test('it drops in the middle, or just inside an edge', async () => {
  const log = [];
  const target = target_of('to', (text, x, y) => (log.push([text, Math.round(x), Math.round(y)]), true));
  await show(box_of(source_of('from', log), target), { default_width: 100, resizable: false });
  const points = { top: [50, 2], bottom: [50, 58], left: [2, 30], right: [98, 30] };
  for (const [at, point] of [[undefined, [50, 30]], ...Object.entries(points)]) {
    await drag({ text: 'from' }, { text: 'to' }, { at });
    equal(log.splice(0), [['from', ...point], 'end']);
  }
  await rejects(drag(target, target, { at: 'above' }), /no edge "above"/);
});

test('it drags between windows that cover each other, and both are freed', () =>
  assert_freed(async () => {
    const log = [];
    const [from, to] = [source_of('from', log), target_of('to', (text) => (log.push(text), true))];
    const windows = [await show(from, { maximized: true }), await show(to, { maximized: true })];
    await drag(from, to);
    equal(log, ['from', 'end']);
    for (const window of windows) await close(window);
    return windows;
  }));

test('it ends when the drop is refused, or has no target', async () => {
  const log = [];
  const refusing = target_of('refusing', () => (log.push('refused'), false));
  await show(
    box_of(source_of('from', log), refusing, new Gtk.Label('plain'), new Gtk.Label({ visible: false })),
  );
  await drag({ text: 'from' }, { text: 'plain' });
  equal(log.splice(0), ['cancel', 'end']);
  await drag({ text: 'from' }, refusing);
  equal(log.splice(0), Gtk.get_minor_version() < 23 ? ['refused', 'end'] : ['refused', 'cancel', 'end']);
  await drag({ text: 'from' }, refusing.get_parent().get_last_child());
  equal([log, buttons_and_keys()], [[], 0]);
});

test('it waits for a drop that takes its time, but not for a slot that runs a dialog', async () => {
  const log = [];
  const slow = new Gtk.Label('slow');
  const target = Gtk.DropTargetAsync.new(Gdk.ContentFormats.new_for_gtype(GObject.TYPE_STRING), COPY);
  target.signal_drop().connect((drop) => (setTimeout(() => drop.finish(COPY), 300), true));
  slow.add_controller(target);
  const asking = target_of('asking', () => {
    const dialog = new Gtk.Dialog({ title: 'Sure?' });
    dialog.run();
    dialog.dispose();
    return true;
  });
  await show(box_of(source_of('from', log), slow, asking));
  await drag({ text: 'from' }, slow);
  equal(log.splice(0), ['end']);
  if (Gtk.get_minor_version() >= 23) skip("this GTK aborts if a drop's handler runs a loop");
  await drag({ text: 'from' }, asking);
  await find({ name: 'Sure?' });
  await press('Escape');
  equal(log, ['end']);
});

test('it moves a slider and the handle of a paned', async () => {
  const scale = Gtk.Scale.new_with_range(Gtk.Orientation.HORIZONTAL, 0, 100, 1);
  scale.set_value(50);
  const [start_child, end_child] = [new Gtk.Label('start'), new Gtk.Label('end')];
  const paned = new Gtk.Paned({ start_child, end_child, position: 200, wide_handle: true });
  await show(box_of(scale, paned), { default_width: 400 });
  await drag(scale, scale, { at: 'right' });
  equal(scale.get_value(), 100);
  await drag(paned, end_child);
  ok(Math.abs(paned.position - 300) < 6);
  equal(buttons_and_keys(), 0);
});

test('it drags files to a target of GTK’s, also in a modal dialog', async () => {
  const uris = [];
  const note = (list) => (uris.push(...list.get_files().map((file) => file.get_uri())), true);
  const target = target_of('to', note, Gdk.FileList.$gtype);
  const window = await show(target, { modal: true });
  await drag([Gio.File.new_for_path('/a b'), Gio.File.new_for_path('/c')], target);
  equal(uris, ['file:///a%20b', 'file:///c']);
  equal([Gtk.Window.list_toplevels(), window.is_active], [[window], true]);
  await rejects(drag(['/a'], target), /array of one Gio.File or more/);
});

test('a click can hold keys', async () => {
  const list = new Gtk.ListBox({
    selection_mode: Gtk.SelectionMode.MULTIPLE,
    activate_on_single_click: false,
  });
  for (const text of 'abcde') list.append(new Gtk.Label(text));
  const selected = () => list.get_selected_rows().map((row) => row.get_index());
  await show(list);
  await click({ text: 'a' });
  await click({ text: 'c' }, { hold: 'shift' });
  await click({ text: 'e' }, { hold: 'ctrl' });
  equal([selected(), buttons_and_keys()], [[0, 1, 2, 4], 0]);
});
