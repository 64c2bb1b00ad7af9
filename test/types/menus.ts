import { Gtk } from 'xfc-gjs';

const [menu, item, ui] = [
  new Gtk.Menu(new Gtk.Window().add_accel_group()),
  new Gtk.MenuItem(),
  new Gtk.UIManager(),
];
menu.append(item, '<control>N', () => print('new'));
menu.append(Gtk.StockId.QUIT, () => print('quit'));
menu.insert(item, 0, new Gtk.AccelKey('F2'), ui.get_accel_group(), () => print('rename'));
menu.popup(3, () => [10, 20], 0);
new Gtk.VBox().pack_start(ui.get_widget('/Bar') as Gtk.MenuBar, false);
(ui.get_widget('/Bar/File') as Gtk.MenuItem).get_submenu()?.popup(3, 0);
ui.get_widget('/Popup', Gtk.Menu).popup(3);

export class Loud extends Gtk.CheckMenuItem {
  override on_toggled(): void {
    print(this.get_active());
  }
}

menu.append(new Gtk.Label('Open')); // TS2769
menu.append(item, (name: string) => print(name)); // TS2769
menu.popup(3, () => 10); // TS2769
item.set_submenu(new Gtk.MenuBar()); // TS2379
item.signal_toggled(); // TS2339
new Gtk.RadioMenuItem('Small'); // TS2769
new Gtk.SeparatorMenuItem('Line'); // TS2559
