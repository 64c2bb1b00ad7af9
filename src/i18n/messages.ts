import GLib from 'gi://GLib?version=2.0';
import { fill, names_in, type Values } from './placeholders.js';

/**
 * Translates `message`, and fills in its placeholders.
 *
 * @example _('Could not open {name}', { name });
 */
export function _<M extends string>(message: M, ...[values]: Values<M>): string {
  return fill(translate(null, message), values);
}

/** A text that `N_()` has marked. Declare a variable with this type, and `xfc pot` lets it be passed to `_()`. */
export type Msgid = string;

/**
 * Marks `message` for translators and returns it as it is, for a later `_()`.
 *
 * @example const DAYS = [N_('Monday'), N_('Tuesday')];
 */
export function N_<M extends string>(message: M): M {
  return message;
}

/**
 * As `_()`, for a message that needs its `context` to be told from another with the same text.
 *
 * @example C_('verb', 'Open');
 */
export function C_<M extends string>(context: string, message: M, ...[values]: Values<M>): string {
  return fill(
    checked(
      ask(() => GLib.dpgettext2(null, context, message)),
      message,
    ),
    values,
  );
}

/**
 * As `_()`, in the plural form that the language has for `count`.
 *
 * @example ngettext('{count} file', '{count} files', count, { count });
 */
export function ngettext<One extends string, Many extends string>(
  one: One,
  many: Many,
  count: number,
  ...[values]: Values<One | Many>
): string {
  const whole = plural_count(count);
  const original = whole === 1 ? one : many;
  const translation = (one && ask(() => GLib.dngettext(null, one, many, whole))) || original;
  // A form may leave out a placeholder, as "one file" leaves out the number.
  const known = names_in(`${one} ${many}`);
  const is_sound = known.size === 0 || [...names_in(translation)].every((name) => known.has(name));
  return fill(is_sound ? translation : original, values);
}

/** The translation of `message` in a domain, or with null in the program's. */
export function translate(domain: string | null, message: string): string {
  // The translation of '' is the catalogue's header.
  return (
    message &&
    checked(
      ask(() => GLib.dgettext(domain, message)),
      message,
    )
  );
}

let latest: [translation: string, original: string] | undefined;

/** What `text` was translated from, if it is the latest translation. Otherwise it is `text`. */
export function original_of(text: string): string {
  return latest?.[0] === text ? latest[1] : text;
}

/** GJS throws at a translation that is not valid UTF-8. */
function ask(look_up: () => string): string {
  try {
    return look_up();
  } catch {
    return '';
  }
}

/** A translation with other placeholders than the original's would lose a value, or show a name. With none, braces are text. */
function checked(translation: string, original: string): string {
  latest = [translation, original];
  if (translation === original || translation === '') return original;
  const [theirs, ours] = [names_in(translation), names_in(original)];
  const is_sound = theirs.size === ours.size && [...ours].every((name) => theirs.has(name));
  return is_sound || ours.size === 0 ? translation : original;
}

/** gettext counts in whole numbers of 32 bits. Its rules look no further than the last six digits. */
function plural_count(count: number): number {
  const size = Math.abs(count);
  if (!Number.isInteger(size)) return 2;
  return size > 1e9 ? 1e6 + (size % 1e6) : size;
}
