import GLib from 'gi://GLib?version=2.0';
import { network_error } from './failure.js';

/** Throws unless `bytes` have one of the hashes in `integrity`. Only those of its strongest kind count. */
export function check_integrity(bytes: Uint8Array, integrity: string): void {
  for (const kind of ['SHA512', 'SHA384', 'SHA256'] as const) {
    const hashes = [...integrity.matchAll(new RegExp(`(?<!\\S)${kind}-([\\w+/-]*)`, 'gi'))];
    if (hashes.length === 0) continue;
    const hex = GLib.compute_checksum_for_data(GLib.ChecksumType[kind], bytes)!;
    const digest = Uint8Array.from(hex.match(/../g)!, (pair) => parseInt(pair, 16));
    const actual = GLib.base64_encode(digest).replace(/=+$/, '');
    if (hashes.some(([, hash]) => hash!.replaceAll('-', '+').replaceAll('_', '/') === actual)) return;
    throw network_error('The body does not have the hash that "integrity" names.');
  }
}
