// The bundler puts this before all else in a project that has translations.
import GLib from 'gi://GLib?version=2.0';
import { set_text_domain, set_text_domain_dir } from './domain.js';
import { put_shown_language_first } from './shown-language.js';

declare const XFC_TEXT_DOMAIN: string;

// The launcher or "xfc run" names the folder. Programs that this one starts have their own.
set_text_domain_dir(XFC_TEXT_DOMAIN, GLib.getenv('XFC_LOCALE_DIR') ?? '/usr/share/locale');
GLib.unsetenv('XFC_LOCALE_DIR');
set_text_domain(XFC_TEXT_DOMAIN);
if (put_shown_language_first()) set_text_domain(XFC_TEXT_DOMAIN); // makes gettext forget what it has looked up
