import { Gtk, sigc } from 'xfc-gjs';

export class CheckButtons extends Gtk.VBox {
  // A radio button joins the group of its first argument.
  private readonly tea = new Gtk.RadioButton(null, '_Tea', true);
  private readonly coffee = new Gtk.RadioButton(this.tea, '_Coffee', true);
  private readonly milk = new Gtk.CheckButton('With _milk', true);
  private readonly to_go = new Gtk.Switch({ tooltip_text: 'To go' });
  private readonly order = new Gtk.Label();

  constructor() {
    super(false, 6);
    const update = sigc.mem_fun(this, this.update);
    for (const button of [this.tea, this.coffee, this.milk]) {
      button.signal_toggled().connect(update);
      this.pack_start(button, false);
    }
    this.to_go.signal_notify('active').connect(update);

    const row = new Gtk.HBox(false, 6);
    row.pack_start(this.to_go, false);
    row.pack_start(new Gtk.Label('To go'), false);
    this.pack_start(row, false);
    this.pack_start(new Gtk.HSeparator(), false, false, 6);
    this.pack_start(this.order, false);
    this.update();
  }

  private update(): void {
    const drink = this.tea.get_active() ? 'tea' : 'coffee';
    const milk = this.milk.get_active() ? ' with milk' : '';
    const to_go = this.to_go.get_active() ? ', to go' : '';
    this.order.set_text(`One ${drink}${milk}${to_go}`);
  }
}
