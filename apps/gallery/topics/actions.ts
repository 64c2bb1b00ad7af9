import { Gtk } from 'xfc-gjs';

const UI = `
  <menubar name="Menus">
    <menu action="Count">
      <menuitem action="More"/> <menuitem action="Less"/>
      <separator/> <menuitem action="Tens"/>
    </menu>
  </menubar>
  <toolbar name="Tools">
    <toolitem action="More"/> <toolitem action="Less"/>
    <separator/> <toolitem action="Tens"/>
  </toolbar>`;

export class Actions extends Gtk.VBox {
  constructor() {
    super();
    const label = new Gtk.Label({ label: '0', height_request: 100 });
    label.add_css_class('title-1');
    const count = (sign: number): void => {
      label.set_text(`${Number(label.label) + sign * (tens.active ? 10 : 1)}`);
      less.set_sensitive(Number(label.label) > 0); // in the menu and the bar
    };

    const { ADD, REMOVE } = Gtk.StockId;
    const group = new Gtk.ActionGroup('Counter');
    group.add('Count', '_Count');
    const more = group.add('More', '_More', ADD, '<control>M', 'Count up');
    const less = group.add('Less', '_Less', REMOVE, '<control>L', 'Count down');
    const tens = group.add_toggle('Tens', 'By _Tens');
    more.signal_activate().connect(() => count(1));
    less.signal_activate().connect(() => count(-1));
    count(0);

    const [ui, statusbar] = [new Gtk.UIManager(), new Gtk.Statusbar()];
    ui.insert_action_group(group);
    ui.add_ui_from_string(UI);
    ui.show_hints_in(statusbar);
    this.pack_start(ui.get_widget('/Menus'), false);
    this.pack_start(ui.get_widget('/Tools'), false);
    this.pack_start(label);
    this.pack_start(statusbar, false);
  }
}
