// All that XfcApp asks or tells its user about a file.
import { _, Dialogs, Gtk } from 'xfc-gjs';
import type { Document } from './document.js';
import { LEGACY_ENCODINGS } from './files/encodings.js';
import { name_of, path_of } from './files/names.js';
import type { Orphan } from './files/orphans.js';
import { reason_for } from './files/reasons.js';

const { CANCEL, OPEN, SAVE, DIALOG_ERROR, DIALOG_QUESTION, DIALOG_WARNING } = Gtk.StockId;

export function ask_to_save(
  parent: Gtk.Window,
  { name, is_file_gone }: Document,
): Promise<'save' | 'discard' | 'cancel' | null> {
  return Dialogs.message(parent, {
    icon: DIALOG_WARNING,
    text: _('Save the changes to “{name}”?', { name }),
    detail: is_file_gone
      ? _('The file has been moved or deleted. If you do not save the text, it may be lost.')
      : _('If you do not save them, they will be lost.'),
    buttons: { discard: _('_Discard'), cancel: CANCEL, save: SAVE },
    destructive: 'discard',
  });
}

export async function ask_to_overwrite(parent: Gtk.Window, name: string): Promise<boolean> {
  const answer = await Dialogs.message(parent, {
    icon: DIALOG_WARNING,
    text: _('“{name}” has changed on disk.', { name }),
    detail: _('Saving replaces the changes that another program made. To keep both, cancel and use Save As.'),
    buttons: { cancel: CANCEL, overwrite: _('_Overwrite') },
    destructive: 'overwrite',
  });
  return answer === 'overwrite';
}

export async function ask_for_unicode(parent: Gtk.Window, name: string, reason: string): Promise<boolean> {
  const answer = await Dialogs.message(parent, {
    icon: DIALOG_WARNING,
    text: _('Save “{name}” as UTF-8?', { name }),
    detail: reason,
    buttons: { cancel: CANCEL, save: SAVE },
  });
  return answer === 'save';
}

export async function ask_for_encoding(
  parent: Gtk.Window,
  name: string,
  reason: string,
): Promise<string | undefined> {
  const choice = Gtk.DropDown.new_from_strings(LEGACY_ENCODINGS.map(([id, users]) => `${_(users)} (${id})`));
  choice.update_property([Gtk.AccessibleProperty.LABEL], [_('Encoding')]);
  const answer = await Dialogs.message(parent, {
    icon: DIALOG_WARNING,
    text: _('Which encoding does “{name}” have?', { name }),
    detail: reason,
    extra: choice,
    buttons: { cancel: CANCEL, open: OPEN },
  });
  return answer === 'open' ? LEGACY_ENCODINGS[choice.selected]?.[0] : undefined;
}

export async function ask_about_long_lines(parent: Gtk.Window, name: string): Promise<boolean> {
  const answer = await Dialogs.message(parent, {
    icon: DIALOG_WARNING,
    text: _('“{name}” has very long lines.', { name }),
    detail: _('The window may stop responding for a long time, and show them wrongly.'),
    buttons: { cancel: CANCEL, open: OPEN },
    default: 'cancel',
  });
  return answer === 'open';
}

export function ask_to_restore(
  parent: Gtk.Window,
  { file, text, time }: Orphan,
): Promise<'restore' | 'discard' | 'later' | null> {
  // A text without a file is known by its first words.
  const which = file ? path_of(file) : (/\S.{0,60}/u.exec(text)?.[0] ?? '');
  const when = _('XfcApp ended before it was saved. It was last changed on {time}.', {
    time: time.to_local()!.format('%x %R')!,
  });
  return Dialogs.message(parent, {
    icon: DIALOG_QUESTION,
    text: _('Restore the unsaved text of “{name}”?', { name: name_of(file) }),
    detail: `${which}\n\n${when}`,
    buttons: { discard: _('_Discard'), later: _('_Later'), restore: _('_Restore') },
    destructive: 'discard',
  });
}

export async function tell_failure(parent: Gtk.Window, text: string, error: unknown): Promise<void> {
  await Dialogs.message(parent, { icon: DIALOG_ERROR, text, detail: reason_for(error) });
}
