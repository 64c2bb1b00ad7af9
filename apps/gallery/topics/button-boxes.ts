import { Gtk } from 'xfc-gjs';

const LAYOUTS = [
  ['Spread', Gtk.BUTTONBOX_SPREAD],
  ['Edge', Gtk.BUTTONBOX_EDGE],
  ['Start', Gtk.BUTTONBOX_START],
  ['End', Gtk.BUTTONBOX_END],
] as const;

export class ButtonBoxes extends Gtk.VBox {
  constructor() {
    super(false, 12);
    // Its buttons all get the size of the largest.
    const box = new Gtk.HButtonBox(Gtk.BUTTONBOX_SPREAD, 6);
    box.add(new Gtk.Button(Gtk.StockId.CANCEL));
    box.add(new Gtk.Button(Gtk.StockId.OK));

    const choices = new Gtk.HBox(true);
    let group: Gtk.RadioButton | null = null;
    for (const [name, layout] of LAYOUTS) {
      const choice: Gtk.RadioButton = new Gtk.RadioButton(group, name);
      choice.signal_toggled().connect(() => {
        if (choice.get_active()) box.set_layout(layout);
      });
      choices.pack_start(choice);
      group = choice;
    }

    this.pack_start(choices, false);
    this.pack_start(new Gtk.HSeparator(), false);
    this.pack_start(box, false);
  }
}
