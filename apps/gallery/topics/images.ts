import { Gtk } from 'xfc-gjs';

const WEATHER = ['clear', 'few-clouds', 'showers', 'snow'];

export class Images extends Gtk.VBox {
  constructor() {
    super(false, 18);
    // An image also takes a stock item, a path or an imported picture.
    const large = new Gtk.Image({
      icon_name: 'weather-clear-symbolic',
      pixel_size: 96,
    });

    const row = new Gtk.HBox(true, 6);
    for (const weather of WEATHER) {
      const icon_name = `weather-${weather}-symbolic`;
      const image = new Gtk.Image({ icon_name });
      const button = new Gtk.Button(image, weather.replace('few-', ''));
      button.signal_clicked().connect(() => {
        large.set_from_icon_name(icon_name);
      });
      row.pack_start(button);
    }

    this.pack_start(large);
    this.pack_start(row, false);
  }
}
