import { _, G, GLib, Gtk, type Gio } from 'xfc-gjs';
import { CHUNK, type Progress } from './files/progress.js';
import { stamp_of } from './files/read.js';
import { decode, encode, PLAIN, type Format } from './files/text-format.js';
import { write_file, type Consent } from './files/write.js';

/** GTK lays out a line as a whole. A longer one takes it seconds, and from about twice this it draws nonsense. */
export const MAX_LINE_LENGTH = 100_000;

export function name_of(file: Gio.File): string {
  const name = GLib.path_get_basename(file.get_parse_name());
  // A path that is not printable UTF-8 comes as a URI.
  const text = file.get_parse_name().startsWith('/') ? name : unescaped(name);
  return text.replace(/\p{Cc}/gu, '\uFFFD');
}

function unescaped(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** A text, and the file that it belongs to. It is modified while it differs from what was last read or saved. */
export class Document extends Gtk.TextBuffer {
  file: Gio.File | null = null;
  format = PLAIN;
  /** The stamp of the file as it was last read or written. */
  stamp: string | null = null;
  private saved = { text: '', length: 0 };

  /** Makes a document of the `bytes` of `file`. With null for those, the file is yet to be made. */
  static async load(
    file: Gio.File,
    bytes: Uint8Array | null,
    progress: Progress,
    encoding?: string,
  ): Promise<Document> {
    const { text, format } = decode(bytes ?? new Uint8Array(), encoding);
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
    document.settle(file, format, bytes, { text, length: document.get_char_count() });
    return document;
  }

  get name(): string {
    return this.file ? name_of(this.file) : _('Untitled');
  }

  has_long_line(): boolean {
    const { text } = this.saved;
    for (let start = 0; start + MAX_LINE_LENGTH < text.length;) {
      const next = text.lastIndexOf('\n', start + MAX_LINE_LENGTH) + 1;
      if (next <= start) return true;
      start = next;
    }
    return false;
  }

  /** GTK's own flag is wrong after an undo past a save, and after typing during one. */
  is_modified(): boolean {
    return this.get_char_count() !== this.saved.length || this.text !== this.saved.text;
  }

  /** Saves the text as it is now. The user may go on typing meanwhile. */
  async save(file: Gio.File, format: Format, consent: Consent, progress: Progress): Promise<void> {
    const saved = { text: this.text, length: this.get_char_count() };
    const bytes = encode(saved.text, format);
    await write_file(file, bytes, consent, progress);
    this.settle(file, format, bytes, saved);
  }

  private settle(file: Gio.File, format: Format, bytes: Uint8Array | null, saved: Document['saved']): void {
    this.file = file;
    this.format = format;
    this.stamp = bytes && stamp_of(bytes);
    this.saved = saved;
  }
}
