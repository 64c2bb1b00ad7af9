// Loads libsoup. What is used of it is declared here, so that a project needs no GIR file for it.
import gi from 'gi';
import type Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import type GObject from 'gi://GObject?version=2.0';
import { from_utf8 } from '../bytes.js';
import { keep_callbacks } from './collections.js';
import { network_error } from './failure.js';

export interface MessageHeaders {
  append(name: string, value: string): void;
  replace(name: string, value: string): void;
  remove(name: string): void;
}

export interface Message {
  readonly status_code: number;
  add_flags(flags: number): void;
  connect(signal: 'got-headers' | 'restarted', handler: (message: Message) => void): number;
  connect(
    signal: 'network-event',
    handler: (message: Message, event: Gio.SocketClientEvent, connection: Gio.IOStream | null) => void,
  ): number;
  disconnect(id: number): void;
  disable_feature(type: GObject.GType): void;

  get_reason_phrase(): string | null;
  get_request_headers(): MessageHeaders;
  get_response_headers(): MessageHeaders;
  get_tls_peer_certificate_errors(): Gio.TlsCertificateFlags;
  get_uri(): GLib.Uri;
  set_uri(uri: GLib.Uri): void;
  set_request_body(type: null, stream: Gio.InputStream, length: number): void;
  set_request_body_from_bytes(type: null, bytes: GLib.Bytes): void;
}

interface Session {
  connect(signal: 'request-queued', handler: (session: Session, message: Message) => void): number;
  send_async(
    message: Message,
    priority: number,
    cancellable: Gio.Cancellable,
    callback: Gio.AsyncReadyCallback,
  ): void;
  send_finish(result: Gio.AsyncResult): Gio.InputStream;
}

interface Multipart {
  append_part(headers: MessageHeaders, body: GLib.Bytes): void;
  to_message(headers: MessageHeaders): GLib.Bytes;
}

interface Library {
  AuthManager: { $gtype: GObject.GType };

  Message: { new_from_uri(method: string, uri: GLib.Uri): Message };
  MessageFlags: Record<'NO_REDIRECT' | 'NEW_CONNECTION', number>;
  MessageHeaders: { new: (type: number) => MessageHeaders };
  MessageHeadersType: Record<'MULTIPART', number>;
  Multipart: { new: (type: string) => Multipart };
  Session: new (properties: Record<string, number>) => Session;
}

/** Further requests wait for one of these. A process commonly may have 1,024 files open. */
export const MAX_CONNECTIONS = 256;

/** How long a server may be silent, and a program may leave a body unread, in seconds. */
export const PATIENCE = 300;

let loaded: { Soup: Library; session: Session } | undefined;

export function libsoup(): NonNullable<typeof loaded> {
  if (loaded) return loaded;
  const Soup = load();
  keep_callbacks();
  const limits = { max_conns: MAX_CONNECTIONS, max_conns_per_host: MAX_CONNECTIONS, timeout: PATIENCE };
  const session = new Soup.Session(limits);
  session.connect('request-queued', (_session, message) => keep_address(message));
  return (loaded = { Soup, session });
}

// When libsoup takes a password from a proxy's URL, it puts that URL in the place of the message's. So too for a CONNECT.
function keep_address(message: Message): void {
  const uri = message.get_uri();
  message.connect('restarted', (restarted) => restarted.set_uri(uri));
}

function load(): Library {
  if (has_libsoup_2())
    throw network_error(
      'fetch() needs libsoup 3, which cannot share a process with the libsoup 2 that this program has loaded.',
    );
  try {
    return gi.require('Soup', '3.0') as Library;
  } catch (cause) {
    const advice = 'Install gir1.2-soup-3.0 (Debian), libsoup3 (Fedora) or libsoup3 (Arch).';
    throw network_error(new Error(`fetch() needs the library Soup-3.0. ${advice}`, { cause }));
  }
}

// Libsoup 3 aborts when it finds the other, which a C library may have brought in without its typelib.
function has_libsoup_2(): boolean {
  const maps = '/proc/self/maps';
  return (
    GLib.file_test(maps, GLib.FileTest.EXISTS) &&
    from_utf8(GLib.file_get_contents(maps)[1]).includes('/libsoup-2.4.so')
  );
}
