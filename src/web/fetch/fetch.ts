import GLib from 'gi://GLib?version=2.0';
import { from_byte_string, from_utf8 } from '../bytes.js';
import { content_of } from './body.js';
import { Content } from './content.js';
import { read_data_url } from './data-url.js';
import { exchange, type Incoming, type Outgoing } from './exchange.js';
import { network_error } from './failure.js';
import { Headers } from './headers.js';
import { check_integrity } from './integrity.js';
import { given_signal_of, Request } from './request.js';
import { EMPTY_STATUSES, make_response, REDIRECT_STATUSES, type Response } from './response.js';
import { has_bad_port, has_credentials, is_http, without_fragment } from './urls.js';

const MAX_REDIRECTS = 20;
const CREDENTIALS = ['authorization', 'cookie', 'proxy-authorization'];
const BODY_HEADERS = ['encoding', 'language', 'length', 'location', 'type'].map((name) => `content-${name}`);
const CONDITIONS = ['match', 'modified-since', 'none-match', 'range', 'unmodified-since'].map(
  (name) => `if-${name}`,
);

export async function fetch(input: unknown, init?: RequestInit): Promise<Response> {
  const request = new Request(input, init);
  const signal = given_signal_of(request);
  const content = content_of(request);
  const body = content?.whole ? new GLib.Bytes(await content.take_bytes()) : content?.take_chunks();
  try {
    if (signal?.aborted) throw signal.reason;
    const url = new URL(request.url);
    const response =
      url.protocol === 'data:'
        ? data_response(url, request.method)
        : await follow({ url, method: request.method, headers: headers_for(request, body), body }, request);
    if (request.integrity) check_integrity(await response.clone().bytes(), request.integrity);
    return response;
  } catch (error) {
    if (!(body instanceof GLib.Bytes)) body?.cancel(error);
    throw error;
  }
}

function data_response(url: URL, method: string): Response {
  const { type, bytes } = read_data_url(url);
  const content = method === 'HEAD' ? undefined : new Content(new Blob([bytes]));
  const facts = { type: 'basic', url: without_fragment(url), statusText: 'OK' } as const;
  return make_response(facts, new Headers({ 'content-type': type }), content);
}

/** The request's own headers, and those that Node adds. Libsoup adds Accept-Encoding, by what it can decode. */
function headers_for(request: Request, body: Outgoing['body']): Headers {
  const headers = new Headers(request.headers);
  const offer = (name: string, value: string): void => void (headers.has(name) || headers.set(name, value));
  offer('accept', '*/*');
  offer('accept-language', '*');
  offer('sec-fetch-mode', request.mode);
  offer('user-agent', 'xfc-gjs');
  if (headers.has('range')) offer('accept-encoding', 'identity');

  const is_conditional = request.cache === 'default' && CONDITIONS.some((name) => headers.has(name));
  if (request.cache === 'no-cache') offer('cache-control', 'max-age=0');
  if (is_conditional || request.cache === 'no-store' || request.cache === 'reload')
    for (const name of ['pragma', 'cache-control']) offer(name, 'no-cache');

  const promised = headers.get('content-length');
  if (
    promised !== null &&
    (!/^\d+$/.test(promised) || (body instanceof GLib.Bytes && body.toArray().length !== Number(promised)))
  )
    throw network_error(`The body's length is not the ${promised} that Content-Length says.`);
  if (!body) headers.delete('content-length');
  if (!body && /^(PATCH|POST|PUT)$/.test(request.method)) headers.set('content-length', '0');
  return headers;
}

async function follow(outgoing: Outgoing, request: Request): Promise<Response> {
  const signal = given_signal_of(request);
  for (let redirects = 0; ; redirects++) {
    const { url, method } = outgoing;
    if (signal?.aborted) throw signal.reason;
    if (!is_http(url))
      throw network_error(`Only http:, https: and data: URLs can be fetched, and not ${url.protocol}`);
    if (has_bad_port(url))
      throw network_error(`The port ${url.port} is blocked, as it belongs to another protocol.`);

    const incoming = await exchange(outgoing, signal);
    const { status, statusText, headers, body } = incoming;
    const is_redirect = REDIRECT_STATUSES.includes(status) && request.redirect !== 'manual';
    if (status === 407 || (is_redirect && request.redirect === 'error')) {
      body.cancel(undefined);
      throw network_error(
        is_redirect ? 'The server redirects, and "redirect" is "error".' : 'The proxy asks for a password.',
      );
    }
    if (is_redirect && headers.has('location')) {
      // An empty body ends by itself, and leaves its connection open for the next request.
      if (headers.get('content-length') !== '0') body.cancel(undefined);
      if (redirects === MAX_REDIRECTS)
        throw network_error(`There were more than ${MAX_REDIRECTS} redirects.`);
      outgoing = redirected(outgoing, incoming);
      continue;
    }

    const is_empty = method === 'HEAD' || EMPTY_STATUSES.includes(status);
    const facts = {
      type: 'basic',
      url: without_fragment(url),
      redirected: redirects > 0,
      status,
      statusText,
    } as const;
    return make_response(facts, headers, is_empty ? undefined : new Content(body));
  }
}

/** The request that a redirect asks for. */
function redirected(last: Outgoing, { status, headers }: Incoming): Outgoing {
  const next = {
    ...last,
    url: target_of(headers.get('location')!, last.url),
    headers: new Headers(last.headers),
  };
  if (status !== 303 && last.body && !(last.body instanceof GLib.Bytes))
    throw network_error('The server redirects, and a body that is a stream cannot be sent again.');
  if (next.url.origin !== last.url.origin) for (const name of CREDENTIALS) next.headers.delete(name);

  const becomes_get =
    status === 303 ? !/^(GET|HEAD)$/.test(last.method) : status < 303 && last.method === 'POST';
  if (!becomes_get) return next;
  for (const name of BODY_HEADERS) next.headers.delete(name);
  return { ...next, method: 'GET', body: undefined };
}

function target_of(location: string, base: URL): URL {
  let url: URL;
  try {
    url = new URL(from_utf8(from_byte_string(location)), base);
  } catch {
    throw network_error(`The server redirects to "${location}", which is no URL.`);
  }
  if (!is_http(url))
    throw network_error(`The server redirects to a ${url.protocol} URL, and not to http: or https:.`);
  if (has_credentials(url)) throw network_error('The server redirects to a URL that includes credentials.');
  return url;
}
