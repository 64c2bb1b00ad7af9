// Each line that ends in an error code must fail with that code, and no other line may fail.
import { _, Application, bind_property, Gio, gsignal, property, watch_property, Dialogs, G, Gtk, Main, ngettext, Settings, sigc } from 'xfc-gjs';

const button = new Gtk.Button();
const window = new Gtk.Window();
const dialog = new Gtk.Dialog();
const count = (total: number): number => total;
const pair = (name: string, total: number): boolean => name.length === total;

// A signal that the class lacks.
new Gtk.Label().signal_clicked(); // TS2339
button.signal_delete_event(); // TS2339
window.signal_response(); // TS2339
button.signal_clicked('detail'); // TS2554

// A slot of the wrong type.
button.signal_clicked().connect(count); // TS2345
dialog.signal_response().connect((id: string) => id); // TS2345
window.signal_close_request().connect(() => 'yes'); // TS2322
sigc.signal<(total: number) => void>().connect(pair); // TS2345
sigc.signal<(total: number) => void>().emit('1'); // TS2345
G.timeout_signal.connect(count, 1); // TS2345

// A bound argument of the wrong type, or too few or too many of them.
sigc.bind(count, '1'); // TS2345
sigc.bind(pair, 1, 'a'); // TS2345
sigc.bind(count, 1, 2); // TS2345
sigc.bind(sigc.mem_fun(window, window.set_title), 1); // TS2345
sigc.bind(sigc.mem_fun(window, window.present), 1); // TS2345
sigc.bind(sigc.track_obj(count, window), 'a'); // TS2345
sigc.bind_at(0, pair, 1); // TS2769
sigc.bind_at(-1, pair, 'a'); // TS2769
sigc.bind_at(3, pair, 1); // TS2769
button.signal_clicked().connect(sigc.bind(pair, 1)); // TS2345
dialog.signal_response().connect(sigc.bind(count, 1)); // TS2345
sigc.mem_fun(button, function (this: Gtk.Window) {}); // TS2379

// An async slot where an answer is needed at once.
window.signal_close_request().connect(async () => true); // TS2322
window.signal_delete_event().connect(async () => {}); // TS2345
G.idle_signal.connect(async () => true); // TS2322

// A virtual handler with the wrong result or arguments, or without "override".
export class Window extends Gtk.Window {
  override on_delete_event(): void {} // TS2416
  override async on_close_request(): Promise<boolean> { return true; } // TS2416
  override on_enable_debugging(_toggle: string): boolean { return true; } // TS2416
  override on_clicked(): void {} // TS4113
  on_show(): void {} // TS4114
}

// Constructors and members.
new Gtk.HBox(6); // TS2769
new Gtk.Dialog('a', null, 0, 'OK'); // TS2345
export const check: Gtk.Button = new Gtk.CheckButton(); // TS2740
Main.launch(Gtk.Button); // TS2345

// The application shell.
const ui = new Gtk.UIManager();
const settings = new Settings('a.b', { wrap: { default: true }, side: { default: 'left', choices: ['left', 'right'] } });
new Gtk.Action('a').signal_activate().connect((parameter: string) => parameter); // TS2345
new Gtk.Action('a').signal_toggled(); // TS2339
ui.get_widget('/Bar/File').show(); // TS2531
ui.get_widget('/Tools').set_style(0); // TS2339
settings.get('warp'); // TS2345
settings.set('wrap', 1); // TS2345
settings.set('side', 'up'); // TS2345
settings.bind('wrap', button, 'label'); // TS2379
settings.bind('wrap', button, 'sensitiv'); // TS2379
settings.watch('side', (side: number) => side); // TS2345
new Settings('a.b', { side: { default: 'up', choices: ['left'] } }); // TS2322
Dialogs.message(window, { text: 'a', buttons: { yes: 'Yes' }, default: 'no' }); // TS2322
export const said_no = (await Dialogs.message(window, { text: 'a', buttons: { yes: 'Yes' } })) === 'no'; // TS2367
Application.launch(Gtk.Window, {}); // TS2345

// Placeholders.
_('Open {name}'); // TS2554
_('Open {name}', { nmae: 'a' }); // TS2353
_('Open', { name: 'a' }); // TS2554
ngettext('One {kind}', '{count} {kind}s', 2, { kind: 'a' }); // TS2345

// Properties, lists and async calls.
export class Gauge extends Gtk.Widget {
  @property(Number) accessor text = 'a'; // TS1240 TS1270
  @property(Number) plain = 1; // TS1240 TS1270
  @gsignal(String) readonly turned_signal = sigc.signal<(value: number) => void>(); // TS1240 TS1270
}
watch_property(button, 'lable', () => {}); // TS2345
watch_property(button, 'sensitive', (value: string) => value); // TS2345
bind_property(button, 'sensitive', window, 'titel'); // TS2345
bind_property(button, 'sensitive', window, 'title'); // TS2345
bind_property(button, 'sensitive', window, 'title', { transform: (value) => value }); // TS2769
new Gtk.ArrayListView<number>({ text: (item) => item }); // TS2322
new Gtk.ArrayListView<number>({ text: String }).set_items(['a']); // TS2322
new Gtk.ArrayColumnView({ name: { title: 'a', text: (item: string) => item } }).sort_by('size'); // TS2345
await new Gio.MemoryInputStream().read_async(0, null); // TS2554
await new Gio.MemoryOutputStream().writev_async([], 0, null); // TS2554
export const size: string = await Gio.File.new_for_path('a').query_info_async('', 0, 0, null); // TS2322
const drop_down = new Gtk.ArrayDropDown<Date>({ text: String });
drop_down.set_chosen(0); // TS2345
drop_down.get_chosen().getDay(); // TS2531
drop_down.signal_chosen().connect((date: Date) => date.getDay()); // TS2345
settings.bind('wrap', drop_down, 'chosen_key'); // TS2345
new Gtk.ArrayDropDown<Date>({ text: String }, { enable_search: true }); // TS2353
new Gtk.ArrayListView<string>({ text: String, checked: () => true }); // TS2345
new Gtk.ArrayTreeView<string>({ text: String }, { children: () => [1] }); // TS2322
new Gtk.ArrayListView<string>({ text: String }).accept_items_from(new Gtk.ArrayGridView<1>({ text: String })); // TS2379
new Gtk.ArrayListView<string>({ text: String }).signal_activate().connect((_item: number) => undefined); // TS2345
