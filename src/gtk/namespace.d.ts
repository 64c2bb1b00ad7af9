/**
 * All of GTK 4, with XFC's widgets, members and constants, and with lists that show arrays.
 *
 * @module
 */
import './extensions/index.js';
import './member-types.js';

export * from 'xfc:Gtk-4.0';
export * from './index.js';

// The names that both have.
export {
  DIALOG_DESTROY_WITH_PARENT,
  DIALOG_MODAL,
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
} from './index.js';
export { Button, CheckButton, Dialog, Image, Label, Statusbar, ToggleButton } from './index.js';
