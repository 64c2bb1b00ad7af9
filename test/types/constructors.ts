import Pango from 'gi://Pango?version=1.0';
import { Gdk, Gio, GLib, GObject, Gtk } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';

const range = new Gtk.Adjustment(5, 0, 9, 1, 1, 0);
const store = new Gtk.ListStore(2, GObject.TYPE_STRING, Gio.File);

export const accepted = [
  new Gtk.Frame('Title', Gtk.SHADOW_IN),
  new Gtk.SpinButton(range, 1, 2),
  new Gtk.SpinButton(0, 9),
  new Gtk.TreeView(store),
  new Gtk.Box(Gtk.ORIENTATION_VERTICAL, 6),
  new Gtk.Image(Gtk.StockId.OPEN, Gtk.ICON_SIZE_DIALOG),
  new Gio.SimpleAction('x', null),
  new Adw.WindowTitle('a', 'b'),
  new Pango.FontDescription('Sans 20'),
  new Pango.FontDescription({}),
  new Gdk.Rectangle(1, 2, 3, 4),
  new Gdk.Rectangle({ x: 1 }),
  new Gtk.TextIter(new Gtk.TextIter()),
  new GLib.MainLoop(null, false),
  new GObject.Value(),
  store instanceof Gtk.TreeModel,
];

new Gtk.SpinButton(range, 'a'); // TS2769
new Gtk.SpinButton(range, 1, 2, 3); // TS2345
new Gtk.ProgressBar(new Gtk.Label()); // TS2345
new Gtk.Label(new Gtk.Label()); // TS2769
new Gtk.Spinner({}, true); // TS2345
new Gtk.Frame({ lable: 'a' }); // TS2561
new Gtk.Spinner({ spining: true }); // TS2561
new Gtk.EntryBuffer('text'); // TS2345
new Gtk.CustomFilter(() => true); // TS2345
new Gio.Menu('a'); // TS2345
new Gtk.TreePath(1); // TS2769
new Gtk.TextIter('a'); // TS2345
new Gdk.RGBA('red'); // TS2559
new Gio.DBusArgInfo({ name: 'a' }); // TS2353
new Gio.File(); // TS2554
new Gio.SettingsSchema(); // TS2511
new Gdk.KeyEvent(); // TS2511

export class Titled extends Gtk.Frame {
  constructor(title: string) {
    super(title);
  }
}

export class Wrong extends Gtk.TreeView {
  constructor() {
    super(range); // TS2769
  }
}

export class Relay extends Gtk.Box {
  constructor(...args: ConstructorParameters<typeof Gtk.Box>) {
    super(...args);
  }
}

export class LooseRelay extends Gtk.Box {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as the published typings have it
  constructor(properties?: Partial<Gtk.Box.ConstructorProps>, ...args: any[]) {
    super(properties, ...args);
  }
}

interface PersonProperties {
  name?: string;
}

class Person extends GObject.Object {}
export const people = [new Person({ name: 'a' }), new Person({} as PersonProperties)];

const Old = GObject.registerClass(
  class Old extends GObject.Object {
    override _init(name: string, age: number): void {
      super._init();
      print(name, age);
    }
  },
);
class OldBox extends Gtk.Box {
  override _init(properties: object, title: string): void {
    super._init({ ...properties, name: title });
  }
}
export const old = [new Old('a', 2), new OldBox({ spacing: 1 }, 'a')];
new OldBox({ spacng: 1 }); // TS2561
