import { G, sigc } from 'xfc-gjs';
import type { Document } from './document.js';
import { EncodedText } from './encoded-text.js';
import { encode_draft } from './files/draft-format.js';
import { delete_draft, new_draft_file, write_draft } from './files/draft-store.js';

/** Milliseconds from a change to its draft. Later changes do not put that off. */
const DELAY = 1000;

/** Keeps a draft of a document for as long as that is modified. */
export class DraftKeeper {
  /** Emitted the first time that the draft cannot be written. */
  readonly failed_signal = sigc.signal<(error: unknown) => void>();
  /** Emitted when the draft is as it should be. */
  readonly kept_signal = sigc.signal();
  readonly document: Document;
  private readonly text: EncodedText;
  private readonly connections: sigc.Connection[];
  private timer: sigc.Connection | undefined;
  /** One write or deletion at a time, so that a slow write cannot bring back what was deleted after it. */
  private queue: Promise<void> = Promise.resolve();
  private is_stale = false;
  private has_failed = false;
  private state: 'keeping' | 'stopped' | 'discarded' = 'keeping';

  constructor(document: Document) {
    this.document = document;
    this.text = new EncodedText(document);
    this.connections = [document.signal_changed(), document.file_signal].map((signal) =>
      signal.connect(() => this.schedule()),
    );
  }

  /** The user does not want the text. */
  discard(): Promise<void> {
    this.stop('discarded');
    this.is_stale = true;
    return this.flush();
  }

  /** Writes the draft at once and for the last time, as the window is going without a question. */
  async finish(): Promise<void> {
    if (this.state === 'discarded') return this.queue;
    this.stop('stopped');
    const was_modified = this.document.is_modified();
    await this.flush();
    await this.document.check_file();
    this.is_stale ||= this.document.is_modified() !== was_modified;
    await this.flush();
  }

  private stop(state: DraftKeeper['state']): void {
    this.state = state;
    this.text.disconnect();
    for (const connection of this.connections) connection.disconnect();
  }

  private schedule(): void {
    this.is_stale = true;
    if (!this.document.is_modified()) void this.flush();
    else this.flush_later();
  }

  private flush_later(): void {
    this.timer ??= G.timeout_signal.connect(() => void this.flush(), DELAY);
  }

  private flush(): Promise<void> {
    this.timer?.disconnect();
    this.timer = undefined;
    return (this.queue = this.queue.then(() => this.store()).catch((error: unknown) => this.fail(error)));
  }

  private async store(): Promise<void> {
    if (!this.is_stale) return;
    this.is_stale = false;
    const { document } = this;
    if (this.state !== 'discarded' && document.is_modified()) {
      const bytes = encode_draft(document.origin, this.text.read());
      await write_draft((document.draft_file ??= new_draft_file()), bytes);
    } else if (document.draft_file) {
      delete_draft(document.draft_file);
      document.draft_file = null;
    }
    this.kept_signal.emit();
  }

  private fail(error: unknown): void {
    this.is_stale = true;
    if (!this.has_failed) this.failed_signal.emit(error);
    this.has_failed = true;
    if (this.state === 'keeping') this.flush_later();
  }
}
