import Gettext from 'gettext';
import GLib from 'gi://GLib?version=2.0';
import { translate } from './messages.js';
import { fill, type Values } from './placeholders.js';
import { header_of, shown_language } from './shown-language.js';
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
  const shown = shown_language();
  const languages = shown
    ? GLib.get_locale_variants(shown)
    : is_gettext_on()
      ? GLib.get_language_names()
      : [];
  const first = languages.find((language) => language === 'en' || CATALOGUES[language]);
  return JSON.parse(CATALOGUES[first ?? ''] ?? '{}') as Partial<Record<string, string>>;
}

// gettext translates nothing in the C locale, which also stands in for one that is not generated. Whether it heeds
// LANGUAGE under C.UTF-8 depends on the C library, so GTK's catalogue is tried.
function is_gettext_on(): boolean {
  const locale = Gettext.setlocale(Gettext.LocaleCategory.MESSAGES, null) ?? 'C';
  return !/^(C|POSIX)\b/.test(locale) || header_of('gtk40') !== '';
}
