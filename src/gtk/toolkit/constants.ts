/** An option of `Table.attach()`: the child's rows or columns take a share of the table's spare room. */
export const EXPAND = 1;
/** An option of `Table.attach()`: the child's rows or columns are the first to give way when room is short. */
export const SHRINK = 2;
/** An option of `Table.attach()`: the child fills its cell, and is not centred in it. */
export const FILL = 4;

/** For `set_flags()`: the widget can take the focus, and so gets keys. */
export const CAN_FOCUS = 0x800;
/** For `set_flags()`: the widget may become its window's default. */
export const CAN_DEFAULT = 0x2000;

/** For `set_relief()`: the button has a frame. */
export const RELIEF_NORMAL = 0;
/** For `set_relief()`: looks like `RELIEF_NORMAL`, as GTK 4 draws nothing in between. */
export const RELIEF_HALF = 1;
/** For `set_relief()`: the button is flat. */
export const RELIEF_NONE = 2;

/** A flag of `Dialog`: it blocks input to the program's other windows. */
export const DIALOG_MODAL = 1;
/** A flag of `Dialog`: it is disposed with its parent. */
export const DIALOG_DESTROY_WITH_PARENT = 2;
/** A flag of `Dialog`: it has no line above its buttons. */
export const DIALOG_NO_SEPARATOR = 4;

/** The dialog was hidden or disposed without an answer. */
export const RESPONSE_NONE = -1;
/** The user turned the offer down. */
export const RESPONSE_REJECT = -2;
/** The user took the offer. */
export const RESPONSE_ACCEPT = -3;
/** The user closed the dialog or pressed Escape. */
export const RESPONSE_DELETE_EVENT = -4;
/** The user chose OK. */
export const RESPONSE_OK = -5;
/** The user chose Cancel. */
export const RESPONSE_CANCEL = -6;
/** The user chose the Close button. */
export const RESPONSE_CLOSE = -7;
/** The user chose Yes. */
export const RESPONSE_YES = -8;
/** The user chose No. */
export const RESPONSE_NO = -9;
/** The user chose Apply. */
export const RESPONSE_APPLY = -10;
/** The user chose Help. */
export const RESPONSE_HELP = -11;

/** For `Dialog.add_button()`: `StockId.OK`, which gives `RESPONSE_OK`. */
export const STOCK_BUTTON_OK = RESPONSE_OK;
/** For `Dialog.add_button()`: `StockId.CANCEL`, which gives `RESPONSE_CANCEL`. */
export const STOCK_BUTTON_CANCEL = RESPONSE_CANCEL;
/** For `Dialog.add_button()`: `StockId.CLOSE`, which gives `RESPONSE_CLOSE`. */
export const STOCK_BUTTON_CLOSE = RESPONSE_CLOSE;
/** For `Dialog.add_button()`: `StockId.YES`, which gives `RESPONSE_YES`. */
export const STOCK_BUTTON_YES = RESPONSE_YES;
/** For `Dialog.add_button()`: `StockId.NO`, which gives `RESPONSE_NO`. */
export const STOCK_BUTTON_NO = RESPONSE_NO;
/** For `Dialog.add_button()`: `StockId.APPLY`, which gives `RESPONSE_APPLY`. */
export const STOCK_BUTTON_APPLY = RESPONSE_APPLY;
/** For `Dialog.add_button()`: `StockId.HELP`, which gives `RESPONSE_HELP`. */
export const STOCK_BUTTON_HELP = RESPONSE_HELP;

/** A style of `Toolbar`: each button shows its icon, or its label if it has none. */
export const TOOLBAR_ICONS = 0;
/** A style of `Toolbar`: each button shows its label. */
export const TOOLBAR_TEXT = 1;
/** A style of `Toolbar`: each button shows its label below its icon. */
export const TOOLBAR_BOTH = 2;
/** A style of `Toolbar`: each button shows its label beside its icon. */
export const TOOLBAR_BOTH_HORIZ = 3;

/** One of the `Gtk.TOOLBAR_…`. */
export type ToolbarStyle = number;
