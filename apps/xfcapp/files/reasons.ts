import { _, Gio, GLib } from 'xfc-gjs';
import { has_code } from './error-codes.js';
import { Refusal } from './refusal.js';

// Gio's own messages name the path, which in a save is that of the hidden copy.
export function reason_for(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  if (!(error instanceof GLib.Error)) return String(error);
  if (has_code(error, Gio.IOErrorEnum.PERMISSION_DENIED))
    return _('You lack the permission, for the file or for its folder.');
  if (has_code(error, Gio.IOErrorEnum.READ_ONLY)) return _('The disk is read-only.');
  if (has_code(error, Gio.IOErrorEnum.NO_SPACE)) return _('The disk is full.');
  if (has_code(error, Gio.IOErrorEnum.NOT_FOUND)) return _('Its folder does not exist.');
  return error.message;
}
