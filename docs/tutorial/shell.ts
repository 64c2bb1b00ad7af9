import { Gtk } from 'xfc-gjs';
import { Menus } from './menus.js';

class CountingStatusbar extends Gtk.Statusbar {
  private readonly counter = new Gtk.Label('0');

  constructor() {
    super();
    this.pack_end(this.counter, false);
  }

  set_count(count: number): void {
    this.counter.set_text(String(count));
  }
}

export class Shell extends Menus {
  protected readonly statusbar = new CountingStatusbar();

  constructor() {
    super();
    this.box.pack_end(this.statusbar, false);
    this.statusbar.push('Ready');
    this.ui.show_hints_in(this.statusbar);
  }
}
