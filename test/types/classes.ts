// A line that the compiler must refuse ends in its code. One that a check must refuse ends in words of its message.
import System from 'system';
import { Gdk, Gio, GLib, GObject, Gtk, property } from 'xfc-gjs';

// Interfaces.
class Numbers extends GObject.Object.implementing(Gio.ListModel) {
  override vfunc_get_item_type(): GObject.GType {
    return Gtk.StringObject.$gtype;
  }
  override vfunc_get_n_items(): number {
    return 1;
  }
  override vfunc_get_item(position: number): Gtk.StringObject {
    return Gtk.StringObject.new(String(position));
  }
}
class MoreNumbers extends Numbers {}
class Ruler extends Gtk.Widget.implementing(Gtk.Orientable, Gtk.Scrollable) {
  constructor(properties?: Partial<Gtk.Widget.ConstructorProps & Gtk.Orientable.ConstructorProps>) {
    super(properties);
    this.signal_notify('orientation').connect(() => this.queue_resize());
  }
  override vfunc_dispose(): void {}
  override on_map(): void {}
}
class Dot extends GObject.Object.implementing(Gdk.Paintable) {
  override vfunc_snapshot(_snapshot: Gdk.Snapshot, _width: number, _height: number): void {}
}
class Caption extends Gtk.Label.implementing(Gtk.Orientable) {}
new Gtk.NoSelection({ model: new MoreNumbers() });
new Numbers().items_changed(0, 1, 1);
new Numbers().signal_items_changed().connect((position: number) => void position);
new Gtk.ScrolledWindow({ child: new Ruler({ orientation: Gtk.Orientation.VERTICAL }) });
export const scrollable: Gtk.Scrollable = new Ruler();
new Gtk.Picture({ paintable: new Dot() });
new Caption('Positional').set_orientation(Gtk.Orientation.VERTICAL);
new Gtk.NoSelection({ model: new Dot() }); // TS2740
Gtk.Widget.implementing(Gtk.Box); // TS2345
export class Wrong extends GObject.Object.implementing(Gio.ListModel) {
  override vfunc_get_n_items = (): string => 'many'; // TS2416
}

// Calls with a finish.
const file = Gio.File.new_for_path('a');
const bus: Gio.DBusConnection = await Gio.bus_get(Gio.BusType.SESSION, null);
export const reply: GLib.Variant = await bus.call(null, '/', 'a.b', 'C', null, null, 0, -1, null);
export const proxy: Gio.DBusProxy = await Gio.DBusProxy.new_for_bus(0, 0, null, 'a.b', '/', 'a.b', null);
export const copied: boolean = await file.copy_async(file, 0, 0, null, (done, total) => print(done, total));
export const moved: boolean = await file.move_async(file, 0, 0, null);
export const [etag]: [string | null] = await file.replace_contents_bytes_async(
  new Uint8Array(),
  null,
  false,
  0,
  null,
);
export const [written]: [number] = await file.create(0, null).write_all_async('a', 0, null);
file.copy_async(file, 0, 0, null, null, (_file, result) => file.copy_finish(result));
export const nothing: void = bus.flush(null, null);
export const no_promise: Promise<boolean> = bus.flush(null, null); // TS2322
export const no_text: string = await bus.close(null); // TS2322

// The names of properties to watch.
class Meter extends Gtk.Box {
  @property(Number) accessor fillLevel = 0;
  plain = 0;

  watch(): void {
    this.signal_notify('fill-level');
    this.signal_notify('fill_level');
    this.signal_notify('reserve');
    this.signal_notify('fillLevel'); // error: Did you mean "fill-level"?
    this.signal_notify('plain'); // error: Meter has no property "plain"
    this.signal_notify('label'); // error: no property "label"
  }
}
export class Tank extends Meter {
  @property(Number) accessor reserve = 0;
}
const Old = GObject.registerClass(
  { Properties: { 'old-style': GObject.ParamSpec.boolean('old-style', '', '', 3, false) } },
  class Old extends GObject.Object {},
);
new Old().signal_notify('old-style');
new Old().signal_notify('old-stile'); // error: Did you mean "old-style"?
const button = new Gtk.Button();
button.signal_notify('icon_name');
button.signal_notify('has-focus');
button.signal_notify('action-name');
button.signal_notify(String(1));
button.signal_notify('lable'); // error: Gtk.Button has no property "lable" to watch. Did you mean "label"?
button.signal_notify('active'); // error: no property "active"
new Gtk.ArrayDropDown<string>({ text: String }).signal_notify('chosen-key');
export function watch(
  widget: Gtk.Widget | null,
  any: Gtk.Button,
  model: Gio.ListModel,
  object: GObject.Object,
): void {
  widget?.signal_notify('label');
  widget?.signal_notify('fill-level');
  any.signal_notify('active');
  model.signal_notify('n-items');
  object.signal_notify('of-a-plugin');
  widget?.signal_notify('visibel'); // error: Did you mean "visible"?
  any.signal_notify('spacing'); // error: no property "spacing"
}
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the compiler demands it of a mixin
export const watching = <Base extends new (...args: any[]) => Gtk.Widget>(base: Base): Base =>
  class extends base {
    watch(): void {
      this.signal_notify('label');
      this.signal_notify('labels'); // error: no property "labels"
    }
  };

