import { Gtk, sigc } from 'xfc-gjs';

export class OwnDialog extends Gtk.HBox {
  private readonly title = new Gtk.Label({ label: 'Untitled', xalign: 0 });

  constructor() {
    super(false, 12);
    const button = new Gtk.Button('_Rename…', true);
    button.signal_clicked().connect(sigc.mem_fun(this, this.rename));
    this.pack_start(this.title);
    this.pack_start(button, false);
  }

  private async rename(): Promise<void> {
    const entry = new Gtk.Entry({ text: this.title.get_text() });
    entry.set_activates_default(true);
    entry.set_border_width(18);

    const dialog = new Gtk.Dialog('Rename', this.get_root() as Gtk.Window);
    dialog.client_area().pack_start(entry);
    dialog.add_button(Gtk.STOCK_BUTTON_CANCEL);
    dialog.add_button(Gtk.STOCK_BUTTON_OK);
    dialog.set_default_response(Gtk.RESPONSE_OK);
    entry.signal_changed().connect(() => {
      dialog.set_response_sensitive(Gtk.RESPONSE_OK, entry.text !== '');
    });

    const response = await dialog.run_async();
    if (response === Gtk.RESPONSE_OK) this.title.set_text(entry.text);
    dialog.dispose();
  }
}
