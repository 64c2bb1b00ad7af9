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
