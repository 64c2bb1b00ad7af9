import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { define_signal, type SignalProxy } from '../../object/proxies.js';
import {
  day_double_clicked,
  marked_date,
  month_changed,
  set_display_options,
} from '../widgets/calendar-members.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Calendar {
      /**
       * Shows what `flags` names, and hides the rest.
       *
       * @example new Gtk.Calendar().set_display_options(Gtk.CALENDAR_SHOW_HEADING | Gtk.CALENDAR_SHOW_WEEK_NUMBERS);
       */
      set_display_options(flags: number): void;
      /** For each day from the 1st to the 31st, 1 if it is marked and else 0. */
      marked_date(): number[];
      /** Another month or year is shown, whoever chose it. */
      signal_month_changed(): SignalProxy<() => void>;
      on_month_changed?(): void;
      /** The user double-clicked a day of the month, which is now the selected one. */
      signal_day_selected_double_click(): SignalProxy<() => void>;
      on_day_selected_double_click?(): void;
    }
  }
}

export function extend(): void {
  const { prototype } = Gtk.Calendar;
  add_methods(prototype, { marked_date, set_display_options });
  define_signal(prototype, 'month_changed', month_changed);
  define_signal(prototype, 'day_selected_double_click', day_double_clicked);
}
