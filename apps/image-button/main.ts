import { Gtk, Main } from 'xfc-gjs';
import info from './info.xpm';

class ImageButton extends Gtk.Window {
  constructor() {
    super({ title: 'Image Button!' });
    this.set_border_width(10);

    const button = new Gtk.Button(new Gtk.Image(info), 'cool button', false, true);
    button.signal_clicked().connect(() => print('Hello again - cool button was pressed'));
    this.add(button);
  }
}

Main.launch(ImageButton);
