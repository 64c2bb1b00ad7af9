import { _, Dialogs, sigc, type Gio, type Gtk } from 'xfc-gjs';
import { Document } from './document.js';
import type { Editor } from './editor.js';
import { is_same_file } from './files/identity.js';
import { name_of } from './files/names.js';
import type { Orphan } from './files/orphans.js';
import type { Progress } from './files/progress.js';
import { read_file } from './files/read.js';
import { ChangedOnDisk, Refusal, Unrepresentable, WrongEncoding } from './files/refusal.js';
import type * as Questions from './questions.js';
import { forget, remember } from './recent-files.js';
import type { Statusbar } from './statusbar.js';

/** Gives the other window that has `file`, if there is one. */
type FindHolder = (file: Gio.File) => Gtk.Window | undefined;

const questions = (): Promise<typeof Questions> => import('./questions.js');

/** What the File menu does. Commands run one at a time, so that closing waits for a save. */
export class FileCommands {
  /** Emitted with true when a command starts, and with false when it ends. */
  readonly busy_signal = sigc.signal<(busy: boolean) => void>();
  private readonly window: Gtk.Window;
  private readonly editor: Editor;
  private readonly statusbar: Statusbar;
  private readonly find_holder: FindHolder;
  /** The file that is on its way into the window. */
  private coming: Gio.File | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting_save: Promise<boolean> | undefined;

  constructor(window: Gtk.Window, editor: Editor, statusbar: Statusbar, find_holder: FindHolder) {
    this.window = window;
    this.editor = editor;
    this.statusbar = statusbar;
    this.find_holder = find_holder;
  }

  /** Whether `file` is open here, or about to be. */
  has(file: Gio.File): boolean {
    return [this.editor.document.file, this.coming].some((own) => own && is_same_file(own, file));
  }

  /** Resolves when the commands so far have ended. */
  async done(): Promise<void> {
    await this.queue;
  }

  /** Whether the text may be dropped: it is saved, or the user does not want it. */
  may_close(): Promise<boolean> {
    return this.in_turn(() => this.may_drop());
  }

  start_new(): Promise<void> {
    return this.in_turn(async () => {
      if (await this.may_drop()) this.editor.set_document(new Document());
    });
  }

  /** Opens `given`, or else asks for a file. One that is not there is yet to be made, unless it `must_exist`. */
  async open(given?: Gio.File, { must_exist = false } = {}): Promise<void> {
    if (given && this.raise_holder_of(given)) return;
    this.coming ??= given ?? null; // at once, since the command line may name it again
    await this.in_turn(async () => {
      if (!(await this.may_drop())) return;
      const folder = this.editor.document.file?.get_parent();
      const file = given ?? (await Dialogs.open(this.window, { title: _('Open a file'), folder }));
      if (!file || this.raise_holder_of(file)) return;
      await this.bring_in(file, async () => {
        const bytes = await this.showing(opening(file), (progress) => read_file(file, progress));
        if (bytes || !must_exist) return this.load(file, bytes);
        forget(file);
        throw new Refusal(_('It has been moved or deleted.'));
      });
    }).finally(() => (this.coming = null));
  }

  restore(orphan: Orphan): Promise<void> {
    return this.in_turn(async () => {
      if (!(await this.may_drop())) return;
      await this.bring_in(orphan.file, async () => {
        const restoring = (progress: Progress): Promise<Document> => Document.restore(orphan, progress);
        this.editor.set_document(await this.showing(opening(orphan.file), restoring));
      });
    });
  }

  /** A request that comes during a save gets one more, for what was typed meanwhile. */
  save(): Promise<boolean> {
    return (this.waiting_save ??= this.in_turn(() => {
      this.waiting_save = undefined;
      return this.save_to(this.editor.document.file);
    }));
  }

  save_as(): Promise<boolean> {
    return this.in_turn(() => this.save_to(null));
  }

