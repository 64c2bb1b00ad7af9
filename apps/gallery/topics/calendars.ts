import { Gtk } from 'xfc-gjs';

export class Calendars extends Gtk.VBox {
  constructor() {
    super(false, 12);
    const calendar = new Gtk.Calendar();
    const status = new Gtk.Label();

    const show_date = (): void => {
      // A GLib.DateTime, which writes the names in the user's language.
      status.set_text(calendar.get_date().format('%A, %-d %B %Y') ?? '');
    };
    calendar.signal_day_selected().connect(show_date);
    calendar.signal_month_changed().connect(show_date);
    show_date();

    this.pack_start(calendar, false);
    this.pack_start(status, false);
  }
}
