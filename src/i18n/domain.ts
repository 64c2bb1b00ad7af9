import Gettext from 'gettext';
import GLib from 'gi://GLib?version=2.0';

let domain: string | undefined;
const folders = new Map<string, string>();

export const has_text_domain = (): boolean => domain !== undefined;

/** The program's domain and the folder of its catalogues, as far as they are set. */
export const text_domain_and_dir = (): string[] =>
  domain === undefined ? [] : [domain, folders.get(domain) ?? ''];

/** Where the program's catalogue in `language` would be. */
export const catalogue_path = (language: string): string =>
  `${folders.get(domain ?? '') ?? '/usr/share/locale'}/${language}/LC_MESSAGES/${domain}.mo`;

/** Names the catalogue in which the program's messages, and those of its UI files, are looked up. */
export function set_text_domain(name: string): void {
  // At its first look-up GLib decides for good to translate nothing, GTK's own texts included, if the program's
  // domain lacks the user's language. So that look-up comes before there is a domain.
  GLib.dgettext('gtk40', '_OK');
  Gettext.textdomain(name);
  domain = name;
}

/** Says that the catalogues of the domain `name` are `folder/LANGUAGE/LC_MESSAGES/name.mo`. */
export function set_text_domain_dir(name: string, folder: string): void {
  Gettext.bindtextdomain(name, folder);
  folders.set(name, folder);
}
