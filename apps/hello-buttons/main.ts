import { Gtk, Main, sigc } from 'xfc-gjs';

class HelloButtons extends Gtk.Window {
  constructor() {
    super({ title: 'Hello Buttons', default_width: 200 });
    this.set_border_width(10);

    const box = new Gtk.HBox(true, 10);
    for (const number of [1, 2]) {
      const button = new Gtk.Button(`Button ${number}`);
      button.signal_clicked().connect(sigc.bind(sigc.mem_fun(this, this.on_button), `button ${number}`));
      box.pack_start(button);
    }
    this.add(box);
  }

  private on_button(name: string): void {
    print(`Hello again - ${name} was pressed`);
  }
}

Main.launch(HelloButtons);
