import { Gtk } from 'xfc-gjs';
import { Shell } from './shell.js';

const DESCRIPTION = `
  <menubar name="MenuBar">
    <menu action="Edit"><menuitem action="Clear"/></menu>
  </menubar>
  <toolbar name="ToolBar"><toolitem action="Clear" position="top"/></toolbar>
  <popup name="Context"><menuitem action="Clear"/></popup>`;

export class Editor extends Shell {
  protected readonly view = new Gtk.TextView({ left_margin: 8, top_margin: 8 });

  constructor() {
    super();
    const { buffer } = this.view;
    const clear = this.actions.add('Clear', '_Clear', Gtk.StockId.CLEAR, '<control>L', 'Delete all the text');
    clear.set_sensitive(false);
    clear.signal_activate().connect(() => buffer.set_text('', -1));
    buffer.signal_changed().connect(() => {
      clear.set_sensitive(buffer.get_char_count() > 0);
      this.statusbar.set_count(buffer.get_char_count());
    });

    this.ui.add_ui_from_string(DESCRIPTION);
    this.ui.attach_context_menu('/Context', this.view);
    this.box.pack_start(new Gtk.ScrolledWindow({ child: this.view }));
    this.view.grab_focus();
  }
}
