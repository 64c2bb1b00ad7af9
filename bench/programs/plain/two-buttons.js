// It has no Gtk.Application, which would add to its time.
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import Gtk from 'gi://Gtk?version=4.0';

const TwoButtons = GObject.registerClass(
  class TwoButtons extends Gtk.Window {
    constructor() {
      super({ title: 'Two Buttons' });
      const box = new Gtk.Box({ margin_top: 10, margin_bottom: 10, margin_start: 10, margin_end: 10 });
      for (const label of ['Button 1', 'Button 2']) {
        const button = new Gtk.Button({ label, hexpand: true });
        button.connect('clicked', () => print(label));
        box.append(button);
      }
      this.set_child(box);
      this.connect('map', () => this.get_frame_clock().connect('after-paint', () => print('frame')));
    }
  },
);

Gtk.init();
new TwoButtons().present();
new GLib.MainLoop(null, false).run();
