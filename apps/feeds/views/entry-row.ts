import { _, Gtk } from 'xfc-gjs';
import { type Entry, is_read } from '../model/feed.js';
import { short_date } from './dates.js';

export const title_of = ({ title }: Entry): string => title || _('Untitled');

/** An inscription, unlike a label, does not lay out its text to learn its size, which a list asks of 200 rows. */
export function entry_row(): Gtk.ListCell<Entry> {
  const text_overflow = Gtk.InscriptionOverflow.ELLIPSIZE_END;
  const title = new Gtk.Inscription({ text_overflow, css_classes: ['entry-title'] });
  const origin = new Gtk.Inscription({ text_overflow, css_classes: ['caption', 'dim-label'] });
  const widget = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 3 });
  widget.append(title);
  widget.append(origin);

  return {
    widget,
    show(entry) {
      title.set_text(title_of(entry));
      origin.set_text(`${short_date(entry.date)} · ${entry.feed.label}`);
      widget.set_css_classes(is_read(entry) ? ['entry'] : ['entry', 'unread']);
    },
  };
}

export function spoken_name(entry: Entry): string {
  const title = title_of(entry);
  return is_read(entry) ? title : _('{title}, unread', { title });
}
