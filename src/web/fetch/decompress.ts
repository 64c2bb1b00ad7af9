// Libsoup's own decoder takes a gzip body that stops short, or the first of its members, for the whole.
import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import type { Bytes } from '../bytes.js';
import type { Chunks } from './content.js';
import { network_error } from './failure.js';

/** How much is inflated at a time. It may grow a thousandfold. */
const STEP = 1 << 14;

/** After so much output, the main loop gets a turn. */
const TURN = 1 << 20;

/** A header with more is an attack: each of them multiplies that growth. */
const MAX_CODINGS = 5;

/** Splits a Content-Encoding into the codings to undo here, outermost first, and whether libsoup first undoes brotli. */
export function plan_decoding(header: string | null): { codings: string[]; is_brotli: boolean } {
  const all = (header?.toLowerCase().match(/[^\s,]+/g) ?? [])
    .filter((coding) => coding !== 'identity')
    .reverse();
  if (all.length > MAX_CODINGS)
    throw network_error(`The response has more than ${MAX_CODINGS} content codings.`);
  if (!all.every((coding) => /^(gzip|x-gzip|deflate|br)$/.test(coding)))
    return { codings: [], is_brotli: false };
  if (all.includes('br', 1)) throw network_error(`The Content-Encoding "${header}" is not supported.`);
  return { codings: all.filter((coding) => coding !== 'br'), is_brotli: all[0] === 'br' };
}

export function decompressed(source: Chunks, coding: string): Chunks {
  const chunks = inflate(source, coding);
  return { read: async () => (await chunks.next()).value, cancel: (reason) => source.cancel(reason) };
}

async function* inflate(source: Chunks, coding: string): AsyncGenerator<Bytes, undefined> {
  const output: Bytes[] = [];
  let member: Gio.OutputStream | undefined;
  let is_over = false;
  let in_this_turn = 0;
  try {
    for (let chunk; (chunk = await source.read());)
      while (chunk.length > 0 && !is_over) {
        member ??= inflater(format_of(coding, chunk[0]!), output);
        const taken = offer(member, chunk.subarray(0, STEP));
        chunk = chunk.subarray(taken);
        // It takes nothing once it has ended. Another member of a gzip file may follow, or else padding.
        if (taken === 0) {
          member.close(null);
          member = undefined;
          is_over = coding === 'deflate' || chunk[0] === 0;
        }
        for (const part of output.splice(0)) {
          yield part;
          in_this_turn += part.length;
        }
        if (in_this_turn < TURN) continue;
        await next_turn();
        in_this_turn = 0;
      }
    member?.close(null);
    yield* output;
  } catch (cause) {
    if (!(cause instanceof GLib.Error)) throw cause;
    const is_short = cause.matches(Gio.io_error_quark(), Gio.IOErrorEnum.PARTIAL_INPUT);
    throw network_error(
      new Error(`The ${coding} data ${is_short ? 'stops short' : 'is damaged'}.`, { cause }),
      'terminated',
    );
  }
}

const next_turn = (): Promise<void> =>
  new Promise((resolve) => GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => (resolve(), GLib.SOURCE_REMOVE)));

/** How many of `bytes` it has taken. */
function offer(member: Gio.OutputStream, bytes: Bytes): number {
  try {
    const taken = member.write(bytes, null);
    // Output that is left in a stream that is dropped would be written during a collection, when JavaScript cannot run.
    member.flush(null);
    return taken;
  } catch (error) {
    // This is how a newer GLib says that it has ended.
    if (error instanceof GLib.Error && error.matches(Gio.io_error_quark(), Gio.IOErrorEnum.MESSAGE_TOO_LARGE))
      return 0;
    throw error;
  }
}

function format_of(coding: string, first_byte: number): Gio.ZlibCompressorFormat {
  const { GZIP, RAW, ZLIB } = Gio.ZlibCompressorFormat;
  // Servers send "deflate" both with and without zlib's header.
  return coding !== 'deflate' ? GZIP : (first_byte & 0x0f) === 8 ? ZLIB : RAW;
}

let Collector: (new () => Gio.OutputStream & { output: Bytes[] }) | undefined;

/** A stream that appends to `output` what it inflates. It works in memory, so its calls do not wait. */
function inflater(format: Gio.ZlibCompressorFormat, output: Bytes[]): Gio.OutputStream {
  Collector ??= GObject.registerClass(
    { GTypeName: 'XfcInflatedBytes' },
    class extends Gio.OutputStream {
      declare output: Bytes[];

      override vfunc_write_fn(bytes: Bytes): number {
        this.output.push(bytes);
        return bytes.length;
      }
    },
  );
  const base_stream = Object.assign(new Collector(), { output });
  return new Gio.ConverterOutputStream({ base_stream, converter: Gio.ZlibDecompressor.new(format) });
}
