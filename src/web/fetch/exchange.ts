// One request and its response, without redirects.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import { result_of } from '../../object/async-result.js';
import type { Bytes } from '../bytes.js';
import { check_end } from './body-end.js';
import type { Chunks } from './content.js';
import { decompressed, plan_decoding } from './decompress.js';
import { Download } from './download.js';
import { network_error } from './failure.js';
import type { Headers } from './headers.js';
import { libsoup, type Message } from './soup.js';
import { Upload } from './upload.js';

import { read_headers, read_status_text, write_headers } from './wire-headers.js';

export interface Outgoing {
  url: URL;
  method: string;
  headers: Headers;
  body: GLib.Bytes | Chunks | undefined;
}

export interface Incoming {
  status: number;
  statusText: string;
  headers: Headers;
  body: Chunks;
}

export function exchange(request: Outgoing, signal: AbortSignal | null): Promise<Incoming> {
  return new Promise((resolve, reject) => {
    const cancellable = new Gio.Cancellable();
    const message = message_for(request);
    const upload =
      request.body && !(request.body instanceof GLib.Bytes) ? new Upload(request.body, message) : undefined;
    let body: Chunks | undefined;

    // At once, and not when libsoup has noticed: a look-up of the host's name may keep it.
    const fail = (reason: unknown): void => {
      reject(reason); // eslint-disable-line @typescript-eslint/prefer-promise-reject-errors -- a signal's may be anything
      if (!body) upload?.stop(reason);
      body?.cancel(reason);
      body?.on_abort?.(reason);
      cancellable.cancel();
    };
    const abort = (): void => fail(signal!.reason);

    const run = async (): Promise<void> => {
      if (upload) {
        const header = request.headers.get('content-length');
        const length = header === null ? undefined : Number(header);
        message.set_request_body(null, upload.input, length ?? -1);
        upload.run(length).catch((error: unknown) => body ?? fail(network_error(error)));
      }
      const { input, headers, codings } = await send(message, request.body, cancellable);
      const download = new Download(input, cancellable, (size) => check_end(input, headers, size));
      body = abortable(codings.reduce(decompressed, download), signal);
      resolve({ status: message.status_code, statusText: read_status_text(message), headers, body });
      await download.released;
    };

    signal?.addEventListener('abort', abort);
    void run()
      .catch(fail)
      .finally(() => {
        signal?.removeEventListener('abort', abort);
        upload?.close();
      });
  });
}

function message_for({ url, method, headers, body }: Outgoing): Message {
  const { Soup } = libsoup();
  // From its parts, as GLib's parser would refuse or respell some of what the web's has accepted.
  const { ENCODED_PATH, ENCODED_QUERY, ENCODED_FRAGMENT, SCHEME_NORMALIZE } = GLib.UriFlags;
  const flags = ENCODED_PATH | ENCODED_QUERY | ENCODED_FRAGMENT | SCHEME_NORMALIZE;
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const query = url.search.slice(1) || null;
  const uri = GLib.Uri.build(
    flags,
    url.protocol.slice(0, -1),
    null,
    host,
    Number(url.port || -1),
    url.pathname,
    query,
    null,
  );

  const message = Soup.Message.new_from_uri(method, uri);
  message.add_flags(Soup.MessageFlags.NO_REDIRECT);
  write_headers(message, headers);
  if (body instanceof GLib.Bytes) message.set_request_body_from_bytes(null, body);
  // A stream cannot be sent again if an idle connection turns out to be closed.
  else if (body) message.add_flags(Soup.MessageFlags.NEW_CONNECTION);
  return message;
}

interface Head {
  headers: Headers;
  codings: string[];
}

