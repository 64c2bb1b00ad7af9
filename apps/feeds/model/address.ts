/** The http or https URL that `link` stands for, or null. Nothing else is ever fetched or opened. */
export function web_url(link: string | undefined, base?: string): string | null {
  if (!link || !URL.canParse(link, base)) return null;
  const { protocol, href } = new URL(link, base);
  return protocol === 'http:' || protocol === 'https:' ? href : null;
}

/** The URL of a feed, from an address as people type it or as web pages link to it. */
export function feed_url(address: string): string | null {
  const text = address
    .trim()
    .replace(/^feed:(?=https?:)/i, '')
    .replace(/^feed:/i, 'http:')
    .replace(/#.*/s, '');
  const lacks_scheme = /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?([/?]|$)/u.test(text);
  return web_url(lacks_scheme ? `https://${text}` : text);
}

/** Tells a feed from others of its host. The query is left out, as it may hold a secret. */
export function short_address(url: string): string {
  const { host, pathname } = new URL(url);
  return host + pathname.replace(/\/$/, '');
}
