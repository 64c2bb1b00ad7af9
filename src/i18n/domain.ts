import Gettext from 'gettext';

let domain: string | null = null;

/** The domain of the program's own messages. Null is the process's default one. */
export const text_domain = (): string | null => domain;

/** Names the catalogue in which the program's messages, and those of its UI files, are looked up. */
export function set_text_domain(name: string): void {
  domain = name;
  Gettext.textdomain(name);
}

/** Says that the catalogues of the domain `name` are `folder/LANGUAGE/LC_MESSAGES/name.mo`. */
export function set_text_domain_dir(name: string, folder: string): void {
  Gettext.bindtextdomain(name, folder);
}
