// Random bytes from the kernel. GLib's own generator, which also makes its UUIDs, can be predicted.
import Gio from 'gi://Gio?version=2.0';

const SOURCE = '/dev/urandom';
const MOST_BYTES = 65536;

/** A call into Gio costs as much as this many bytes, and most callers want sixteen. */
const POOL_SIZE = 4096;

let stream: Gio.InputStream | undefined;
let pool: Uint8Array = new Uint8Array();

function fill(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) {
    if (pool.length === 0) pool = read_pool();
    const part = pool.subarray(0, bytes.length - at);
    bytes.set(part, at);
    part.fill(0);
    pool = pool.subarray(part.length);
    at += part.length;
  }
}

function read_pool(): Uint8Array {
  try {
    stream ??= Gio.Vfs.get_local().get_file_for_path(SOURCE).read(null);
    const bytes = stream.read_bytes(POOL_SIZE, null).toArray();
    if (bytes.length === 0) throw new Error('It is empty.');
    return bytes.slice();
  } catch (cause) {
    throw new Error(`There are no secure random numbers, since ${SOURCE} cannot be read.`, { cause });
  }
}

export const crypto = {
  getRandomValues<T extends ArrayBufferView>(array: T): T {
    if (!ArrayBuffer.isView(array) || !/Int|Uint/.test(Object.prototype.toString.call(array)))
      throw new DOMException('getRandomValues() needs a typed array of integers.', 'TypeMismatchError');
    if (array.byteLength > MOST_BYTES)
      throw new DOMException(
        `getRandomValues() gives at most ${MOST_BYTES} bytes at a time.`,
        'QuotaExceededError',
      );
    fill(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    return array;
  },

  randomUUID(): string {
    const bytes = new Uint8Array(16);
    fill(bytes);
    bytes[6] = (bytes[6]! & 0x0f) | 0x40; // version 4
    bytes[8] = (bytes[8]! & 0x3f) | 0x80; // the variant of RFC 9562
    const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
    return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  },

  [Symbol.toStringTag]: 'Crypto',
};
