import { Dialogs, Gtk } from 'xfc-gjs';

export class StandardDialogs extends Gtk.VBox {
  constructor() {
    super(false, 12);
    const status = new Gtk.Label('No answer yet');
    const row = new Gtk.HBox(true, 6);
    for (const [label, ask] of Object.entries({ Message: warn, File: open })) {
      const button = new Gtk.Button(`${label}…`);
      button.signal_clicked().connect(async () => {
        const answer = await ask(this.get_root() as Gtk.Window);
        status.set_text(`You chose: ${answer ?? 'nothing'}`);
      });
      row.pack_start(button);
    }
    this.pack_start(row, false);
    this.pack_start(status, false);
  }
}

// It gives the key of the button, or null if the dialog is closed.
function warn(parent: Gtk.Window): Promise<'keep' | 'discard' | null> {
  return Dialogs.message(parent, {
    icon: Gtk.StockId.DIALOG_WARNING,
    text: 'Discard the draft?',
    detail: 'This cannot be undone.',
    buttons: { keep: '_Keep', discard: '_Discard' },
    destructive: 'discard',
  });
}

async function open(parent: Gtk.Window): Promise<string | null> {
  const file = await Dialogs.open(parent, { filters: { Texts: ['*.txt'] } });
  return file && file.get_basename();
}
