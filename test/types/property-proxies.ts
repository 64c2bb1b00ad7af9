import { Gio, GObject, Gtk, property, sigc, type PropertyProxy } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';

const label = new Gtk.Label('a');
export const text: string = label.property_label().get();
export const has_focus: boolean = label.property_has_focus().get();
label.property_justify().set(Gtk.JUSTIFY_FILL);
label.property_mnemonic_widget().set(null);
label
  .property_label()
  .signal_changed()
  .connect(sigc.bind((n: number) => print(n), 1));
new Gtk.Entry().property_text().set('of an interface');
new Gtk.VBox().property_orientation().get();
new Gtk.TextTag().property_foreground().set('blue');
new Adw.ActionRow().property_subtitle().set('a');
new Gio.SimpleAction({ name: 'a' }).property_enabled().set(false);
export const is_enabled = (action: Gio.Action): boolean => action.property_enabled().get();

// A member that the library has keeps its meaning.
const action = new Gio.PropertyAction({ name: 'a', object: label, property_name: 'wrap' });
new Gio.SimpleActionGroup().add_action(action);

export class Dial extends GObject.Object {
  @property(Number) accessor value = 0;
  declare property_value: () => PropertyProxy<number>;
}

label.property_label().set(1); // TS2345
label.property_lable(); // TS2551
label.property_has_focus().set(true); // TS2339
label.property_css_name().set('only for a constructor'); // TS2339
new Gtk.TextTag().property_foreground().get(); // TS2339
(action as Gio.Action).property_enabled().set(true); // TS2339
const changed = label.property_label().signal_changed();
changed.connect((value: string) => print(value)); // TS2345

new Gtk.ToggleToolButton().property_active().set(true);
new Gtk.ToolButton().property_label().set(1); // TS2345
new Gtk.Alignment().property_xalign().set(0.5);
