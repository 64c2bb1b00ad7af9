// The 1,000 buttons again, with the first STEPS of creating, connecting and packing done by the framework.
import NativeGtk from 'gi://Gtk?version=4.0';
import System from 'system';
import { Gtk } from 'xfc-gjs';
import { perform, time } from './timing.js';

const steps = Number(System.programArgs[0]);

function build(): void {
  const box = steps > 2 ? new Gtk.VBox() : new NativeGtk.Box({ orientation: Gtk.Orientation.VERTICAL });
  for (let index = 0; index < 1000; index++) {
    const label = `Button ${index}`;
    const button = steps > 0 ? new Gtk.Button(label) : new NativeGtk.Button({ label });
    if (steps > 1) button.signal_clicked().connect(() => print(index));
    else button.connect('clicked', () => print(index));
    if (steps > 2) {
      box.pack_start(button);
    } else {
      button.set_vexpand(true);
      box.append(button);
    }
  }
}

await perform(() => [time(build)]);
