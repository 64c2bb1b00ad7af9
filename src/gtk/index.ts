// What xfc-gjs lays over GTK's own names. The bundler leaves out each one that a program does not use.
export { AccelKey } from './actions/accel-key.js';
export { Action } from './actions/action.js';
export { ActionGroup } from './actions/action-group.js';
export { RadioAction } from './actions/radio-action.js';
export { ToggleAction } from './actions/toggle-action.js';
export { Toolbar } from './actions/toolbar.js';
export { Button } from './widgets/button.js';
export { CheckButton } from './widgets/check-button.js';
export {
  CAN_DEFAULT,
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
export { Dialog } from './widgets/dialog.js';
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
export { UIManager } from './menus/ui-manager.js';
export { VBox } from './layout/vbox.js';
export { VSeparator } from './layout/vseparator.js';