async function send(
  message: Message,
  body: Outgoing['body'],
  cancellable: Gio.Cancellable,
): Promise<Head & { input: Gio.InputStream }> {
  const { session } = libsoup();
  let head: Head | undefined;
  let refusal: Error | undefined;
  const refuse = (error: Error): void => ((refusal = error), cancellable.cancel());
  const handlers = [
    message.connect('got-headers', () => {
      try {
        head = take_head(message);
      } catch (error) {
        refuse(error as Error);
      }
    }),
    // With HTTP/2, libsoup holds in memory all that a server sends, and waits for ever on a stream that was reset.
    message.connect('network-event', (_message, event, connection) => {
      if (event === Gio.SocketClientEvent.TLS_HANDSHAKING && connection instanceof Gio.TlsConnection)
        connection.set_advertised_protocols(['http/1.1']);
    }),
    // Libsoup starts again for a proxy's password or a stale connection, and then forgets the body.
    message.connect('restarted', () => {
      // On another idle one, libsoup 3.6 may start before it has heard the first try's failure, and end the request twice.
      message.add_flags(libsoup().Soup.MessageFlags.NEW_CONNECTION);
      if (body instanceof GLib.Bytes) message.set_request_body_from_bytes(null, body);
      else if (body) refuse(network_error('The request must be sent again, and its body is a stream.'));
    }),
  ];
  try {
    const input = await result_of((done) =>
      session.send_async(message, GLib.PRIORITY_DEFAULT, cancellable, done),
    ).then((result) => session.send_finish(result));
    return { ...head!, input };
  } catch (error) {
    throw refusal ?? network_error(explained(error, message));
  } finally {
    for (const id of handlers) message.disconnect(id);
  }
}

/** Reads the response's headers, and settles what libsoup does with its body. */
function take_head(message: Message): Head {
  const headers = read_headers(message);
  // Libsoup would go by the last.
  if (new Set(headers.get('content-length')?.split(/, */)).size > 1)
    throw network_error('The response has more than one Content-Length.');
  const { codings, is_brotli } = plan_decoding(headers.get('content-encoding'));
  if (is_brotli) message.get_response_headers().replace('Content-Encoding', 'br');
  else message.get_response_headers().remove('Content-Encoding');
  // Or libsoup reads the whole body first, in the hope of a password. It never has one but a proxy's.
  if (message.status_code === 401) message.disable_feature(libsoup().Soup.AuthManager.$gtype);
  return { headers, codings };
}

/** GIO says only that a certificate is unacceptable, or that there is no TLS. */
function explained(cause: unknown, message: Message): unknown {
  if (!(cause instanceof GLib.Error)) return cause;
  if (cause.matches(Gio.tls_error_quark(), Gio.TlsError.UNAVAILABLE))
    return new Error('HTTPS needs the package glib-networking.', { cause });
  if (!cause.matches(Gio.tls_error_quark(), Gio.TlsError.BAD_CERTIFICATE)) return cause;
  const { UNKNOWN_CA, BAD_IDENTITY, NOT_ACTIVATED, EXPIRED, REVOKED } = Gio.TlsCertificateFlags;
  const faults = [
    [UNKNOWN_CA, 'is not signed by a trusted authority'],
    [BAD_IDENTITY, 'is for another host'],
    [NOT_ACTIVATED, 'is not yet valid'],
    [EXPIRED, 'has expired'],
    [REVOKED, 'is revoked'],
  ] as const;
  const found = faults
    .filter(([flag]) => message.get_tls_peer_certificate_errors() & flag)
    .map(([, text]) => text);
  return found.length > 0 ? new Error(`The server's certificate ${found.join(' and ')}.`, { cause }) : cause;
}

/** An abort also fails a body that has arrived but is not read. No listener is left on the signal for that. */
function abortable(chunks: Chunks, signal: AbortSignal | null): Chunks {
  return {
    async read(): Promise<Bytes | undefined> {
      try {
        const chunk = await chunks.read();
        if (signal?.aborted) throw signal.reason;
        return chunk;
      } catch (error) {
        chunks.cancel(error);
        throw signal?.aborted ? signal.reason : error;
      }
    },
    cancel: (reason) => chunks.cancel(reason),
  };
}
