// The standard's own reference implementation. The bundler gives it url-hosts.ts in the place of tr46.
// @ts-expect-error -- it has no typings, and programs have those of types/url.d.ts
export { URL, URLSearchParams } from 'whatwg-url';
