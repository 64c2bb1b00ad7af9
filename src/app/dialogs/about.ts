'use deferred';

import Gtk from 'gi://Gtk?version=4.0';
import { escape_xml } from '../../gtk/toolkit/xml.js';
import { derivable } from '../../object/derivable.js';
import { is_gone } from './parent.js';

type Properties = Partial<Gtk.AboutDialog.ConstructorProps>;

/**
 * Shows GTK's about dialog with these properties, and resolves when it is closed. No text is markup.
 *
 * @example await Dialogs.about(this, { program_name: 'Notes', version: '1.0' });
 */
export async function about(
  parent: Gtk.Window | null,
  properties: Partial<Gtk.AboutDialog.ConstructorProps>,
): Promise<void> {
  if (is_gone(parent)) return;
  const placing = { transient_for: parent, modal: true, destroy_with_parent: true };
  const dialog = new (derivable(Gtk.AboutDialog))({ ...placing, ...properties, ...as_markup(properties) });
  dialog.translator_credits &&= dialog.translator_credits.split('\n').map(credit).join('\n');
  const closed = new Promise<void>((resolve) => dialog.signal_destroy().connect(resolve));
  dialog.present();
  // GTK selects the first text that it gives the focus to.
  const focus = dialog.get_focus();
  if (focus instanceof Gtk.Label) focus.select_region(0, 0);
  await closed;
}

/** GTK puts these into markup as they are. The other texts it escapes itself. */
function as_markup({ version, website, authors, artists, documenters }: Properties): Properties {
  return {
    ...(version && { version: escape_xml(version) }),
    ...(website && { website: escape_xml(website) }),
    ...(authors && { authors: authors.map(credit) }),
    ...(artists && { artists: artists.map(credit) }),
    ...(documenters && { documenters: documenters.map(credit) }),
  };
}

const ADDRESS = /(<[^\s<>@]+@[^\s<>]+>|<?https?:\/\/[^\s<>]+>?)/;

/** A name links to the address after it. GTK would do that too, but it leaves a line alone that has a link already. */
function credit(line: string): string {
  if (/<a href=.*<\/a>/i.test(line)) return line;
  const parts = line.split(ADDRESS);
  let markup = '';
  while (parts.length > 1) {
    const [name = '', written = ''] = parts.splice(0, 2);
    const address = written.replace(/^<|>$/g, '');
    const uri = /^https?:/.test(address) ? address : `mailto:${address}`;
    markup += `<a href="${escape_xml(uri)}">${escape_xml(name.trimEnd() || address)}</a>`;
  }
  return markup + escape_xml(parts[0] ?? '');
}
