// Translation sites name languages as the web does, as in zh-Hans or sr_Latn. gettext looks only for a locale's name.
import { existsSync, readdirSync } from 'node:fs';

/** The sources of all locales that glibc can generate. */
const LOCALES = '/usr/share/i18n/locales';

const MODIFIERS: Partial<Record<string, string>> = { Latn: 'latin', Cyrl: 'cyrillic', Deva: 'devanagari' };

export const is_language_code = (name: string): boolean =>
  name.length < 100 && /^[a-z]{2,3}(_[A-Z][A-Za-z]+|_\d{3})*(@[A-Za-z]+)?$/.test(name);

/** Says so if no locale would load the catalogue of `language`. */
export function warn_if_unreachable(language: string): void {
  // Those such as en@quot are meant to be chosen by LANGUAGE.
  if (language.startsWith('en@') || is_loaded(language)) return;
  const usual = usual_name(language);
  const cure = usual
    ? `Name it ${usual}, there and in po/LINGUAS.`
    : `Only users who set LANGUAGE=${language} will see it.`;
  console.error(`po/${language}.po: No locale loads a catalogue of this name. ${cure}`);
}

/** The name under which locales load the language that the web calls `name`, if they do. */
export function usual_name(name: string): string | undefined {
  const tag = parse_tag(name);
  if (!tag) return undefined;
  const { script, region } = tag;
  const language = tag.language === 'no' ? 'nb' : tag.language;
  const country = /^[A-Z]{2}$/.test(region ?? '') ? `_${region}` : '';
  const variant = tag.baseName.endsWith('-valencia') ? '@valencia' : '';
  const is_usual_script = !script || script === new Intl.Locale(language).maximize().script;
  const modifier = is_usual_script ? variant : `@${MODIFIERS[script] ?? script}`;
  const likely = tag.maximize();
  const candidates = [
    ...(language === 'zh' ? [`zh_${likely.region}`, likely.script === 'Hant' ? 'zh_TW' : 'zh_CN'] : []),
    language + country + modifier,
    language + modifier,
    // As for Punjabi in Arabic letters, which is pa_PK.
    ...(likely.region === new Intl.Locale(language).maximize().region
      ? []
      : [`${language}_${likely.region}`]),
  ];
  return candidates.find(is_loaded);
}

function parse_tag(name: string): Intl.Locale | undefined {
  const tag = name
    .replace(/\.[\w-]*/, '') // a charset
    .replace(/-r(?=[A-Z]{2}$)/, '-') // Android's mark of a region
    .replace(/^([a-z]+)(.*)@([A-Z][a-z]{3})$/, '$1-$3$2')
    .replace(/[_@]/g, '-');
  try {
    const locale = name.length < 40 ? new Intl.Locale(tag) : undefined;
    return locale && /^[a-z]{2,3}$/.test(locale.language ?? '') ? locale : undefined;
  } catch {
    return undefined;
  }
}

/** Where the system has no list of its locales, the form of the name must tell. */
function is_loaded(name: string): boolean {
  if (!/^[a-z]{2,3}(_[A-Z]{2})?(@[a-z]+)?$/.test(name)) return false;
  const locales = existsSync(`${LOCALES}/de_DE`) ? readdirSync(LOCALES) : undefined;
  return locales?.some((locale) => names_tried_by(locale).includes(name)) ?? true;
}

function names_tried_by(locale: string): string[] {
  const without_country = locale.replace(/_[A-Z]+/, '');
  return [locale, without_country].flatMap((name) => [name, name.replace(/@.*/, '')]);
}
