/** Offsets of the zones that feeds use and JavaScript does not know. */
const ZONES: Record<string, string> = {
  AEDT: '+1100',
  AEST: '+1000',
  BST: '+0100',
  CEST: '+0200',
  CET: '+0100',
  EEST: '+0300',
  EET: '+0200',
  JST: '+0900',
  MSK: '+0300',
};

/** A date of RSS or Atom, in milliseconds since 1970. An unknown zone counts as UTC, which is some hours out at worst. */
export function time_of(date = ''): number | null {
  const with_offset = date.replace(/(?<= )[A-Z]{1,5}$/, (zone) => ZONES[zone] ?? '+0000');
  return [date, with_offset].map(Date.parse).find(Number.isFinite) ?? null;
}
