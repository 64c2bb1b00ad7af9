// C's printf, for String.format(). GJS's own format() has few of its conversions, and no flags.

const CONVERSION = /%([-+ 0#]*)(\*|\d*)(?:\.(\*|\d*))?(?:hh?|ll?|[Ljzt])?(.?)/gs;

interface Style {
  flags: string;
  precision: number | undefined;
}

/** A value as text: what comes before any padding with zeros, and the rest. */
type Parts = [head: string, body: string];

export function format(template: string, ...values: unknown[]): string {
  if (typeof template !== 'string')
    throw new TypeError(
      `String.format() needs a text with conversions such as %d first, not ${String(template)}.`,
    );
  const refuse = (trouble: string): never => {
    throw new TypeError(`String.format(${JSON.stringify(template)}) ${trouble}`);
  };
  const next = (): unknown =>
    values.length > 0 ? values.shift() : refuse('has too few values. Give one for each conversion.');
  const next_number = (conversion: string): number | bigint => {
    const value = next();
    if (typeof value === 'number' || typeof value === 'bigint') return value;
    if (typeof value === 'boolean') return Number(value);
    return refuse(`needs a number for ${conversion}, not ${String(value)}. Write %s for anything else.`);
  };

  function convert(
    whole: string,
    flags: string,
    wide: string,
    precise: string | undefined,
    kind: string,
  ): string {
    if (kind === '%') return '%';
    if (!/[diuxXocsfFeEgG]/.test(kind)) refuse(`has no conversion ${whole}. Write %% for a per cent sign.`);
    const width = Number(wide === '*' ? next_number(whole) : wide);
    const digits = Number(precise === '*' ? next_number(whole) : precise);
    const style = { flags, precision: digits >= 0 ? Math.trunc(digits) : undefined };

    let parts: Parts;
    let has_zeros = false;
    if (kind === 's') parts = ['', [...String(next())].slice(0, style.precision).join('')];
    else if (kind === 'c') parts = ['', character(next())];
    else {
      const value = next_number(whole);
      const is_finite = Number.isFinite(Number(value));
      const is_whole = is_finite && /[diuxo]/i.test(kind);
      parts = is_whole
        ? integer(value, kind.toLowerCase(), style)
        : real(Number(value), kind.toLowerCase(), style);
      if (kind < 'a') parts = [parts[0].toUpperCase(), parts[1].toUpperCase()];
      has_zeros = flags.includes('0') && is_finite && !(is_whole && style.precision !== undefined);
    }

    const [head, body] = parts;
    const room = Math.max(0, Math.abs(width) - [...head, ...body].length);
    if (flags.includes('-') || width < 0) return head + body + ' '.repeat(room);
    return has_zeros ? head + '0'.repeat(room) + body : ' '.repeat(room) + head + body;
  }
  return template.replace(CONVERSION, convert);
}

const character = (value: unknown): string =>
  typeof value === 'number' ? String.fromCodePoint(value) : String(value);

const sign_of = (is_negative: boolean, flags: string): string =>
  is_negative ? '-' : (['+', ' '].find((sign) => flags.includes(sign)) ?? '');

function integer(given: number | bigint, kind: string, { flags, precision = 1 }: Style): Parts {
  let value = typeof given === 'bigint' ? given : BigInt(Math.trunc(given));
  const is_signed = kind === 'd' || kind === 'i';
  if (!is_signed && value < 0n) value = BigInt.asUintN(value < -(2n ** 31n) ? 64 : 32, value);
  const radix = { x: 16, o: 8 }[kind] ?? 10;
  const body = (value === 0n ? '' : (value < 0n ? -value : value).toString(radix)).padStart(precision, '0');
  if (is_signed) return [sign_of(value < 0n, flags), body];
  if (!flags.includes('#') || kind === 'u') return ['', body];
  return kind === 'o' ? ['', body.replace(/^0?/, '0')] : [value === 0n ? '' : '0x', body];
}

function real(value: number, kind: string, { flags, precision = 6 }: Style): Parts {
  const sign = sign_of(value < 0 || Object.is(value, -0), flags);
  const size = Math.abs(value);
  if (!Number.isFinite(size)) return [sign, size ? 'inf' : 'nan'];

  let body =
    kind === 'f' ? fixed(size, precision) : scientific(size, kind === 'e' ? precision : (precision || 1) - 1);
  if (kind === 'g') {
    const [digits, exponent] = [precision || 1, Number(body.split('e')[1])];
    if (exponent >= -4 && exponent < digits) body = fixed(size, digits - 1 - exponent);
    if (!flags.includes('#')) body = body.replace(/(\.\d*?)0*(?=e|$)/, '$1');
  }
  return [sign, flags.includes('#') ? body : body.replace(/\.(?!\d)/, '')];
}

/** The digits of `size` times ten to `places`. Not by toFixed(), which rounds a half up, and C to the even digit. */
function scaled(size: number, places: number): string {
  let [top, bottom] = [size, 1n];
  for (; !Number.isInteger(top); top *= 2) bottom *= 2n;
  const power = 10n ** BigInt(Math.abs(places));
  const [above, below] = places < 0 ? [BigInt(top), bottom * power] : [BigInt(top) * power, bottom];
  const [whole, twice_rest] = [above / below, 2n * (above % below)];
  return String(twice_rest > below || (twice_rest === below && whole % 2n === 1n) ? whole + 1n : whole);
}

function fixed(size: number, places: number): string {
  const digits = scaled(size, places).padStart(places + 1, '0');
  return `${digits.slice(0, digits.length - places)}.${digits.slice(digits.length - places)}`;
}

function scientific(size: number, places: number): string {
  let exponent = Number(size.toExponential(40).split('e')[1]);
  if (scaled(size, places - exponent).length > places + 1) exponent++;
  const digits = scaled(size, places - exponent).padEnd(places + 1, '0');
  const power = `${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return `${digits[0]}.${digits.slice(1)}e${power}`;
}
