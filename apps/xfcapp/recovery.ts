// Offers back the text that an earlier run left unsaved.
import { _, Application, ngettext } from 'xfc-gjs';
import { adopt_draft, delete_draft } from './files/draft-store.js';
import { name_of, path_of } from './files/names.js';
import { read_orphans, type Orphan } from './files/orphans.js';
import { reason_for } from './files/reasons.js';
import { ask_to_restore, tell_failure } from './questions.js';
import { XfcApp } from './window.js';

/** The drafts that have been asked about. Only the user brings one of these up again. */
const asked = new Set<string>();

/**
 * Asks about each draft that `window` is the place for, and names the rest in a notice. Someone who has opened
 * another file has come to work on that, and would answer a question by accident.
 */
export function offer_drafts(window: XfcApp): Promise<void> {
  return review(window, ({ file, draft_file }) => {
    if (asked.has(draft_file.get_uri())) return false;
    return (holder_of(file) ?? (window.is_blank() && window)) === window;
  });
}

async function review(window: XfcApp, is_due: (orphan: Orphan) => boolean): Promise<void> {
  const { orphans, unreadable } = await read_orphans();
  if (!XfcApp.all().includes(window)) return;

  for (const [file, error] of unreadable) {
    if (asked.has(file.get_uri())) continue;
    asked.add(file.get_uri());
    const values = { path: path_of(file), reason: reason_for(error) };
    window.notices.post(file.get_uri(), _('The draft “{path}” cannot be restored. {reason}', values));
  }

  const due = orphans.filter(is_due);
  for (const { draft_file } of due) asked.add(draft_file.get_uri());
  let front = window;
  for (const orphan of due) front = await offer(front, orphan);
  name_the_rest(front, orphans);
}

/** Returns the window that is in front afterwards. */
async function offer(window: XfcApp, orphan: Orphan): Promise<XfcApp> {
  const answer = await ask_to_restore(window, orphan);
  try {
    if (answer === 'discard') delete_draft(orphan.draft_file);
    const draft_file = answer === 'restore' && adopt_draft(orphan.draft_file);
    if (!draft_file) return window;
    const place = place_for(orphan, window);
    place.present();
    await place.files.restore({ ...orphan, draft_file });
    return place;
  } catch (error) {
    await tell_failure(window, _('Could not restore “{name}”.', { name: name_of(orphan.file) }), error);
    return window;
  }
}

function place_for({ file }: Orphan, window: XfcApp): XfcApp {
  const holder = holder_of(file);
  if (holder && !holder.editor.document.is_modified()) return holder;
  return window.is_blank() ? window : (Application.get().open_window() as XfcApp);
}

const holder_of = (file: Orphan['file']): XfcApp | undefined => (file ? XfcApp.holding(file) : undefined);

function name_the_rest(window: XfcApp, orphans: Orphan[]): void {
  for (const other of XfcApp.all()) other.notices.withdraw('orphans');
  const names = orphans
    .filter(({ draft_file }) => draft_file.query_exists(null))
    .map(({ file }) => name_of(file));
  const [name, count] = [names[0], names.length - 1];
  if (name === undefined || !XfcApp.all().includes(window)) return;
  const text =
    count === 0
      ? _('There is unsaved text of “{name}” from an earlier run.', { name })
      : ngettext(
          'There is unsaved text of “{name}” and {count} other from an earlier run.',
          'There is unsaved text of “{name}” and {count} others from an earlier run.',
          count,
          { name, count },
        );
  window.notices.post('orphans', text, [_('Rest_ore…'), () => review(window, () => true)]);
}
