// The server of the tests of fetch(). It listens on 127.0.0.1, and each one is an origin of its own.
import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { createSecureServer } from 'node:http2';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';

/** `env` for a program that must reach the server whatever proxy the machine has. */
export const without_proxy = (env = process.env) => ({
  ...Object.fromEntries(Object.entries(env).filter(([name]) => !/_proxy$/i.test(name))),
  GIO_USE_PROXY_RESOLVER: 'dummy',
});

/** What /encoded sends. It is long enough for many reads, even when it is compressed. */
const TEXT = Array.from({ length: 20_000 }, (_, line) => `${line} é ${(line * 2654435761) % 1e9}\n`).join('');

const STEPS = {
  gzip: gzipSync,
  deflate: deflateSync,
  raw: deflateRawSync,
  br: (bytes) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } }),
  twice: (bytes) => Buffer.concat([bytes, bytes]),
  padded: (bytes) => Buffer.concat([bytes, Buffer.alloc(9)]),
  half: (bytes) => bytes.subarray(0, bytes.length >> 1),
  damaged: (bytes) => Buffer.from(bytes).fill(255, 100, 200),

  zeros: () => Buffer.alloc(30e6),
  nothing: () => Buffer.alloc(0),
};

const BLOCK = Buffer.alloc(1 << 16, 'x');

function* blocks(size, on_block) {
  for (let sent = 0; sent < size; sent += BLOCK.length) {
    on_block(sent);
    yield BLOCK.subarray(0, size - sent);
  }
}

/** Facts about requests, each of which can be awaited before or after it comes true. */
class Notes {
  #values = new Map();
  #changes = new EventEmitter().setMaxListeners(0);

  set(name, value = true) {
    this.#values.set(name, value);
    this.#changes.emit(name);
  }

  async get(name) {
    if (!this.#values.has(name)) await once(this.#changes, name);
    return this.#values.get(name);
  }
}

/** Each gets the request, the response, the parameters of the query, and the server's notes. */
const ROUTES = {
  /** Tells what it was sent. */
  async echo(request, response, { id }, notes) {
    request.once('data', () => notes.set(`${id} has data`));
    const body = await buffer(request).catch(() => undefined);
    notes.set(`${id} is whole`, body !== undefined);
    if (!body) return;
    const { method, url, headers, httpVersion } = request;
    const text = body.length > 2000 ? createHash('md5').update(body).digest('hex') : body.toString('latin1');
    response.end(
      JSON.stringify({ method, url, headers, httpVersion, body: text, port: request.socket.remotePort }),
    );
  },

  /** Sends the request's body back, with its type. */
  async mirror(request, response) {
    response.setHeader('content-type', request.headers['content-type']).end(await buffer(request));
  },

  /** Answers with `status` and `body`. Each other parameter is a header. */
  async reply(request, response, { status = 200, body = '', ...headers }) {
    await buffer(request).catch(() => {});
    response.writeHead(Number(status), headers).end(body);
  },

  /** Sends `bytes`, a character for each, in place of a response, and closes the connection. */
  raw: (request, _response, { bytes }) => request.socket.end(bytes, 'latin1'),

  hops(_request, response, { left }) {
    response.writeHead(left > 0 ? 302 : 200, { location: `?left=${left - 1}` }).end();
  },

  encoded(_request, response, { coding, steps }) {
    const body = steps.split(',').reduce((bytes, step) => STEPS[step]?.(bytes) ?? bytes, Buffer.from(TEXT));
    response.writeHead(200, { 'content-encoding': coding }).end(body);
  },

  /** Sends `size` bytes, as fast as they are taken. */
  bytes(_request, response, { size, id }, notes) {
    if (size !== 'Infinity') response.setHeader('content-length', size);
    Readable.from(blocks(Number(size), (sent) => notes.set(`${id} has sent`, sent))).pipe(response);
  },

  silent() {},

  /** Breaks off after a first piece. */
  cut: (_request, response) => response.write('first', () => response.destroy()),

  /** Sends the headers and a first piece, and the rest when /tell gives it. */
  async begun(_request, response, { id, status = 200, ...headers }, notes) {
    response.writeHead(Number(status), headers).write('first');
    response.end(await notes.get(`${id} ends`));
  },

  tell: (_request, response, { note, value }, notes) => (notes.set(note, value), response.end()),

  /** Answers when there is such a note, as "ID arrived" or "ID closed" of a request with that `id`. */
  when: async (_request, response, { note }, notes) => response.end(JSON.stringify(await notes.get(note))),
};

/**
 * Starts a server, which the end of the test or suite `t` stops. Gives its origin and its notes.
 *
 * @param tls a key and a certificate, for HTTPS with both HTTP/2 and HTTP/1.1
 */
export async function start_web_server(t, tls) {
  const notes = new Notes();
  const server = tls
    ? createSecureServer({ ...tls, allowHTTP1: true })
    : createServer({ keepAliveTimeout: 0 });
  server.on('request', (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const query = Object.fromEntries(searchParams);
    response.sendDate = false;
    response.on('close', () => notes.set(`${query.id} closed`));
    notes.set(`${query.id} arrived`);
    ROUTES[pathname.split('/')[1]](request, response, query, notes);
  });
  return { origin: `http${tls ? 's' : ''}://127.0.0.1:${await listen(t, server)}`, notes };
}

/** Gives the port of a server of any kind, which the end of `t` stops. */
export async function listen(t, server, port = 0) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  t.after(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return server.address().port;
}
