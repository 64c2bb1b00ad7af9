// Each line that ends in an error code must fail with that code, and no other line may fail.
import { Gtk } from 'xfc-gjs';

const group = new Gtk.ActionGroup('g');
const { SAVE } = Gtk.StockId;
const key = new Gtk.AccelKey('F2');

group.add('a', 'Label', 'A tip');
group.add('a', 'Label', key, 'A tip');
group.add('a', SAVE, key).signal_activate();
group.add('a', SAVE, false, 'A tip').get_active();
group.add('a', 'Label', SAVE, key, true).signal_toggled();
group.add('a', 'Label', SAVE, 'A tip').get_active(); // TS2339
group.add('a', 'Label', key, SAVE); // TS2769
group.add('a', 'Label', 3); // TS2769
new Gtk.Action('a', 'Label', true); // TS2345

const radios = new Gtk.RadioActions();
radios.add('r', SAVE, key, 1, 'A tip').get_value();
radios.add('r', 'Label', 'A tip'); // TS2345
group.add_actions(radios, 1, (current) => current.get_current_value());
group.add_action(new Gtk.RadioAction(null, 'r', SAVE, 2), key, (current) => current.get_value());

const action = group.add('a', SAVE);
action.property_label().set(action.property_tooltip().get());
action.property_hide_if_empty().set('no'); // TS2345
action.connect_proxy(new Gtk.ToolButton());
action.connect_proxy(group); // TS2379

const ui = new Gtk.UIManager();
ui.add_ui_from_string('<ui/>', -1);
ui.add_ui(ui.new_merge_id(), '/Tools', 'a', 'a', Gtk.UI_MANAGER_TOOLITEM, true);

const toolbar = new Gtk.Toolbar(Gtk.ORIENTATION_VERTICAL, Gtk.TOOLBAR_BOTH);
const items: Gtk.ToolItem[] = [
  new Gtk.ToolButton(new Gtk.Image(SAVE), '_Keep', true),
  new Gtk.ToggleToolButton({ label: 'Bold', active: true }),
  new Gtk.RadioToolButton(null, SAVE),
  new Gtk.SeparatorToolItem(),
];
items.forEach((item) => toolbar.append(item, 'A tip'));
toolbar.set_show_arrow(true);
toolbar.signal_popup_context_menu().connect((x, y, button) => x + y + button > 0);
toolbar.signal_popup_context_menu().connect(() => {}); // TS2345
new Gtk.RadioToolButton(SAVE); // TS2769
new Gtk.ToolButton(SAVE, 'Save'); // TS2345
new Gtk.ToolButton(SAVE).set_active(true); // TS2551
