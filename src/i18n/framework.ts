import GLib from 'gi://GLib?version=2.0';
import { translate } from './messages.js';
import { fill, type Values } from './placeholders.js';
import ar from './po/ar.po';
import de from './po/de.po';
import fr from './po/fr.po';
import pl from './po/pl.po';

/** They travel in the bundle, since a program may have no catalogue and need not be installed. */
const CATALOGUES: Partial<Record<string, string>> = { ar, de, fr, pl };

let embedded: Partial<Record<string, string>> | undefined;

/** Translates one of the framework's own texts: by the program's catalogue, by GTK's, or by the framework's. */
export function framework_text<M extends string>(message: M, ...[values]: Values<M>): string {
  const found = [null, 'gtk40'].map((domain) => translate(domain, message)).find((text) => text !== message);
  return fill(found ?? (embedded ??= load())[message] ?? message, values);
}

function load(): Partial<Record<string, string>> {
  // As gettext does, ignore LANGUAGE in the C locale.
  const locale = ['LC_ALL', 'LC_MESSAGES', 'LANG'].map((name) => GLib.getenv(name)).find(Boolean) ?? 'C';
  const languages = /^(C|POSIX)$/.test(locale) ? [] : GLib.get_language_names();
  const first = languages.find((language) => language === 'en' || CATALOGUES[language]);
  return JSON.parse(CATALOGUES[first ?? ''] ?? '{}') as Partial<Record<string, string>>;
}
