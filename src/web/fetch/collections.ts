// What a download needs of the garbage collector.
import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import { make_collections_whole } from '../../gtk/toolkit/whole-collections.js';

/** A download brings on collections, during which an old GJS loses callbacks. A program need not have imported xfc-gjs. */
export function keep_callbacks(): void {
  try {
    make_collections_whole();
  } catch {
    // That takes GTK's typelib, which fetch() can do without.
  }
}

const MEGABYTE = 1 << 20;
let allowance = 8 * MEGABYTE;

/** Collects after so many bytes. The engine does not know the size of a GLib.Bytes, and would let them pile up. */
export function note_streamed(size: number): void {
  allowance -= size;
  if (allowance > 0) return;
  const start = GLib.get_monotonic_time();
  System.gc();
  // A program whose collections take long has fewer of them.
  const ms = (GLib.get_monotonic_time() - start) / 1000;
  allowance = Math.min(Math.max(3 * ms, 8), 32) * MEGABYTE;
}
