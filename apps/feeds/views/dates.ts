const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const BOTH = new Intl.DateTimeFormat(undefined, { dateStyle: 'long', timeStyle: 'short' });

/** The time if it is today, or else the day. */
export function short_date(date: number): string {
  return (new Date(date).toDateString() === new Date().toDateString() ? TIME : DAY).format(date);
}

export function long_date(date: number): string {
  return BOTH.format(date);
}
