// GTK 2 had six sizes of icon, and GTK 4 has two: 1 for 16 pixels and 2 for 32. The other four carry their pixels as a
// fraction, which GJS drops on the way to GTK. So GTK's methods take all six, and ours can tell them apart.
import type Gtk from 'gi://Gtk?version=4.0';

/** An icon of 16 pixels. It is `IconSize.NORMAL`. */
export const ICON_SIZE_MENU = 1 as Gtk.IconSize;
/** An icon of 18 pixels. GTK's own methods take it for `IconSize.NORMAL`. */
export const ICON_SIZE_SMALL_TOOLBAR = 1.18 as number as Gtk.IconSize;
/** An icon of 20 pixels. GTK's own methods take it for `IconSize.NORMAL`. */
export const ICON_SIZE_BUTTON = 1.2 as number as Gtk.IconSize;
/** An icon of 24 pixels. GTK's own methods take it for `IconSize.NORMAL`. */
export const ICON_SIZE_LARGE_TOOLBAR = 1.24 as number as Gtk.IconSize;
/** An icon of 32 pixels. It is `IconSize.LARGE`. */
export const ICON_SIZE_DND = 2 as Gtk.IconSize;
/** An icon of 48 pixels. GTK's own methods take it for `IconSize.LARGE`. */
export const ICON_SIZE_DIALOG = 2.48 as number as Gtk.IconSize;

/** The `pixel_size` of an image that has `size`. It is -1 for one of GTK 4's sizes, which `icon_size` sets. */
export const pixel_size_of = (size: Gtk.IconSize): number => Math.round((size % 1) * 100) || -1;
