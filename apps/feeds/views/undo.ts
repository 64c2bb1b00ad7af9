import { _ } from 'xfc-gjs';
import { type Adw, show_toast } from 'xfc-gjs/adw';
import type { Undo } from '../model/library.js';

export async function offer_undo(toasts: Adw.ToastOverlay, text: string, undo: Undo): Promise<void> {
  if (await show_toast(toasts, text, { button: _('_Undo'), timeout: 20 })) undo();
}
