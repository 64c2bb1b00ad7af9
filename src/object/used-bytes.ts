import System from 'system';

let uncollected = 0;

/** Collects after each 64 MB. The engine does not know the size of a GLib.Bytes, and would let them pile up. */
export function note_used_bytes(size: number): void {
  uncollected += size;
  if (uncollected < 1 << 26) return;
  uncollected = 0;
  System.gc();
}
