// The user's first language is not always the program's, since gettext goes on to the next that has a catalogue.
import GLib from 'gi://GLib?version=2.0';
import { catalogue_path } from './domain.js';

/** The header of the catalogue that gettext has loaded for a domain, or with null for the program's. '' if none. */
export function header_of(domain: string | null): string {
  try {
    return GLib.dgettext(domain, '');
  } catch {
    return '\n'; // GJS throws at one that is not valid UTF-8
  }
}

/** The language of the program's own texts, as its catalogue is named. Undefined where they are not translated. */
export function shown_language(): string | undefined {
  const header = header_of(null);
  if (!header) return undefined;
  const languages = GLib.get_language_names();
  const present = languages.filter((language) =>
    GLib.file_test(catalogue_path(language), GLib.FileTest.EXISTS),
  );
  // With none, the program has bound its domain by GJS's own module.
  return present.length > 0
    ? present.find(has_translations)
    : (/^Language: (\S+)/m.exec(header)?.[1] ?? languages[0]);
}

// A .mo file counts its entries in its third word, in either byte order. The header is one of them.
function has_translations(language: string): boolean {
  try {
    const [, bytes] = GLib.file_get_contents(catalogue_path(language));
    return new DataView(bytes.buffer, bytes.byteOffset).getUint32(8, bytes[0] === 0xde) > 1;
  } catch {
    return false;
  }
}

/** Drops from LANGUAGE those before the program's own, in which GTK's texts would otherwise be. True if there were any. */
export function put_shown_language_first(): boolean {
  const wishes = GLib.getenv('LANGUAGE')?.split(':').filter(Boolean) ?? [];
  const shown = wishes.length > 1 && shown_language();
  const first = shown ? wishes.findIndex((wish) => GLib.get_locale_variants(wish).includes(shown)) : 0;
  return first > 0 && GLib.setenv('LANGUAGE', wishes.slice(first).join(':'), true);
}
