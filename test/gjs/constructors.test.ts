// The forms that are made by hand, and misuse. test/constructors.test.js tries all that are derived.
import NativeGtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import { Gdk, Gio, GLib, GObject, Gtk } from 'xfc-gjs';
import { assert_freed, click, equal, ok, press, show, test, throws } from 'xfc-gjs/testing';

const range_of = ({ value, lower, upper, step_increment, page_increment, page_size }) => [
  value,
  lower,
  upper,
  step_increment,
  page_increment,
  page_size,
];

test('an adjustment keeps its value, which comes before its bounds', () => {
  equal(range_of(new Gtk.Adjustment(5, 1, 9, 2, 3, 4)), [5, 1, 9, 2, 3, 4]);
  equal(range_of(new Gtk.Adjustment(1, 9, 2, 3, 4)), [1, 1, 9, 2, 3, 4]);
});

test("a spin button and a scale of a range are as C's", () => {
  for (const step of [0.001, 0.05, 0.1, 1, 25]) {
    const pairs = [
      [new Gtk.SpinButton(-5, 100, step), Gtk.SpinButton.new_with_range(-5, 100, step)],
      [
        new Gtk.Scale(Gtk.Orientation.VERTICAL, -5, 100, step),
        Gtk.Scale.new_with_range(Gtk.Orientation.VERTICAL, -5, 100, step),
      ],
    ];
    const state_of = (each) => [
      range_of(each.adjustment),
      each.digits,
      each.climb_rate,
      each.numeric,
      each.orientation,
    ];
    for (const [ours, theirs] of pairs) equal(state_of(ours), state_of(theirs));
  }
  equal(new Gtk.SpinButton(2, 8).get_increments(), [1, 10]);
  throws(() => new Gtk.SpinButton(9, 1), /cannot go from 9 to 1 by 1/);
  throws(() => new Gtk.SpinButton(1, 9, 0), /a step above 0/);
});

test('a subclass passes its arguments to super(), and its virtual handlers run', async () => {
  class Counter extends Gtk.SpinButton {
    seen = [];
    constructor(most) {
      super(0, most, 0.5);
    }
    on_value_changed() {
      this.seen.push(this.get_text());
    }
  }
  const counter = new Counter(1);
  const frame = new Gtk.Frame('Count', Gtk.SHADOW_IN);
  frame.add(counter);
  await show(frame);
  counter.grab_focus();
  for (const key of ['Up', 'Up', 'Up']) await press(key);
  equal([counter.seen.length, counter.get_text()], [2, '1.0']);
});

test('arguments arrive through any subclass, alias or import', () => {
  class Bare extends Gtk.Expander {}
  class Relay extends Bare {
    constructor(...args) {
      super(...args);
    }
  }
  const Old = GObject.registerClass(
    class Old extends Gtk.Expander {
      _init(first, second) {
        super._init(`${first}${second}`);
      }
    },
  );
  const made = [
    new Bare('ab'),
    new Relay('ab', undefined),
    new Relay({ label: 'ab' }),
    new Old('a', 'b'),
    new NativeGtk.Expander('ab'),
  ];
  equal(
    made.map(({ label }) => label),
    Array(5).fill('ab'),
  );
  const { TextTag } = Gtk;
  equal(new TextTag('bold').name, 'bold');
});

test('properties may be in any object', () => {
  class Options {
    label = 'a';
  }
  equal(new Gtk.Frame(new Options()).label, 'a');
  equal(new Gtk.Frame(Object.assign(Object.create(null), { label: 'a' }), undefined).label, 'a');
});

test('wrong and surplus arguments throw, and name the forms', () => {
  const adjustment = new Gtk.Adjustment();
  throws(
    () => new Gtk.Box(Gtk.Orientation.VERTICAL),
    /Gtk.Box takes \(orientation: Gtk.Orientation, spacing: number\) or one object of properties, not \(1\)/,
  );
  throws(() => new Gtk.Box(1, '6'), /not \(1, "6"\)/);
  throws(() => new Gtk.Box({}, 6), /Gtk.Box takes/);
  throws(() => new Gtk.Box(1, NaN), /Gtk.Box takes/);
  throws(() => new Gtk.TreeView(adjustment), /not \(GtkAdjustment\)/);
  throws(() => new Gio.SimpleAction(null), /Gio.SimpleAction takes/);
  throws(() => new Gtk.Spinner(adjustment), /GtkSpinner takes one object of properties/);
  throws(() => new Gtk.Spinner({}, true), /GtkSpinner takes one object of properties/);
  // A form is not inherited by another C class.
  throws(() => new Gtk.ShortcutsGroup(1, 6), /GtkShortcutsGroup takes one object of properties/);
});

