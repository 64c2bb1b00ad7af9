// GDK 4 dropped or renamed these. The masks have GDK 2's values.
import type Gdk from 'gi://Gdk?version=4.0';

/** For `set_events()`: the need to draw. */
export const EXPOSURE_MASK = 0x2;
/** For `set_events()`: moves of the pointer. */
export const POINTER_MOTION_MASK = 0x4;
/** For `set_events()`: fewer moves of the pointer. */
export const POINTER_MOTION_HINT_MASK = 0x8;
/** For `set_events()`: moves with a button down. */
export const BUTTON_MOTION_MASK = 0x10;
/** For `set_events()`: moves with the first button down. */
export const BUTTON1_MOTION_MASK = 0x20;
/** For `set_events()`: moves with the second button down. */
export const BUTTON2_MOTION_MASK = 0x40;
/** For `set_events()`: moves with the third button down. */
export const BUTTON3_MOTION_MASK = 0x80;
/** For `set_events()`: presses of buttons. */
export const BUTTON_PRESS_MASK = 0x100;
/** For `set_events()`: releases of buttons. */
export const BUTTON_RELEASE_MASK = 0x200;
/** For `set_events()`: presses of keys. */
export const KEY_PRESS_MASK = 0x400;
/** For `set_events()`: releases of keys. */
export const KEY_RELEASE_MASK = 0x800;
/** For `set_events()`: the pointer's coming. */
export const ENTER_NOTIFY_MASK = 0x1000;
/** For `set_events()`: the pointer's leaving. */
export const LEAVE_NOTIFY_MASK = 0x2000;
/** For `set_events()`: changes of the focus. */
export const FOCUS_CHANGE_MASK = 0x4000;
/** For `set_events()`: changes of size. */
export const STRUCTURE_MASK = 0x8000;
/** For `set_events()`: changes of a window's properties. */
export const PROPERTY_CHANGE_MASK = 0x10000;
/** For `set_events()`: changes of what covers a window. */
export const VISIBILITY_NOTIFY_MASK = 0x20000;
/** For `set_events()`: a pen's coming. */
export const PROXIMITY_IN_MASK = 0x40000;
/** For `set_events()`: a pen's leaving. */
export const PROXIMITY_OUT_MASK = 0x80000;
/** For `set_events()`: changes of child windows. */
export const SUBSTRUCTURE_MASK = 0x100000;
/** For `set_events()`: scrolling. */
export const SCROLL_MASK = 0x200000;
/** For `set_events()`: all events. */
export const ALL_EVENTS_MASK = 0x3ffffe;

/** The Alt key, in the `state()` of an event. It is `ALT_MASK`. */
export const MOD1_MASK = 8 as Gdk.ModifierType.ALT_MASK;

// GDK 4 has given the values that these had to other types, so they lie above all of its own.

/** The `type()` of the event that follows the second press of a double click. */
export const TWO_BUTTON_PRESS = 102 as number as Gdk.EventType;
/** The `type()` of the event that follows the third press of a triple click. */
export const THREE_BUTTON_PRESS = 103 as number as Gdk.EventType;
/** The `type()` of an event that asks a widget to draw itself. */
export const EXPOSE = 104 as number as Gdk.EventType;
/** The `type()` of an event that tells of a widget's new size. */
export const CONFIGURE = 105 as number as Gdk.EventType;
