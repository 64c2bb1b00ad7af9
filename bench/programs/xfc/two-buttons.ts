import { Gtk, Main, sigc } from 'xfc-gjs';
import { tell_first_frame } from './first-frame.js';

class TwoButtons extends Gtk.Window {
  constructor() {
    super({ title: 'Two Buttons' });
    this.set_border_width(10);
    const box = new Gtk.HBox();
    for (const label of ['Button 1', 'Button 2']) {
      const button = new Gtk.Button(label);
      button.signal_clicked().connect(sigc.bind(sigc.mem_fun(this, this.on_button), label));
      box.pack_start(button);
    }
    this.add(box);
    tell_first_frame(this);
  }

  private on_button(label: string): void {
    print(label);
  }
}

Main.launch(TwoButtons);