test("the framework's own classes refuse surplus arguments too", () => {
  for (const Class of [Gtk.Label, Gtk.Button, Gtk.ToggleButton, Gtk.CheckButton]) {
    throws(() => new Class('a', false, 3), /too many arguments/);
    throws(() => new Class({}, true), /too many arguments/);
  }
  throws(() => new Gtk.Image({}, 1), /too many arguments/);
});

test('a number that GObject would leave out throws', () => {
  throws(() => new Gtk.Box(7, 0), /Gtk.Box cannot have 7 as its orientation/);
  throws(() => new Gtk.Box(0, -1), /-1 as its spacing/);
  throws(() => new Gtk.Box(0, 1.5), /1.5 as its spacing/);
  throws(() => new Gtk.SpinButton(null, 1, -1), /-1 as its digits/);
  throws(() => new Gtk.AspectFrame(2, 0), /2 as its xalign/);
  throws(() => new Gtk.EventControllerScroll(4096), /4096 as its flags/);
});

test('a frame without a shadow has no line', async () => {
  const frames = [
    new Gtk.Frame(null, Gtk.SHADOW_NONE),
    new Gtk.Frame(null, Gtk.SHADOW_OUT),
    new Gtk.Frame(null),
  ];
  const box = new Gtk.Box(Gtk.Orientation.VERTICAL, 0);
  for (const frame of frames) box.append(frame);
  await show(box);
  equal(
    frames.map((frame) => frame.get_style_context().get_border().left > 0),
    [false, true, true],
  );
  throws(() => new Gtk.Frame('a', 9), /Gtk.SHADOW_…, not 9/);
});

test('an aspect frame with a label frames each child that it gets', async () => {
  const aspect = new Gtk.AspectFrame('Wide', 0.5, 0.5, 2);
  aspect.set_size_request(300, 300);
  const area = new Gtk.DrawingArea(20, 10);
  aspect.add(area);
  await show(aspect);
  const frame = area.get_parent();
  equal([frame.label, frame.get_allocated_width() / frame.get_allocated_height()], ['Wide', 2]);

  area.dispose();
  const button = new Gtk.Button('Next');
  let clicks = 0;
  button.signal_clicked().connect(() => void clicks++);
  aspect.add(button);
  await click(button);
  equal([button.get_parent().label, clicks], ['Wide', 1]);

  equal([new Gtk.AspectFrame(0, 1).obey_child, new Gtk.AspectFrame(0, 1, 3).obey_child], [true, false]);
});

test('stores, columns and paths make a tree view', async () => {
  const store = new Gtk.ListStore(2, GObject.TYPE_INT, GObject.TYPE_STRING);
  store.set(store.append(), [0, 1], [7, 'seven']);
  const cell = new Gtk.CellRendererText();
  const column = new Gtk.TreeViewColumn('Name', cell, 'text', 1);
  const view = new Gtk.TreeView(store);
  view.append_column(column);
  await show(view);
  column.cell_set_cell_data(store, store.get_iter(new Gtk.TreePath('0'))[1], false, false);
  equal([column.title, cell.text], ['Name', 'seven']);

  class Folders extends Gtk.TreeStore {
    constructor() {
      super(1, Gio.File);
    }
  }
  equal(new Folders().get_column_type(0), Gio.File.$gtype);
  throws(() => new Gtk.ListStore(2, GObject.TYPE_INT), /2 columns and 1 types/);
  throws(() => new Gtk.ListStore(1, 'string'), /Gtk.ListStore takes/);
  throws(() => new Gtk.TreeViewColumn('a', cell, 'txet', 0), /has no property "txet"/);
  throws(() => new Gtk.TreePath('1:x'), /"1:x" is not a tree path/);
});

