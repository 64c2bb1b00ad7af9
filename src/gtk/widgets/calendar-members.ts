// The handlers find the calendar from their emitter: one that held it would keep it from being collected.
import Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { Relay } from '../../object/relay.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import {
  CALENDAR_SHOW_DAY_NAMES,
  CALENDAR_SHOW_HEADING,
  CALENDAR_SHOW_WEEK_NUMBERS,
} from '../toolkit/widget-constants.js';

/** GTK 2's other flags. Since its version 2.4 the locale has overruled the second. */
const [NO_MONTH_CHANGE, WEEK_START_MONDAY] = [4, 16];

export function set_display_options(calendar: Gtk.Calendar, flags: number): void {
  const known =
    CALENDAR_SHOW_HEADING | CALENDAR_SHOW_DAY_NAMES | CALENDAR_SHOW_WEEK_NUMBERS | WEEK_START_MONDAY;
  if (flags !== (flags & known))
    throw new RangeError(
      `A calendar's options must be 0, or Gtk.CALENDAR_SHOW_… joined by "|", not ${flags}.` +
        (flags & NO_MONTH_CHANGE
          ? ' GTK 4 cannot lock the month: set it back in signal_month_changed().'
          : ''),
    );
  calendar.set_show_heading(!!(flags & CALENDAR_SHOW_HEADING));
  calendar.set_show_day_names(!!(flags & CALENDAR_SHOW_DAY_NAMES));
  calendar.set_show_week_numbers(!!(flags & CALENDAR_SHOW_WEEK_NUMBERS));
}

export function marked_date(calendar: Gtk.Calendar): number[] {
  return Array.from({ length: 31 }, (_, index) => Number(calendar.get_day_is_marked(index + 1)));
}

const months = new Attachment<string | null>();
const month_of = (calendar: Gtk.Calendar): string | null => calendar.get_date().format('%Y-%m');

export const month_changed = new Relay<Gtk.Calendar>('month_changed', (calendar) => {
  months.set(calendar, month_of(calendar));
  calendar.connect('notify', check_month);
});

function check_month(calendar: Gtk.Calendar): void {
  if (months.get(calendar) !== months.set(calendar, month_of(calendar))) month_changed.emit(calendar);
}

export const day_double_clicked = new Relay<Gtk.Calendar>('day_selected_double_click', (calendar) => {
  const clicks = new Gtk.GestureClick({ propagation_phase: Gtk.PropagationPhase.CAPTURE });
  clicks.connect('pressed', on_pressed);
  calendar.add_controller(clicks);
});

function on_pressed(clicks: Gtk.GestureClick, count: number, x: number, y: number): void {
  const calendar = clicks.get_widget() as Gtk.Calendar;
  const part = count === 2 ? with_owner_held(calendar.pick(x, y, Gtk.PickFlags.DEFAULT)) : null;
  if (part?.has_css_class('day-number') && !part.has_css_class('other-month'))
    day_double_clicked.emit(calendar);
}
