import { Gtk } from 'xfc-gjs';

export class Menus extends Gtk.VBox {
  constructor() {
    super();
    const label = new Gtk.Label('Hello');
    label.set_size_request(-1, 160);
    label.add_css_class('title-1');

    const say = new Gtk.Menu();
    for (const [word, key] of [
      ['Hello', '<control>H'],
      ['Goodbye', '<control>G'],
    ] as const)
      say.append(new Gtk.MenuItem(word), key, () => label.set_text(word));
    say.append_separator();
    say.append(Gtk.StockId.CLEAR, () => label.set_text(''));

    const view = new Gtk.Menu();
    const dim = new Gtk.CheckMenuItem('_Dim', true);
    view.append(dim, () => label.set_opacity(dim.get_active() ? 0.4 : 1));
    view.append_separator();
    const centre = new Gtk.RadioMenuItem(null, '_Centre', true);
    const left = new Gtk.RadioMenuItem(centre, '_Left', true);
    left.signal_toggled().connect(() => {
      label.set_xalign(left.get_active() ? 0 : 0.5);
    });
    view.append(centre);
    view.append(left);

    const bar = new Gtk.MenuBar();
    bar.append(new Gtk.MenuItem('_Say', say, true));
    bar.append(new Gtk.MenuItem('_View', view, true));
    this.pack_start(bar, false);
    this.pack_start(label);
  }
}
