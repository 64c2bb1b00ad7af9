import System from 'system';
import { Gtk, Main, sigc } from 'xfc-gjs';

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
    this.signal_map().connect(sigc.mem_fun(this, this.wait_for_frame));
  }

  private wait_for_frame(): void {
    this.get_frame_clock()
      ?.signal_after_paint()
      .connect(() => {
        print('frame');
        System.exit(0);
      });
  }

  private on_button(label: string): void {
    print(label);
  }
}

Main.launch(TwoButtons);
