// Import and export, with their dialogs and toasts.
import { _, Dialogs, type Gio, type Gtk, ngettext } from 'xfc-gjs';
import { type Adw, show_toast } from 'xfc-gjs/adw';
import type { Import } from '../model/outlines.js';
import { message_of } from '../model/problem.js';
import { export_opml, import_opml } from '../reader/exchange.js';
import type { Reader } from '../reader/reader.js';
import { offer_undo } from './undo.js';

export interface Host extends Gtk.Window {
  readonly reader: Reader;
  readonly toasts: Adw.ToastOverlay;
}

export async function ask_to_import(window: Host): Promise<void> {
  const filters = { [_('Lists of Feeds')]: ['*.opml', '*.xml'], [_('All Files')]: ['*'] };
  const file = await Dialogs.open(window, { title: _('Import Feeds'), filters });
  if (file) await import_file(window, file);
}

export async function import_file(window: Host, file: Gio.File): Promise<void> {
  const { reader, toasts } = window;
  try {
    const result = await import_opml(window, reader.library, file);
    reader.fetch(result.feeds);
    if (result.feeds.length > 0) await offer_undo(toasts, summary_of(result), result.undo);
    else await show_toast(toasts, summary_of(result));
  } catch (error) {
    const text = _('“{name}” Cannot Be Imported', { name: name_of(file) });
    await Dialogs.message(window, { text, detail: message_of(error) });
  }
}

export async function ask_to_export(window: Host): Promise<void> {
  const file = await Dialogs.save(window, { title: _('Export Feeds'), name: 'feeds.opml' });
  if (!file) return;
  try {
    await export_opml(window, window.reader.library, file);
    await show_toast(window.toasts, _('Feeds exported'));
  } catch (error) {
    const text = _('“{name}” Cannot Be Saved', { name: name_of(file) });
    await Dialogs.message(window, { text, detail: message_of(error) });
  }
}

function name_of(file: Gio.File): string {
  return file.get_parse_name().replace(/.*\//s, '');
}

function summary_of({ feeds: { length: count }, duplicates, invalid }: Import): string {
  return [
    ngettext('{count} feed imported', '{count} feeds imported', count, { count }),
    duplicates > 0 &&
      ngettext('{duplicates} was there already', '{duplicates} were there already', duplicates, {
        duplicates,
      }),
    invalid > 0 &&
      ngettext('{invalid} has no web address', '{invalid} have no web address', invalid, { invalid }),
  ]
    .filter(Boolean)
    .join(' · ');
}
