// A toast's title is markup, which only libadwaita 1.4 can turn off.
import Adw from 'gi://Adw?version=1';
import { require_type } from '../../gtk/toolkit/misuse.js';
import { escape_xml } from '../../gtk/toolkit/xml.js';
import { has_ended } from '../../sigc/lifetime.js';

/**
 * Shows a toast at once, and resolves when it goes, to whether its button was pressed. The text is never markup.
 * `timeout` is in seconds, and with 0 the toast stays until it is dismissed.
 *
 * @example
 * import { Adw, show_toast } from 'xfc-gjs/adw';
 * if (await show_toast(new Adw.ToastOverlay(), _('Note removed'), { button: _('_Undo') })) print('Put it back');
 */
export function show_toast(
  overlay: Adw.ToastOverlay,
  text: string,
  { button, timeout = 5 }: { button?: string; timeout?: number } = {},
): Promise<boolean> {
  if (!(overlay instanceof Adw.ToastOverlay))
    throw new TypeError(`show_toast() needs an Adw.ToastOverlay first, not ${String(overlay)}.`);
  require_type('The text of a toast', text, 'string');
  if (has_ended(overlay)) return Promise.resolve(false);

  const toast = new Adw.Toast({ title: escape_xml(text), priority: Adw.ToastPriority.HIGH, timeout });
  toast.set_button_label(button ?? null);
  return new Promise((resolve) => {
    toast.signal_button_clicked().connect(() => resolve(true));
    toast.signal_dismissed().connect(() => resolve(false));
    overlay.add_toast(toast);
  });
}
