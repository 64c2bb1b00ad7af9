// All of this must compile.
import {
  bind_property,
  gsignal,
  property,
  watch_property,
  _,
  C_,
  N_,
  Settings,
  G,
  Gdk,
  Gio,
  GLib,
  GObject,
  Gtk,
  Main,
  sigc,
  type SignalProxy,
} from 'xfc-gjs';
import picture from '../../apps/image-button/info.xpm';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;

// Every name is a value and a type, and none is `any`.
const align: Gtk.Align = Gtk.Align.START;
const file: Gio.File = Gio.File.new_for_path('a');
const variant: GLib.Variant = new GLib.Variant('s', 'a');
const colour: Gdk.RGBA = new Gdk.RGBA();
const properties: Partial<Gtk.Button.ConstructorProps> = { label: 'a' };
same<ReturnType<Gtk.Entry['get_text']>, string>(true);

// Our classes and GTK's go into each other's places.
const from_c: Gtk.Button = Gtk.Button.new_with_label('a');
const toggle: Gtk.Button = new Gtk.ToggleButton('a', true);
const radio: Gtk.CheckButton = new Gtk.RadioButton(null, 'a');
const image: Gtk.Image = Gtk.Image.new_from_icon_name('a');
const box: Gtk.Box = new Gtk.HBox(true, 6);
const window: Gtk.Window = new Gtk.Dialog('a', null, 0, 'OK', Gtk.RESPONSE_OK, Gtk.StockId.NO, 2, null);
new Gtk.Button(new Gtk.Image(picture), 'a', false, true).set_image(image, 'b');
const child = box.get_first_child();
if (child instanceof Gtk.Label) child.set_text('a');

// Proxies: a class's own, inherited, an interface's, and on an object from C.
const proxy: SignalProxy<() => void> = from_c.signal_clicked();
const connection: sigc.Connection = radio.signal_clicked().connect(async () => {});
toggle.signal_notify('label').connect((_spec) => same<typeof _spec, GObject.ParamSpec>(true));
new Gtk.Entry().signal_changed().connect(() => {});
new Gtk.TextView()
  .get_buffer()
  .signal_insert_text()
  .connect((_place, _text) => same<typeof _text, string>(true));
new Gio.ListStore().signal_items_changed().connect((_position) => same<typeof _position, number>(true));
window.signal_delete_event().connect(() => true);

class Window extends Gtk.Window {
  static type_name = 'MyWindow';
  readonly named_signal = sigc.signal<(name: string, count: number) => boolean>();
  readonly plain_signal = sigc.signal();

  constructor() {
    super({ title: 'a' });
    const pair = sigc.mem_fun(this, this.pair);
    this.named_signal.connect(pair);
    this.plain_signal.connect(sigc.bind(sigc.mem_fun(this, this.pair), 'a', 1));
    this.plain_signal.connect(sigc.bind(sigc.bind(pair, 1), 'a'));
    this.plain_signal.connect(sigc.bind(sigc.mem_fun(this, this.optional), 'a'));
    this.plain_signal.connect(sigc.bind((...numbers: number[]) => numbers, 1, 2));
    this.plain_signal.connect(sigc.ptr_fun(Main.quit));
    this.plain_signal.connect(sigc.mem_fun(this, this.dispose));
    new Gtk.Dialog().signal_response().connect(sigc.bind_at(0, sigc.mem_fun(this, this.pair), 'a'));
    sigc.signal<(name: string) => boolean>().connect(sigc.bind(pair, 1));
    sigc.signal<(name: string) => boolean>().connect(sigc.bind_at(1, pair, 1));
    sigc.signal<(name: string) => boolean>().connect(sigc.bind_at(-1, pair, 1));
    this.named_signal.connect(sigc.track_obj((name, count) => name.length === count, this));
    G.timeout_signal.connect(sigc.bind(pair, 'a', 1), 10);
    G.idle_signal.connect(() => {});
    same<ReturnType<typeof this.named_signal>, boolean | undefined>(true);
    this.named_signal('a', 1);
  }

  override on_delete_event(): boolean {
    return false;
  }

