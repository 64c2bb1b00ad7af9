import { add_css, bind_property, Gtk, Main } from 'xfc-gjs';
import { Dial } from './dial.js';
import style from './style.css';

add_css(style);

class DialWindow extends Gtk.Window {
  constructor() {
    super({ title: 'Dial' });
    const [box, dial, label] = [
      new Gtk.VBox(),
      new Dial({ value: 30, tooltip_text: 'Volume' }),
      new Gtk.Label(),
    ];
    bind_property(dial, 'value', label, 'label', { transform: (value) => `${value} %` });
    dial.turned_signal.connect((value) => print(`Turned to ${value}`));
    box.pack_start(dial);
    box.pack_start(label, false);
    this.set_border_width(18);
    this.add(box);
  }
}

Main.launch(DialWindow);
