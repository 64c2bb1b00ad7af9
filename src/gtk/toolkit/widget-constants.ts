// GTK 4 dropped these. They have GTK 2's values, but for those of a progress bar, two of which are GTK 4's orientations.
import type Gtk from 'gi://Gtk?version=4.0';

/** A state of a widget, as for `modify_bg()`: at rest. */
export const STATE_NORMAL = 0;
/** A state of a widget: pressed. */
export const STATE_ACTIVE = 1;
/** A state of a widget: under the pointer. */
export const STATE_PRELIGHT = 2;
/** A state of a widget: selected. */
export const STATE_SELECTED = 3;
/** A state of a widget: it takes no input. */
export const STATE_INSENSITIVE = 4;

/** For `set_update_policy()`: the value follows the slider. */
export const UPDATE_CONTINUOUS = 0;
/** For `set_update_policy()`: the value changes when the user lets go of the slider. */
export const UPDATE_DISCONTINUOUS = 1;
/** For `set_update_policy()`: the value changes when the slider has rested for a moment. */
export const UPDATE_DELAYED = 2;

/** An orientation of `ProgressBar`: it grows from the left. */
export const PROGRESS_LEFT_TO_RIGHT = 0 as Gtk.Orientation;
/** An orientation of `ProgressBar`: it grows from the top. */
export const PROGRESS_TOP_TO_BOTTOM = 1 as Gtk.Orientation;
/** An orientation of `ProgressBar`: it grows from the right. */
export const PROGRESS_RIGHT_TO_LEFT = 2 as number as Gtk.Orientation;
/** An orientation of `ProgressBar`: it grows from the bottom. */
export const PROGRESS_BOTTOM_TO_TOP = 3 as number as Gtk.Orientation;

/** For a calendar's `set_display_options()`: the month and the year. */
export const CALENDAR_SHOW_HEADING = 1;
/** For a calendar's `set_display_options()`: the days of the week. */
export const CALENDAR_SHOW_DAY_NAMES = 2;
/** For a calendar's `set_display_options()`: the number of each week. */
export const CALENDAR_SHOW_WEEK_NUMBERS = 8;

/** A `Gtk.UPDATE_…`. */
export type UpdateType = number;
