import { framework_text } from '../../i18n/framework.js';
import { StockItem } from './stock-item.js';

/**
 * A stock item: a label with a mnemonic, an icon and an accelerator that go together.
 *
 * @example new Gtk.Button(Gtk.StockId.SAVE);
 */
export class StockId extends StockItem {
  static readonly ABOUT = new StockId('_About', 'help-about');
  static readonly ADD = new StockId('_Add', 'list-add');
  static readonly APPLY = new StockId('_Apply', 'object-select');
  static readonly BOLD = new StockId('_Bold', 'format-text-bold', '<Control>b');
  static readonly CANCEL = new StockId('_Cancel', 'process-stop');
  static readonly CLEAR = new StockId('_Clear', 'edit-clear');
  static readonly CLOSE = new StockId('_Close', 'window-close', '<Control>w');
  static readonly COPY = new StockId('_Copy', 'edit-copy', '<Control>c');
  static readonly CUT = new StockId('Cu_t', 'edit-cut', '<Control>x');
  static readonly DELETE = new StockId('_Delete', 'edit-delete');
  static readonly DIALOG_ERROR = new StockId('_Error', 'dialog-error');
  static readonly DIALOG_INFO = new StockId('_Information', 'dialog-information');
  static readonly DIALOG_QUESTION = new StockId('_Question', 'dialog-question');
  static readonly DIALOG_WARNING = new StockId('_Warning', 'dialog-warning');
  static readonly EDIT = new StockId('_Edit', 'document-edit');
  static readonly EXECUTE = new StockId('_Execute', 'system-run');
  static readonly FIND = new StockId('_Find', 'edit-find', '<Control>f');
  static readonly FIND_AND_REPLACE = new StockId('Find and _Replace', 'edit-find-replace', '<Control>h');
  static readonly GO_BACK = new StockId('_Back', 'go-previous');
  static readonly GO_DOWN = new StockId('_Down', 'go-down');
  static readonly GO_FORWARD = new StockId('_Forward', 'go-next');
  static readonly GO_UP = new StockId('_Up', 'go-up');
  static readonly HELP = new StockId('_Help', 'help-browser', 'F1');
  static readonly HOME = new StockId('_Home', 'go-home');
  static readonly ITALIC = new StockId('_Italic', 'format-text-italic', '<Control>i');
  static readonly JUSTIFY_CENTER = new StockId('_Center', 'format-justify-center');
  static readonly JUSTIFY_FILL = new StockId('_Fill', 'format-justify-fill');
  static readonly JUSTIFY_LEFT = new StockId('_Left', 'format-justify-left');
  static readonly JUSTIFY_RIGHT = new StockId('_Right', 'format-justify-right');
  static readonly NEW = new StockId('_New', 'document-new', '<Control>n');
  static readonly NO = new StockId('_No', 'action-unavailable');
  static readonly OK = new StockId('_OK', 'object-select');
  static readonly OPEN = new StockId('_Open', 'document-open', '<Control>o');
  static readonly PASTE = new StockId('_Paste', 'edit-paste', '<Control>v');
  static readonly PREFERENCES = new StockId('Pr_eferences', 'preferences-system', '<Control>comma');
  static readonly PRINT = new StockId('_Print', 'document-print', '<Control>p');
  static readonly PROPERTIES = new StockId('_Properties', 'document-properties');
  static readonly QUIT = new StockId('_Quit', 'application-exit', '<Control>q');
  static readonly REDO = new StockId('_Redo', 'edit-redo', '<Shift><Control>z');
  static readonly REFRESH = new StockId('_Refresh', 'view-refresh', '<Control>r');
  static readonly REMOVE = new StockId('_Remove', 'list-remove');
  static readonly REVERT_TO_SAVED = new StockId('_Revert', 'document-revert');
  static readonly SAVE = new StockId('_Save', 'document-save', '<Control>s');
  static readonly SAVE_AS = new StockId('Save _As', 'document-save-as', '<Shift><Control>s');
  static readonly SELECT_ALL = new StockId('Select _All', 'edit-select-all', '<Control>a');
  static readonly STOP = new StockId('_Stop', 'process-stop');
  static readonly UNDERLINE = new StockId('_Underline', 'format-text-underline', '<Control>u');
  static readonly UNDO = new StockId('_Undo', 'edit-undo', '<Control>z');
  static readonly YES = new StockId('_Yes', 'object-select');
  static readonly ZOOM_100 = new StockId('_Normal Size', 'zoom-original', '<Control>0');
  static readonly ZOOM_FIT = new StockId('Best _Fit', 'zoom-fit-best');
  static readonly ZOOM_IN = new StockId('Zoom _In', 'zoom-in', '<Control>plus');
  static readonly ZOOM_OUT = new StockId('Zoom _Out', 'zoom-out', '<Control>minus');

  private constructor(label: string, icon: string, accelerator: string | null = null) {
    super(() => framework_text(label), icon, accelerator);
  }
}