test('dialogs take their kind, their parent and their flags', () => {
  const parent = new Gtk.Window();
  const dialogs = [
    new Gtk.MessageDialog(Gtk.MessageType.WARNING, Gtk.ButtonsType.OK),
    new Gtk.MessageDialog(Gtk.MessageType.ERROR, Gtk.ButtonsType.OK, parent, Gtk.DIALOG_MODAL),
    new Gtk.MessageDialog(Gtk.MessageType.INFO, Gtk.ButtonsType.OK, '<b> %s', parent),
  ];
  equal(
    dialogs.map((each) => [
      each.message_type,
      each.text,
      each.transient_for,
      each.modal,
      each.destroy_with_parent,
    ]),
    [
      [Gtk.MessageType.WARNING, '', null, false, true],
      [Gtk.MessageType.ERROR, '', parent, true, false],
      [Gtk.MessageType.INFO, '<b> %s', parent, false, true],
    ],
  );
  ok(dialogs.every((each) => each.get_widget_for_response(Gtk.RESPONSE_OK)));
  throws(() => new Gtk.MessageDialog(0, 0, null, 64), /flags must be 0/);
  for (const window of [...dialogs, parent]) window.dispose();
});

test("a stock image has GTK 2's sizes", () => {
  const sizes = [Gtk.ICON_SIZE_MENU, Gtk.ICON_SIZE_BUTTON, Gtk.ICON_SIZE_DND, Gtk.ICON_SIZE_DIALOG];
  const width_of = (size) => new Gtk.Image(Gtk.StockId.OPEN, size).measure(Gtk.Orientation.HORIZONTAL, -1)[0];
  equal(sizes.map(width_of), [16, 20, 32, 48]);
  throws(() => width_of(48), /call set_pixel_size/);
});

test('structs take their forms, and still their fields and a copy', () => {
  const rectangle = new Gdk.Rectangle(1, 2, 3, 4);
  const sides = ({ x, y, width, height }) => [x, y, width, height];
  equal(sides(rectangle), [1, 2, 3, 4]);
  equal(sides(new Gdk.Rectangle(rectangle)), [1, 2, 3, 4]);
  equal(sides(new Gdk.Rectangle({ y: 2 })), [0, 2, 0, 0]);
  ok(rectangle.union(new Gdk.Rectangle()) instanceof Gdk.Rectangle);
  equal(new Gtk.Popover({ pointing_to: rectangle }).get_pointing_to()[1].height, 4);
  throws(() => new Gdk.Rectangle(1, 2), /Gdk.Rectangle takes \(x: number/);

  equal(new Pango.FontDescription('Sans Bold 20').get_weight(), Pango.Weight.BOLD);
  equal(new Pango.FontDescription().get_family(), null);
  equal(Pango.FontDescription.from_string('Serif').get_family(), 'Serif');
  equal(new Gtk.TreePath('2:1').get_indices(), [2, 1]);

  equal(new GLib.Variant('s', 'a').unpack(), 'a');
  equal(new GLib.Bytes('ab').get_size(), 2);
  equal(new GLib.MainLoop(null, false).is_running(), false);
});

test('what is made with arguments is freed', async () => {
  await assert_freed(async () => {
    const store = new Gtk.ListStore(1, GObject.TYPE_STRING);
    const view = new Gtk.TreeView(store);
    view.append_column(new Gtk.TreeViewColumn('Name', new Gtk.CellRendererText(), 'text', 0));
    const aspect = new Gtk.AspectFrame('Wide', 0.5, 0.5, 2);
    const spin = new Gtk.SpinButton(0, 9);
    aspect.add(spin);
    const box = new Gtk.Box(Gtk.Orientation.VERTICAL, 6);
    for (const child of [view, aspect]) box.append(child);
    const window = new Gtk.Window({ child: box });
    spin.signal_value_changed().connect(() => window.set_title('Changed'));
    await show(window);
    const made = [window, view, aspect, spin.get_parent(), spin];
    window.dispose();
    return made;
  });
});