  override on_destroy(): void {}

  private pair(name: string, count: number): boolean {
    return name.length === count;
  }

  private optional(_name: string, _count = 0): void {}
}

class Dialog extends Gtk.Dialog {
  override on_response(_id: number): void {}
}

class Heir extends Window {
  override on_delete_event(): boolean {
    return !super.on_delete_event();
  }
}

class Radio extends Gtk.RadioButton {
  override on_clicked(): void {}
  override on_toggled(): void {}
  override on_pressed(): void {}
}

Main.launch(Heir);

export { align, colour, connection, Dialog, file, properties, proxy, Radio, variant };

export const toolbar: Gtk.Toolbar = new Gtk.UIManager().get_widget('/Tools', Gtk.Toolbar);
export const statusbar: Gtk.Box = new Gtk.Statusbar();

const stored = new Settings('a.b', {
  recent: { default: [] },
  size: { default: 1 },
  side: { default: 'a', choices: ['a', 'b'] },
});
stored.set('recent', [...stored.get('recent'), 'a']);
stored.set('size', stored.get('size') + 1);
stored.bind('size', new Gtk.Adjustment(), 'value');
export const side: 'a' | 'b' = stored.get('side');

_('Not placeholders: {} {a b} {1} {{a}}');
_(N_('{a_1} of {b}'), { a_1: 1, b: 'b' });
C_('context', String(side));

export class Gauge extends Gtk.Widget {
  @property(Number) accessor value = 1;
  @property(String) accessor unit: 'cm' | 'in' = 'cm';
  @property(Gtk.Orientation) accessor side: Gtk.Orientation = Gtk.Orientation.VERTICAL;
  @property(Gtk.Adjustment) accessor range: Gtk.Adjustment | null = null;
  @property(Object) accessor marks: number[] = [];
  @gsignal(Number, String) readonly turned_signal = sigc.signal<(value: number, unit: string) => void>();
  @gsignal() readonly reset_signal = sigc.signal();

  follow(other: Gtk.Adjustment, label: Gtk.Label): void {
    bind_property(other, 'value', this, 'value', { both_ways: true });
    bind_property(this, 'value', other, 'value');
    bind_property(this, 'value', label, 'label', { transform: (value) => value.toFixed(), back: Number });
    watch_property(this, 'value', (value) => value.toFixed());
  }
}

const sizes = new Settings('a.b', {
  width: { default: 1 },
  side: { default: 'left', choices: ['left', 'right'] },
});
export class Remembering extends Gtk.Window {
  @property(Number) accessor columns = 1;

  constructor() {
    super();
    sizes.bind('width', this, 'default_width');
    sizes.bind('width', this, 'columns');
    sizes.bind('side', this, 'title').disconnect();
  }
}

const drop_down_options: Gtk.DropDownOptions = { search: true, allow_none: true };
const dates: Gtk.DropDownContent<Date> = {
  text: (date) => date.toDateString(),
  key: (date) => date.toISOString(),
};
const day = new Gtk.ArrayDropDown(dates, drop_down_options);
day.set_chosen(day.get_chosen());
day.signal_chosen().connect((date) => print(date?.getDay()));
sizes.bind('side', day, 'chosen_key');
export const plain_drop_down: Gtk.DropDown = day;

const tree_options: Gtk.TreeOptions<Date> = { children: () => Promise.resolve(null), key: (date) => +date };
const date_column: Gtk.ListColumn<Date> = { title: 'When', text: String, sort_key: (date) => date };
const date_tree = new Gtk.ArrayTreeColumnView({ when: date_column }, tree_options);
date_tree.sort_by(...date_tree.get_sort());
date_tree.signal_sort_changed().connect((_name) => same<typeof _name, 'when' | null>(true));
new Gtk.ArrayListView<Date>({ text: String }).accept_items_from(date_tree, (date) => date.getDay() > 0);

// Newer GIR files have types of their own for these.
new Gio.Credentials().set_unix_user(new Gio.Credentials().get_unix_user() + 1);
new GLib.Date().set_time_t(0);
