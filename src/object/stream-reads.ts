// The bundler calls this for a program that reads a stream in pieces, each of which is a GLib.Bytes.
import Gio from 'gi://Gio?version=2.0';
import type GLib from 'gi://GLib?version=2.0';
import { note_used_bytes } from './used-bytes.js';
import { wrap_function } from './wrap-function.js';

export function mend_stream_reads(): void {
  for (const name of ['read_bytes', 'read_bytes_finish'])
    wrap_function(
      Gio.InputStream.prototype,
      name,
      (read) =>
        function (this: unknown, ...args: unknown[]): GLib.Bytes {
          const bytes = read.apply(this, args) as GLib.Bytes;
          note_used_bytes(bytes.toArray().length); // after get_size(), GJS 1.74 would never free it
          return bytes;
        },
    );
}
