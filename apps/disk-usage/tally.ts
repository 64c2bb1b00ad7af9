import { _, GLib, ngettext } from 'xfc-gjs';
import type { FileEntry, Findings } from './scan.js';

/** What a scan has found so far. */
export class Tally implements Findings {
  private fresh: FileEntry[] = [];
  private count = 0;
  private bytes = 0;
  private skipped = 0;

  found(files: FileEntry[]): void {
    this.fresh.push(...files);
    this.count += files.length;
    for (const { size } of files) this.bytes += size;
  }

  unreadable(): void {
    this.skipped++;
  }

  /** The files that were found since the last call. */
  take(): FileEntry[] {
    return this.fresh.splice(0);
  }

  describe(cancelled: boolean): string {
    const { count, skipped } = this;
    const values = { count: count.toLocaleString(), size: GLib.format_size(this.bytes) };
    return [
      ngettext('{count} file, {size}', '{count} files, {size}', count, values),
      ...(skipped > 0
        ? [ngettext('{skipped} unreadable folder', '{skipped} unreadable folders', skipped, { skipped })]
        : []),
      ...(cancelled ? [_('Cancelled')] : []),
    ].join(' · ');
  }
}
