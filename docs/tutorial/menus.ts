import { Application, Dialogs, Gtk } from 'xfc-gjs';
import { Frame } from './frame.js';
import description from './menus.xml';

export class Menus extends Frame {
  protected readonly actions = new Gtk.ActionGroup('Notes');
  protected readonly ui = new Gtk.UIManager();

  constructor() {
    super();
    this.actions.add('File', '_File');
    this.actions.add('Edit', '_Edit');
    this.actions.add('Help', '_Help');
    const quit = this.actions.add('Quit', '_Quit', Gtk.StockId.QUIT, '<control>Q', 'Close all windows');
    const about = this.actions.add('About', '_About', Gtk.StockId.ABOUT, null, 'Show the version');
    quit.signal_activate().connect(() => Application.get().close_windows());
    const facts = { program_name: 'Notes', version: '0.1.0', logo_icon_name: 'org.example.Notes' };
    about.signal_activate().connect(() => Dialogs.about(this, facts));

    this.ui.insert_action_group(this.actions);
    this.ui.add_ui_from_string(description);
    this.box.pack_start(this.ui.get_widget('/MenuBar'), false);
    this.box.pack_start(this.ui.get_widget('/ToolBar'), false);
  }
}
