import { G, sigc, type Gio } from 'xfc-gjs';
import { length_of } from './characters.js';
import type { Origin } from './files/draft-format.js';
import { name_of } from './files/names.js';
import type { Orphan } from './files/orphans.js';
import { CHUNK, type Progress } from './files/progress.js';
import { inspect, read_file, stamp_of } from './files/read.js';
import { decode, encode, PLAIN, type Format } from './files/text-format.js';
import { write_file, type Consent } from './files/write.js';
import { TextBuffer } from './text-buffer.js';

/** GTK lays out a line as a whole. A longer one takes it seconds, and from about twice this it draws nonsense. */
export const MAX_LINE_LENGTH = 100_000;

/** A text as it was at some time, with its length in characters. */
interface Version {
  text: string;
  length: number;
}

/** A text, and the file that it belongs to. It is modified unless that file holds it, as last read or saved. */
export class Document extends TextBuffer {
  /** Emitted after a save, and when the file has gone or come back. */
  readonly file_signal = sigc.signal();
  file: Gio.File | null = null;
  format = PLAIN;
  /** The stamp of the file as it was last read or written. */
  stamp: string | null = null;
  /** Where its draft is, while it has one. */
  draft_file: Gio.File | null = null;
  /** Whether the file was missing at the last look. */
  is_file_gone = false;
  /** Null for a restored text whose file has changed since. */
  private saved: Version | null = { text: '', length: 0 };
  /** What the last save took, which may still be on its way to the disk. */
  private last_save: Version | null = null;

  /** Makes a document of the `bytes` of `file`. With null for those, the file is yet to be made. */
  static async load(
    file: Gio.File,
    bytes: Uint8Array | null,
    progress: Progress,
    encoding?: string,
  ): Promise<Document> {
    const { text, format } = decode(bytes ?? new Uint8Array(), encoding);
    const document = await Document.with_text(text, progress);
    document.settle(file, format, bytes && stamp_of(bytes), { text, length: document.get_char_count() });
    return document;
  }

  /** Makes a document as it was when its draft was written. */
  static async restore(orphan: Orphan, progress: Progress): Promise<Document> {
    const document = await Document.with_text(orphan.text, progress);
    document.settle(orphan.file, orphan.format, orphan.stamp, await saved_version_of(orphan));
    document.draft_file = orphan.draft_file;
    return document;
  }

  private static async with_text(text: string, progress: Progress): Promise<Document> {
    const document = new Document();
    document.begin_irreversible_action();
    for (let start = 0, end; start < text.length; start = end) {
      end = text.indexOf('\n', start + CHUNK) + 1 || text.length;
      document.insert(document.get_end_iter(), text.slice(start, end), -1);
      progress(end / text.length);
      await new Promise<void>((resolve) => G.idle_signal.connect(resolve));
    }
    document.end_irreversible_action();
    document.place_cursor(document.get_start_iter());
    return document;
  }

  get name(): string {
    return name_of(this.file);
  }

  get origin(): Origin {
    return { uri: this.file?.get_uri() ?? null, format: this.format, stamp: this.stamp };
  }

  has_long_line(): boolean {
    const text = this.contents;
    for (let start = 0; start + MAX_LINE_LENGTH < text.length;) {
      const next = text.lastIndexOf('\n', start + MAX_LINE_LENGTH) + 1;
      if (next <= start) return true;
      start = next;
    }
    return false;
  }

  /** GTK's own flag is wrong after an undo past a save, and after typing during one. */
  is_modified(): boolean {
    return this.is_file_gone || !this.has_text_of(this.saved);
  }

  /** Looks whether the file is still there. */
  async check_file(): Promise<void> {
    const { file, stamp, saved } = this;
    if (!file || stamp === null) return;
    const is_gone = !(await inspect(file, 'standard::size').catch(() => null));
    if (is_gone === this.is_file_gone || saved !== this.saved) return; // a save meanwhile knows better
    this.is_file_gone = is_gone;
    this.file_signal.emit();
  }

  /** Saves the text as it is now. The user may go on typing meanwhile. */
  async save(file: Gio.File, format: Format, consent: Consent, progress: Progress): Promise<void> {
    const version = (this.last_save = { text: this.contents, length: this.get_char_count() });
    const bytes = encode(version.text, format);
    await write_file(file, bytes, consent, progress);
    this.settle(file, format, stamp_of(bytes), version);
  }

  protected is_undo_stop(): boolean {
    return this.last_save !== null && [this.last_save, this.saved].some((stop) => this.has_text_of(stop));
  }

  private has_text_of(version: Version | null): boolean {
    return this.get_char_count() === version?.length && this.contents === version.text;
  }

  private settle(file: Gio.File | null, format: Format, stamp: string | null, saved: Version | null): void {
    this.file = file;
    this.format = format;
    this.stamp = stamp;
    this.saved = saved;
    this.is_file_gone = false;
    this.file_signal.emit();
  }
}

/** The text that a draft's edits began from, if that is still to be had. */
async function saved_version_of({ file, format, stamp }: Orphan): Promise<Version | null> {
  if (!file || stamp === null) return { text: '', length: 0 };
  const bytes = await read_file(file, () => {}).catch(() => null);
  if (!bytes || stamp_of(bytes) !== stamp) return null;
  const { text } = decode(bytes, format.marked ? undefined : format.encoding);
  return { text, length: length_of(text) };
}