  private async may_drop(): Promise<boolean> {
    const { document } = this.editor;
    if (!document.is_modified()) await document.check_file();
    // The user may have typed on while the text was being saved.
    while (document.is_modified()) {
      const answer = await (await questions()).ask_to_save(this.window, document);
      if (answer !== 'save') return answer === 'discard';
      if (!(await this.save_to(document.file))) return false;
    }
    return true;
  }

  private raise_holder_of(file: Gio.File): boolean {
    const holder = this.find_holder(file);
    holder?.present();
    return holder !== undefined;
  }

  /** Does `work`, which replaces the document by one of `file`, and tells the user if it fails. */
  private async bring_in(file: Gio.File | null, work: () => Promise<void>): Promise<void> {
    this.coming = file;
    this.editor.set_editable(false); // what is typed now would be dropped without a question
    try {
      await work();
    } catch (error) {
      await (
        await questions()
      ).tell_failure(this.window, _('Could not open “{name}”.', { name: name_of(file) }), error);
    } finally {
      this.coming = null;
      this.editor.set_editable(true);
    }
  }

  private async load(file: Gio.File, bytes: Uint8Array | null, encoding?: string): Promise<void> {
    try {
      const document = await this.showing(opening(file), (progress) =>
        Document.load(file, bytes, progress, encoding),
      );
      if (
        document.has_long_line() &&
        !(await (await questions()).ask_about_long_lines(this.window, document.name))
      )
        return;
      this.editor.set_document(document);
      if (bytes) remember(file);
    } catch (error) {
      if (!(error instanceof WrongEncoding)) throw error;
      const chosen = await (await questions()).ask_for_encoding(this.window, name_of(file), error.message);
      if (chosen) await this.load(file, bytes, chosen);
    }
  }

  /** Saves to the document's own file, or with null asks for one. */
  private async save_to(own: Gio.File | null): Promise<boolean> {
    const { document } = this.editor;
    const folder = document.file?.get_parent();
    const file =
      own ?? (await Dialogs.save(this.window, { title: _('Save As'), folder, name: document.name }));
    if (!file) return false;

    const name = name_of(file);
    let { format } = document;
    let overwrite = !own; // the file chooser has asked
    for (;;) {
      try {
        if (!own && this.find_holder(file)) throw new Refusal(_('It is open in another window.'));
        const consent = (stamp: string): boolean => overwrite || stamp === document.stamp;
        await this.showing(_('Saving “{name}”…', { name }), (progress) =>
          document.save(file, format, consent, progress),
        );
        remember(file);
        return true;
      } catch (error) {
        if (error instanceof ChangedOnDisk) {
          overwrite = await (await questions()).ask_to_overwrite(this.window, name);
          if (!overwrite) return false;
        } else if (error instanceof Unrepresentable) {
          if (!(await (await questions()).ask_for_unicode(this.window, name, error.message))) return false;
          format = { ...format, encoding: 'UTF-8' };
        } else {
          await (await questions()).tell_failure(this.window, _('Could not save “{name}”.', { name }), error);
          return false;
        }
      }
    }
  }

  /** Does `work` with `message` and its progress in the statusbar. */
  private async showing<T>(message: string, work: (progress: Progress) => Promise<T>): Promise<T> {
    const context = this.statusbar.get_context_id('files');
    this.statusbar.push(message, context);
    this.statusbar.begin_progress();
    try {
      return await work((fraction) => this.statusbar.set_progress(fraction));
    } finally {
      this.statusbar.end_progress();
      this.statusbar.pop(context);
    }
  }

  private in_turn<T>(command: () => Promise<T>): Promise<T> {
    const result = this.queue.then(() => {
      this.busy_signal.emit(true);
      return command().finally(() => this.busy_signal.emit(false));
    });
    this.queue = result.catch(() => undefined);
    return result;
  }
}

const opening = (file: Gio.File | null): string => _('Opening “{name}”…', { name: name_of(file) });
