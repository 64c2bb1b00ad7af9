import { Gtk } from 'xfc-gjs';

export class Notebooks extends Gtk.VBox {
  private readonly notebook = new Gtk.Notebook({ scrollable: true });
  private pages_made = 0;

  constructor() {
    super(false, 12);
    this.notebook.set_size_request(-1, 160);
    this.add_page();
    this.add_page();

    const add = new Gtk.Button('_Add a page', true);
    add.signal_clicked().connect(() => {
      this.notebook.set_current_page(this.add_page());
    });
    const below = new Gtk.CheckButton('Tabs below');
    below.signal_toggled().connect(() => {
      this.notebook.set_tab_pos(below.active ? Gtk.POS_BOTTOM : Gtk.POS_TOP);
    });

    const options = new Gtk.HBox(false, 12);
    options.pack_start(add, false);
    options.pack_start(below, false);
    const expander = new Gtk.Expander('Options');
    expander.add(options);

    this.pack_start(this.notebook);
    this.pack_start(expander, false);
  }

  private add_page(): number {
    const number = ++this.pages_made;
    const page = new Gtk.Label(`This is page ${number}`);
    const tab = new Gtk.Label(`Page ${number}`);
    return this.notebook.append_page(page, tab);
  }
}
