const PLAIN = 'AaCcDdEeGgHhIiKkLlNnOoRrSsTtUuWwYyZz';
const ACCENTED = 'ÅåÇçĎďÉéĜĝĤĥÎîĶķĹĺÑñÖöŔŕŠšŢţÜüŴŵÝýŽž';

/** Placeholders, markup, entities, printf's directives and mnemonics, which must stay as they are. */
const PROTECTED = /(\{\{|\}\}|\{[^{}\s]*\}|<[^<>]*>|&#?\w+;|%[-\d$.]*[a-z]|_.)/iu;

/** Accents `text`, makes it about two fifths longer, and brackets it, so that a clipped end shows. */
export function pseudo(text: string): string {
  const accent = (plain: string): string =>
    plain.replace(/[a-z]/gi, (char) => ACCENTED[PLAIN.indexOf(char)] ?? char);
  const [, before, core = '', after] = /^(\s*)(.*?)(\s*)$/s.exec(text)!;
  const accented = core.split(PROTECTED).map((part, index) => (index % 2 ? part : accent(part)));
  // The padding can wrap, as a longer translation could.
  const padding = '~'.repeat(Math.ceil(core.length * 0.4)).replace(/~{1,6}/g, ' $&');
  return `${before}[${accented.join('')}${padding}]${after}`;
}
