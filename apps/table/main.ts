import { Gtk, Main, sigc } from 'xfc-gjs';

class TableWindow extends Gtk.Window {
  constructor() {
    super({ title: 'Table' });
    this.set_border_width(20);

    const table = new Gtk.Table(2, 2, true);
    for (const [column, name] of ['button 1', 'button 2'].entries()) {
      const button = new Gtk.Button(name);
      button.signal_clicked().connect(() => print(`Hello again - ${name} was pressed`));
      table.attach(button, column, column + 1, 0, 1);
    }

    const quit = new Gtk.Button('Quit');
    quit.signal_clicked().connect(sigc.mem_fun(this, this.dispose));
    table.attach(quit, 0, 2, 1, 2);
    this.add(table);
  }
}

Main.launch(TableWindow);
