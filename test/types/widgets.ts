import { Gdk, Gtk } from 'xfc-gjs';

const label = new Gtk.Label();
export const boxes: Gtk.Box[] = [new Gtk.HBox(), new Gtk.Box(), new Gtk.HButtonBox(Gtk.BUTTONBOX_END, 6)];
boxes[0]?.pack_start(label, false, true, 4);
boxes[0]?.pack_end('text'); // TS2345
new Gtk.ButtonBox(); // TS2674
new Gtk.Alignment(0.5); // TS2559
new Gtk.Alignment({ xalign: 0, top_padding: 4 }).set(0, 0, 1, 1);
new Gtk.Arrow('up'); // TS2769
new Gtk.HPaned().add1(); // TS2554

const policy: Gtk.UpdateType = Gtk.UPDATE_DELAYED;
export const scale: Gtk.Range = new Gtk.HScale(0, 10);
scale.set_update_policy(policy);
new Gtk.HScale(10); // TS2769
export const range: Gtk.Range = new Gtk.HScrollbar(); // TS2740

const bar = new Gtk.ProgressBar();
if (bar.get_orientation() === Gtk.PROGRESS_LEFT_TO_RIGHT) bar.set_orientation(Gtk.PROGRESS_RIGHT_TO_LEFT);
new Gtk.Notebook().insert_page(label, 0);
new Gtk.Notebook().insert_page(label, null, 0);
new Gtk.Notebook().insert_page(label, label); // TS2345
new Gtk.ComboBoxText().append('text');
new Gtk.ComboBoxText().append('id', 'text');
new Gtk.TextBuffer().create_tag('red', { forground: 'red' }); // TS2561
new Gtk.ColorSelection().set_current_color(new Gdk.RGBA()); // TS2345
export const response: number = new Gtk.MessageDialog().run();
new Gtk.FileChooserDialog().add_button(Gtk.StockId.OK); // TS2345