// Read-only properties.
new Gtk.Window({ is_active: true }); // error: "is_active" is read-only
new Gtk.Button({ label: 'a', scaleFactor: 2 }); // error: "scaleFactor" is read-only
new Gtk.HBox({ parent: button }); // error: "parent" is read-only
new Ruler({ has_focus: true }); // error: "has_focus" is read-only
const shared = { n_items: 2 }; // error: "n_items" is read-only
new Gio.ListStore({ ...shared, item_type: Gtk.Label.$gtype });
export class Counted extends Gtk.Entry {
  constructor() {
    super({ text_length: 3 }); // error: "text_length" is read-only
  }
}
class Placed extends Gtk.Box {
  constructor({ parent, ...others }: Partial<Gtk.Box.ConstructorProps>) {
    super(others);
    parent?.add(this);
  }
}
new Placed({ parent: button });
new Gtk.Box({ css_name: 'only-at-construction' });

// Template children.
export class Card extends Gtk.Box {
  static {
    GObject.registerClass({ Children: ['main-title', 'kept'], InternalChildren: ['icon', 'note'] }, this);
  }
  main_title!: Gtk.Label; // error: Write "declare main_title: Gtk.Label;"
  _icon: Gtk.Image | null = null; // error: _icon blanks the template child
  declare kept: Gtk.Label;
  declare _note: Gtk.Label;
  icon?: string;
}
const InternalChildren = ['row'];
GObject.registerClass(
  { InternalChildren },
  class extends Gtk.Box {
    _row?: Gtk.Box; // error: "declare _row: Gtk.Box;"
  },
);

// Names that the installed GJS lacks.
new DisposableStack(); // error: DisposableStack is in the typings, but the installed GJS
print(_('Not imported')); // error: _ is in the typings
print('%s'.format('a')); // error: String.format is in the typings
GObject.signal_handlers_disconnect_by_data(); // error: GObject.signal_handlers_disconnect_by_data is
new GLib.KeyFile().free(); // error: GLib.KeyFile.free is
new Gtk.DrawingArea().set_draw_func((_area, context) => context.textPath('a')); // error: cairo.Context.textPath is
file.read(null).createSyncIterator(); // error before GJS 1.78: Gio.InputStream.createSyncIterator is
new Gio.Menu().get_data('key'); // error since GJS 1.78: GObject.Object.get_data is
GObject.ParamSpec.boolean('is-on', '', '', 3, false).get_name();
if (typeof AsyncDisposableStack === 'function') new AsyncDisposableStack();
if ('runAsync' in GLib.MainLoop.prototype) await new GLib.MainLoop(null, false).runAsync();
export let as_type: DisposableStack | undefined;
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- the compiler has no error here to expect
// @ts-ignore
new GLib.KeyFile().ref();
System.gc();

// A wrong property of a class with XFC's constructors.
new Gtk.Button({ lable: 'a' }); // TS2561
new Gtk.Button({ label: 1 }); // TS2322
new Gtk.Label({ lable: 'a' }); // TS2561
new Gtk.ToggleButton({ active: 'yes' }); // TS2322
new Gtk.CheckButton({ colour: 1 }); // TS2353
new Gtk.RadioButton({ colour: 1 }); // TS2353
new Gtk.Image({ colour: 1 }); // TS2353
new Gtk.Dialog({ colour: 1 }); // TS2353
new Gtk.HBox({ colour: 1 }); // TS2353
new Gtk.Table({ colour: 1 }); // TS2353
export class Action extends Gtk.Button {
  constructor() {
    super({ lable: 'a' }); // TS2561
  }
}
