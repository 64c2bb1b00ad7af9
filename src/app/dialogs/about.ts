import Gtk from 'gi://Gtk?version=4.0';
import { derivable } from '../../object/derivable.js';
import { is_gone } from './parent.js';

/**
 * Shows GTK's about dialog with these properties, and resolves when it is closed.
 *
 * @example await Dialogs.about(this, { program_name: 'Notes', version: '1.0' });
 */
export async function about(
  parent: Gtk.Window | null,
  properties: Partial<Gtk.AboutDialog.ConstructorProps>,
): Promise<void> {
  if (is_gone(parent)) return;
  const placing = { transient_for: parent, modal: true, destroy_with_parent: true };
  const dialog = new (derivable(Gtk.AboutDialog))({ ...placing, ...properties });
  const closed = new Promise<void>((resolve) => dialog.signal_destroy().connect(resolve));
  dialog.present();
  // GTK selects the first text that it gives the focus to.
  const focus = dialog.get_focus();
  if (focus instanceof Gtk.Label) focus.select_region(0, 0);
  await closed;
}
