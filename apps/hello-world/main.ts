import { Gtk, Main, sigc } from 'xfc-gjs';

class HelloWorld extends Gtk.Window {
  constructor() {
    super({ title: 'Hello World', default_width: 200 });
    this.set_border_width(10);

    const button = new Gtk.Button('Click me...');
    button.signal_clicked().connect(() => print('Hello World'));
    button.signal_clicked().connect(sigc.mem_fun(this, this.dispose));
    this.add(button);
  }

  override on_delete_event(): boolean {
    print('delete event occurred');
    return true; // only the button closes this window
  }
}

Main.launch(HelloWorld);
