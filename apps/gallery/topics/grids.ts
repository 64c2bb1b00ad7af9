import { Gtk } from 'xfc-gjs';

const FOLDERS = ['Documents', 'Music', 'Pictures', 'Videos'];

export class Grids extends Gtk.VBox {
  constructor() {
    super(false, 6);
    const grid = new Gtk.ArrayGridView<string>(
      {
        text: (name) => name,
        icon: (name) => `folder-${name.toLowerCase()}-symbolic`,
      },
      { multiple: true },
    );
    grid.set({ has_frame: true, height_request: 260 });
    grid.set_items(FOLDERS);

    const status = new Gtk.Label({ label: 'Nothing is selected', wrap: true });
    grid.signal_selection_changed().connect((names) => {
      status.set_text(`Selected: ${names.join(', ') || 'nothing'}`);
    });
    grid.signal_activate().connect((name) => status.set_text(`Opened ${name}`));

    this.pack_start(grid);
    this.pack_start(status, false);
  }
}
