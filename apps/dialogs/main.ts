import { Gtk, Main, sigc } from 'xfc-gjs';

class Dialogs extends Gtk.Window {
  constructor() {
    super({ title: 'Dialogs', default_width: 240 });
    this.set_border_width(10);

    const box = new Gtk.VBox(true, 6);
    const examples = { _Message: this.on_message, _Question: this.on_question, _Name: this.on_name };
    for (const [label, method] of Object.entries(examples)) {
      const button = new Gtk.Button(label, true);
      button.signal_clicked().connect(sigc.mem_fun(this, method));
      box.pack_start(button);
    }
    this.add(box);
  }

  /** An empty dialog, filled by hand, that leaves the main window usable. */
  private on_message(): void {
    const dialog = new Gtk.Dialog();
    dialog.set({ title: 'Message', transient_for: this });
    dialog.client_area().pack_start(padded(new Gtk.Label('Dialogs are groovy')));

    const ok = new Gtk.Button('OK');
    ok.signal_clicked().connect(sigc.bind(sigc.mem_fun(dialog, dialog.response), Gtk.RESPONSE_OK));
    dialog.action_area().pack_start(ok);
    dialog.signal_response().connect((response) => finish(dialog, response));
    dialog.present();
  }

  /** Stock buttons, a default response, and run(), which blocks. */
  private on_question(): void {
    const dialog = new Gtk.Dialog('Question', this);
    dialog.client_area().pack_start(padded(new Gtk.Label('Do you like dialogs?')));
    dialog.add_button(Gtk.STOCK_BUTTON_NO);
    dialog.add_button(Gtk.STOCK_BUTTON_YES);
    dialog.set_default_response(Gtk.RESPONSE_YES);
    finish(dialog, dialog.run());
  }

  /** Buttons from the constructor, a response that waits for input, and run_async(). */
  private async on_name(): Promise<void> {
    const flags = Gtk.DIALOG_DESTROY_WITH_PARENT | Gtk.DIALOG_NO_SEPARATOR;
    const dialog = new Gtk.Dialog(
      'Name',
      this,
      flags,
      '_Cancel',
      Gtk.RESPONSE_CANCEL,
      '_Greet',
      Gtk.RESPONSE_OK,
    );
    dialog.set_default_response(Gtk.RESPONSE_OK);
    dialog.set_response_sensitive(Gtk.RESPONSE_OK, false);

    const entry = new Gtk.Entry({ activates_default: true });
    entry.signal_changed().connect(() => dialog.set_response_sensitive(Gtk.RESPONSE_OK, entry.text !== ''));
    const row = new Gtk.HBox(false, 12);
    row.pack_start(
      new Gtk.Label({ label: '_Your name:', use_underline: true, mnemonic_widget: entry }),
      false,
    );
    row.pack_start(entry);
    dialog.client_area().pack_start(padded(row), false);

    const response = await dialog.run_async();
    if (response === Gtk.RESPONSE_OK) print(`Hello, ${entry.text}`);
    finish(dialog, response);
  }
}

function padded(widget: Gtk.Widget): Gtk.Widget {
  widget.set_border_width(18);
  return widget;
}

function finish(dialog: Gtk.Dialog, response: number): void {
  const name = Object.entries(Gtk.ResponseType).find(([, id]) => Number(id) === response)?.[0];
  print(`${dialog.title}: ${name}`);
  dialog.dispose();
}

Main.launch(Dialogs);
