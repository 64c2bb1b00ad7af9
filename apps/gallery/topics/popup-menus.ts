import { Gdk, Gtk } from 'xfc-gjs';

export class PopupMenus extends Gtk.Frame {
  private readonly menu = new Gtk.Menu();

  constructor() {
    super();
    const label = new Gtk.Label('Click here with the right button');
    label.set_size_request(-1, 160);
    this.add(label);

    for (const fruit of ['Apple', 'Pear', 'Plum']) {
      const item = new Gtk.MenuItem(fruit);
      this.menu.append(item, () => label.set_text(`You chose: ${fruit}`));
    }
  }

  override on_button_press_event(event: Gdk.EventButton): boolean {
    if (event.button() !== Gdk.BUTTON_SECONDARY) return false;
    this.menu.popup(event.button(), event.time());
    return true;
  }
}
