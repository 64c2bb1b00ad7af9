import Pango from 'gi://Pango?version=1.0';

/** CSS's words, in the order of Pango's enums. */
const STYLES = 'normal oblique italic';
const STRETCHES =
  'ultra-condensed extra-condensed condensed semi-condensed normal semi-expanded expanded extra-expanded ultra-expanded';
const VARIANTS = 'normal small-caps all-small-caps petite-caps all-petite-caps unicase titling-caps';

/** The CSS declarations for what `font` sets. The rest stays the theme's. */
export function font_css(font: Pango.FontDescription | string): string {
  if (typeof font === 'string') return font_css(Pango.FontDescription.from_string(font));
  if (!(font instanceof Pango.FontDescription))
    throw new TypeError(
      `The font must be a Pango.FontDescription, a name such as "Serif 12", or null, not ${String(font)}.`,
    );

  const { FAMILY, SIZE, WEIGHT, STYLE, STRETCH, VARIANT } = Pango.FontMask;
  const families = (font.get_family() ?? '').split(',').map((name) => name.trim());
  const size = font.get_size() / Pango.SCALE;
  const declarations: [Pango.FontMask, string, string | number | false | undefined][] = [
    [FAMILY, 'family', families.filter(Boolean).map(quoted).join()],
    [SIZE, 'size', size > 0 && `${size}${font.get_size_is_absolute() ? 'px' : 'pt'}`],
    [WEIGHT, 'weight', font.get_weight()],
    [STYLE, 'style', STYLES.split(' ')[font.get_style()]],
    [STRETCH, 'stretch', STRETCHES.split(' ')[font.get_stretch()]],
    [VARIANT, 'variant-caps', VARIANTS.split(' ')[font.get_variant()]],
  ];
  return declarations
    .filter(([field, , value]) => value && font.get_set_fields() & field)
    .map(([, name, value]) => `font-${name}:${value};`)
    .join('');
}

/** A CSS string. A name may come from a user's file, and must not end the rule. */
function quoted(name: string): string {
  return `"${name.replace(/[^\w ]/gu, (character) => `\\${character.codePointAt(0)!.toString(16)} `)}"`;
}
