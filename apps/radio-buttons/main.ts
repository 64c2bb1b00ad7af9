import { Gtk, Main, sigc } from 'xfc-gjs';

class RadioButtons extends Gtk.Window {
  constructor() {
    super({ title: 'Radio Buttons' });

    const choices = new Gtk.VBox(false, 10);
    choices.set_border_width(10);
    const first = new Gtk.RadioButton(null, 'button1');
    const second = new Gtk.RadioButton(first, 'button2');
    for (const radio of [first, second, new Gtk.RadioButton(first, 'button3')]) {
      radio.signal_toggled().connect(sigc.bind(sigc.mem_fun(this, this.on_choice), radio));
      choices.pack_start(radio);
    }
    second.set_active(true);

    const close = new Gtk.Button('close');
    close.set_border_width(10);
    close.signal_clicked().connect(sigc.mem_fun(this, this.dispose));

    const box = new Gtk.VBox();
    box.pack_start(choices);
    box.pack_start(new Gtk.HSeparator(), false);
    box.pack_start(close, false);
    this.add(box);

    close.set_flags(Gtk.CAN_DEFAULT);
    close.grab_default();
  }

  private on_choice(radio: Gtk.RadioButton): void {
    if (radio.get_active()) print(`Selected: radio ${radio.get_label()}`);
  }
}

Main.launch(RadioButtons);
