import { Gtk } from 'xfc-gjs';

export class Toolbars extends Gtk.VBox {
  constructor() {
    super(false, 6);
    const label = new Gtk.Label({ label: 'Page 1', height_request: 100 });
    const toolbar = new Gtk.Toolbar(
      Gtk.ORIENTATION_HORIZONTAL,
      Gtk.TOOLBAR_BOTH,
    );

    let page = 1;
    for (const [stock_id, step, tooltip] of [
      [Gtk.StockId.GO_BACK, -1, 'The page before'],
      [Gtk.StockId.GO_FORWARD, 1, 'The next page'],
    ] as const) {
      const button = new Gtk.ToolButton(stock_id);
      button.signal_clicked().connect(() => {
        page = Math.max(1, page + step);
        label.set_text(`Page ${page}`);
      });
      toolbar.append(button, tooltip);
    }
    toolbar.append(new Gtk.SeparatorToolItem());

    const bold = new Gtk.ToggleToolButton(Gtk.StockId.BOLD);
    bold.signal_toggled().connect(() => {
      label.set_css_classes(bold.get_active() ? ['heading'] : []);
    });
    toolbar.append(bold);

    const captions = new Gtk.CheckButton({ label: 'Captions', active: true });
    captions.signal_toggled().connect(() => {
      toolbar.set_style(captions.active ? Gtk.TOOLBAR_BOTH : Gtk.TOOLBAR_ICONS);
    });

    this.pack_start(toolbar, false);
    this.pack_start(label);
    this.pack_start(captions, false);
  }
}
