import Gtk from 'gi://Gtk?version=4.0';
import { has_text_domain } from '../../i18n/domain.js';
import { shown_language } from '../../i18n/shown-language.js';

const RIGHT_TO_LEFT =
  /^(ar|arc|ary|arz|az_IR|azb|bal|bqi|ckb|dv|fa|glk|he|iw|ks|ku_I[QR]|lrc|mzn|nqo|pa_PK|pnb|prs|ps|sd|sdh|skr|syr|ug|ur|yi)(_|$)|[_@]Arab/;

/** GTK takes the direction from the user's language, in which a program with catalogues may not be. */
export function follow_shown_language(): void {
  // Another direction than GTK's own was set on purpose.
  if (!has_text_domain() || Gtk.Widget.get_default_direction() !== Gtk.get_locale_direction()) return;
  const language = shown_language() ?? '';
  const is_mirrored = RIGHT_TO_LEFT.test(language) && !/@(latin|devanagari)|_Latn/.test(language);
  Gtk.Widget.set_default_direction(is_mirrored ? Gtk.TextDirection.RTL : Gtk.TextDirection.LTR);
}
