// What xfc-gjs lays over GTK's own names. The bundler leaves out each one that a program does not use.
export { AccelKey } from './actions/accel-key.js';
export { Action } from './actions/action.js';
export { ActionGroup } from './actions/action-group.js';
export { RadioAction } from './actions/radio-action.js';
export { RadioActions } from './actions/radio-actions.js';
export { ToggleAction } from './actions/toggle-action.js';
export { RadioToolButton } from './toolbars/radio-tool-button.js';
export { SeparatorToolItem } from './toolbars/separator-tool-item.js';
export { ToggleToolButton } from './toolbars/toggle-tool-button.js';
export { Toolbar } from './toolbars/toolbar.js';
export type { ToolbarStyle } from './toolkit/constants.js';
export type { UIManagerItemType } from './toolkit/ui-manager-constants.js';
export { ToolButton } from './toolbars/tool-button.js';
export { ToolItem } from './toolbars/tool-item.js';
export { Button } from './widgets/button.js';
export { CheckButton } from './widgets/check-button.js';
export {
  CAN_DEFAULT,
  CAN_FOCUS,
  DIALOG_DESTROY_WITH_PARENT,
  DIALOG_MODAL,
  DIALOG_NO_SEPARATOR,
  EXPAND,
  FILL,
  RELIEF_HALF,
  RELIEF_NONE,
  RELIEF_NORMAL,
  RESPONSE_ACCEPT,
  RESPONSE_APPLY,
  RESPONSE_CANCEL,
  RESPONSE_CLOSE,
  RESPONSE_DELETE_EVENT,
  RESPONSE_HELP,
  RESPONSE_NO,
  RESPONSE_NONE,
  RESPONSE_OK,
  RESPONSE_REJECT,
  RESPONSE_YES,
  SHRINK,
  STOCK_BUTTON_APPLY,
  STOCK_BUTTON_CANCEL,
  STOCK_BUTTON_CLOSE,
  STOCK_BUTTON_HELP,
  STOCK_BUTTON_NO,
  STOCK_BUTTON_OK,
  STOCK_BUTTON_YES,
  TOOLBAR_BOTH,
  TOOLBAR_BOTH_HORIZ,
  TOOLBAR_ICONS,
  TOOLBAR_TEXT,
} from './toolkit/constants.js';
export {
  ICON_SIZE_BUTTON,
  ICON_SIZE_DIALOG,
  ICON_SIZE_DND,
  ICON_SIZE_LARGE_TOOLBAR,
  ICON_SIZE_MENU,
  ICON_SIZE_SMALL_TOOLBAR,
} from './toolkit/icon-sizes.js';
export {
  BUTTONBOX_CENTER,
  BUTTONBOX_DEFAULT_STYLE,
  BUTTONBOX_EDGE,
  BUTTONBOX_END,
  BUTTONBOX_SPREAD,
  BUTTONBOX_START,
  SHADOW_ETCHED_IN,
  SHADOW_ETCHED_OUT,
  SHADOW_IN,
  SHADOW_NONE,
  SHADOW_OUT,
  WIN_POS_CENTER,
  WIN_POS_CENTER_ALWAYS,
  WIN_POS_CENTER_ON_PARENT,
  WIN_POS_MOUSE,
  WIN_POS_NONE,
} from './toolkit/layout-constants.js';
export {
  UI_MANAGER_ACCELERATOR,
  UI_MANAGER_AUTO,
  UI_MANAGER_MENU,
  UI_MANAGER_MENUBAR,
  UI_MANAGER_MENUITEM,
  UI_MANAGER_PLACEHOLDER,
  UI_MANAGER_POPUP,
  UI_MANAGER_SEPARATOR,
  UI_MANAGER_TOOLBAR,
  UI_MANAGER_TOOLITEM,
} from './toolkit/ui-manager-constants.js';
export {
  CALENDAR_SHOW_DAY_NAMES,
  CALENDAR_SHOW_HEADING,
  CALENDAR_SHOW_WEEK_NUMBERS,
  PROGRESS_BOTTOM_TO_TOP,
  PROGRESS_LEFT_TO_RIGHT,
  PROGRESS_RIGHT_TO_LEFT,
  PROGRESS_TOP_TO_BOTTOM,
  STATE_ACTIVE,
  STATE_INSENSITIVE,
  STATE_NORMAL,
  STATE_PRELIGHT,
  STATE_SELECTED,
  UPDATE_CONTINUOUS,
  UPDATE_DELAYED,
  UPDATE_DISCONTINUOUS,
} from './toolkit/widget-constants.js';
export { Dialog } from './widgets/dialog.js';
export { EventBox } from './widgets/event-box.js';
export type { ButtonBoxStyle, ShadowType, WindowPosition } from './toolkit/layout-constants.js';
export type { UpdateType } from './toolkit/widget-constants.js';
export { Alignment } from './layout/alignment.js';
export { Arrow } from './widgets/arrow.js';
export { ButtonBox } from './layout/button-box.js';
export { CellColumnAttributes } from './widgets/cell-column-attributes.js';
export { ComboBoxEntryText } from './widgets/combo-box-entry-text.js';
export { ColorSelection } from './selections/color-selection.js';
export { ColorSelectionDialog } from './selections/color-selection-dialog.js';
export { FontSelectionDialog } from './selections/font-selection-dialog.js';
export { HButtonBox } from './layout/hbutton-box.js';
export { HPaned } from './layout/hpaned.js';
export { HScale } from './widgets/hscale.js';
export { HScrollbar } from './widgets/hscrollbar.js';
export { VButtonBox } from './layout/vbutton-box.js';
export { VPaned } from './layout/vpaned.js';
export { VScale } from './widgets/vscale.js';
export { VScrollbar } from './widgets/vscrollbar.js';
export { HBox } from './layout/hbox.js';
export { HSeparator } from './layout/hseparator.js';
export { Image } from './widgets/image.js';
export { Label } from './widgets/label.js';
export { ArrayColumnView } from './lists/array-column-view.js';
export { ArrayGridView } from './lists/array-grid-view.js';
export { ArrayListView } from './lists/array-list-view.js';
export { ArrayDropDown } from './choices/array-drop-down.js';
export type { DropDownContent, DropDownOptions } from './choices/options.js';
export { ArrayTreeColumnView } from './lists/array-tree-column-view.js';
export { ArrayTreeView } from './lists/array-tree-view.js';
export type { Column as ListColumn, SortDirection } from './lists/columns.js';
export type { Cell as ListCell, Content as ListContent } from './lists/content.js';
export type { ListOptions, TreeOptions } from './lists/options.js';
export { RadioButton } from './widgets/radio-button.js';
export { Statusbar } from './widgets/statusbar.js';
export { StockId } from './widgets/stock-id.js';
export { Table } from './layout/table.js';
export { ToggleButton } from './widgets/toggle-button.js';
export { AccelGroup } from './menus/accel-group.js';
export { CheckMenuItem } from './menus/check-menu-item.js';
export { ImageMenuItem } from './menus/image-menu-item.js';
export { Menu } from './menus/menu.js';
export { MenuBar } from './menus/menu-bar.js';
export { MenuItem } from './menus/menu-item.js';
export { MenuShell } from './menus/menu-shell.js';
export { RadioMenuItem } from './menus/radio-menu-item.js';
export { SeparatorMenuItem } from './menus/separator-menu-item.js';
export { UIManager } from './menus/ui-manager.js';
export { VBox } from './layout/vbox.js';
export { VSeparator } from './layout/vseparator.js';
