import { Dialogs, Gtk } from 'xfc-gjs';
import { Editor } from './editor.js';
import { settings } from './settings.js';

export class Notes extends Editor {
  constructor() {
    super();
    settings.bind('monospace', this.view, 'monospace');
    settings.bind('monospace', this.actions.add_toggle('Monospace', '_Monospace'), 'active');
    this.ui.add_ui_from_string(
      '<menubar name="MenuBar"><menu action="Edit"><separator/><menuitem action="Monospace"/></menu></menubar>',
    );
    this.set_close_check(() => this.may_close());
  }

  private async may_close(): Promise<boolean> {
    if (this.view.buffer.get_char_count() === 0) return true;
    const answer = await Dialogs.message(this, {
      text: 'Throw this note away?',
      buttons: { keep: Gtk.StockId.CANCEL, drop: Gtk.StockId.DELETE },
      destructive: 'drop',
    });
    return answer === 'drop';
  }
}
