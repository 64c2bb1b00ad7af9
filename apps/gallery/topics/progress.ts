import { G, Gtk, sigc } from 'xfc-gjs';

const PAGES = 40;

export class Progress extends Gtk.VBox {
  private readonly bar = new Gtk.ProgressBar({ show_text: true });
  private readonly spinner = new Gtk.Spinner();
  private readonly button = new Gtk.Button('_Start', true);
  private readonly statusbar = new Gtk.Statusbar();
  private done = 0;

  constructor() {
    super(false, 12);
    this.button.signal_clicked().connect(sigc.mem_fun(this, this.start));
    this.statusbar.push('Ready');
    this.statusbar.pack_end(this.spinner, false);
    this.pack_start(this.bar, false);
    this.pack_start(this.button, false);
    this.pack_end(this.statusbar, false);
  }

  private start(): void {
    this.done = 0;
    this.button.set_sensitive(false);
    this.spinner.start();
    this.statusbar.push(`Printing ${PAGES} pages…`);
    // With mem_fun, the timer ends when this widget does.
    G.timeout_signal.connect(sigc.mem_fun(this, this.step), 40);
  }

  private step(): boolean {
    this.bar.set_fraction(++this.done / PAGES);
    if (this.done < PAGES) return true; // call again

    this.statusbar.pop(); // back to the message before
    this.spinner.stop();
    this.button.set_sensitive(true);
    return false;
  }
}
