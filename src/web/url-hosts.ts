// Unicode's tables for host names are five times the size of the URL parser, and most hosts do not need them.
import * as idna from './url-idna.js';

const NEEDS_TABLES = /[^ -~]|(^|\.)xn--/i;

export function toASCII(host: string, options: object): string | null {
  return NEEDS_TABLES.test(host) ? idna.to_ascii(host, options) : host.toLowerCase();
}
