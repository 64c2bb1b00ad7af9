import { G, GLib, Gtk, Main, sigc } from 'xfc-gjs';

const dialog = new Gtk.Dialog();
dialog.signal_response().connect(sigc.hide(sigc.mem_fun(dialog, dialog.dispose)));
dialog.signal_response().connect(sigc.hide(sigc.bind((name: string) => print(name), 'a')));
const pair = sigc.signal<(name: string, count: number) => boolean>();
pair.connect(sigc.hide((name: string, suffix?: string) => name === suffix));
let timer: sigc.connection = new sigc.connection();
timer.disconnect();
timer = G.idle_signal.connect(() => timer.connected());
G.file_test('.', G.FILE_TEST_IS_DIR | GLib.FILE_TEST_EXISTS);
export const text: string = String.format('%d %f', Main.get_current_event_time(), new G.Timer().elapsed());

pair.connect(sigc.hide((count: number) => count > 0)); // TS2345
pair.connect(sigc.hide((name: string, count: number) => name.length > count)); // TS2345
pair.connect(sigc.hide(() => true)); // TS2345
String.format('%s', dialog); // TS2345
