import { Gdk, Gtk, sigc } from 'xfc-gjs';

export class SelectionDialogs extends Gtk.VBox {
  private readonly sample = new Gtk.Label('Sphinx of black quartz');
  private colour = new Gdk.Color('teal');
  private font = 'Serif 18';

  constructor() {
    super(false, 12);
    this.sample.set({ height_request: 80, wrap: true });
    this.sample.modify_fg(Gtk.STATE_NORMAL, this.colour);
    this.sample.modify_font(this.font);

    const [colour, font] = [new Gtk.Button('Colour…'), new Gtk.Button('Font…')];
    colour.signal_clicked().connect(sigc.mem_fun(this, this.choose_colour));
    font.signal_clicked().connect(sigc.mem_fun(this, this.choose_font));
    const row = new Gtk.HBox(true, 6);
    row.pack_start(colour);
    row.pack_start(font);
    this.pack_start(this.sample);
    this.pack_start(row, false);
  }

  private async choose_colour(): Promise<void> {
    const dialog = new Gtk.ColorSelectionDialog('Colour');
    dialog.set_transient_for(this.get_root() as Gtk.Window);
    dialog.colorsel().set_current_color(this.colour);
    if ((await dialog.run_async()) === Gtk.RESPONSE_OK) {
      this.colour = dialog.colorsel().get_current_color();
      this.sample.modify_fg(Gtk.STATE_NORMAL, this.colour);
    }
    dialog.dispose();
  }

  private async choose_font(): Promise<void> {
    const dialog = new Gtk.FontSelectionDialog('Font');
    dialog.set_transient_for(this.get_root() as Gtk.Window);
    dialog.set_font_name(this.font);
    if ((await dialog.run_async()) === Gtk.RESPONSE_OK) {
      this.font = dialog.get_font_name();
      this.sample.modify_font(this.font);
    }
    dialog.dispose();
  }
}
