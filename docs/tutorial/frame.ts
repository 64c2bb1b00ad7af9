import { Gtk } from 'xfc-gjs';

export class Frame extends Gtk.Window {
  protected readonly box = new Gtk.VBox();

  constructor() {
    super({ title: 'Notes', default_width: 480, default_height: 320 });
    this.add(this.box);
  }
}
