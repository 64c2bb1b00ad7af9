// GTK 4 dropped these. They have GTK 2's values.

/** For `UIManager.add_ui()`: the kind of item that suits its place. */
export const UI_MANAGER_AUTO = 0;
/** For `UIManager.add_ui()`: a `<menubar>`. */
export const UI_MANAGER_MENUBAR = 1;
/** For `UIManager.add_ui()`: a `<menu>`. */
export const UI_MANAGER_MENU = 2;
/** For `UIManager.add_ui()`: a `<toolbar>`. */
export const UI_MANAGER_TOOLBAR = 4;
/** For `UIManager.add_ui()`: a `<placeholder>`. */
export const UI_MANAGER_PLACEHOLDER = 8;
/** For `UIManager.add_ui()`: a `<popup>`. */
export const UI_MANAGER_POPUP = 16;
/** For `UIManager.add_ui()`: a `<menuitem>`. */
export const UI_MANAGER_MENUITEM = 32;
/** For `UIManager.add_ui()`: a `<toolitem>`. */
export const UI_MANAGER_TOOLITEM = 64;
/** For `UIManager.add_ui()`: a `<separator>`. */
export const UI_MANAGER_SEPARATOR = 128;
/** For `UIManager.add_ui()`: an `<accelerator>`. */
export const UI_MANAGER_ACCELERATOR = 256;

/** One of the `Gtk.UI_MANAGER_…`. */
export type UIManagerItemType = number;
