// GTK 4 dropped these. They have GTK 2's values.

/** For `set_shadow_type()`: no outline. */
export const SHADOW_NONE = 0;
/** For `set_shadow_type()`: an outline. GTK 4 has one kind of those, which is the theme's. */
export const SHADOW_IN = 1;
/** For `set_shadow_type()`: looks like `SHADOW_IN`. */
export const SHADOW_OUT = 2;
/** For `set_shadow_type()`: looks like `SHADOW_IN`. */
export const SHADOW_ETCHED_IN = 3;
/** For `set_shadow_type()`: looks like `SHADOW_IN`. */
export const SHADOW_ETCHED_OUT = 4;

/** A layout of `ButtonBox`: the same as `BUTTONBOX_EDGE`. */
export const BUTTONBOX_DEFAULT_STYLE = 0;
/** A layout of `ButtonBox`: spare room goes between the buttons and at both ends. */
export const BUTTONBOX_SPREAD = 1;
/** A layout of `ButtonBox`: spare room goes between the buttons. */
export const BUTTONBOX_EDGE = 2;
/** A layout of `ButtonBox`: the buttons are at the start. */
export const BUTTONBOX_START = 3;
/** A layout of `ButtonBox`: the buttons are at the end. */
export const BUTTONBOX_END = 4;
/** A layout of `ButtonBox`: the buttons are in the middle. */
export const BUTTONBOX_CENTER = 5;

/** For `set_position()`: no wish for the window's place. In GTK 4 the window manager always chooses that. */
export const WIN_POS_NONE = 0;
/** For `set_position()`: in the middle of the screen. */
export const WIN_POS_CENTER = 1;
/** For `set_position()`: at the pointer. */
export const WIN_POS_MOUSE = 2;
/** For `set_position()`: in the middle of the screen, whatever its size becomes. */
export const WIN_POS_CENTER_ALWAYS = 3;
/** For `set_position()`: over the middle of its parent. */
export const WIN_POS_CENTER_ON_PARENT = 4;

/** A `Gtk.SHADOW_…`. */
export type ShadowType = number;
/** A `Gtk.BUTTONBOX_…`. */
export type ButtonBoxStyle = number;
/** A `Gtk.WIN_POS_…`. */
export type WindowPosition = number;
