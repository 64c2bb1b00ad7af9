// The standard's own reference implementation. The bundler gives it url-hosts.ts and url-text.ts.
// Its version is the last that agrees with Node 20: later ones escape more in a path.
// @ts-expect-error -- it has no typings, and programs have those of types/url.d.ts
export { URL, URLSearchParams } from 'whatwg-url';
