import { _, G, sigc } from 'xfc-gjs';
import { DraftKeeper } from './draft-keeper.js';
import type { Editor } from './editor.js';
import { reason_for } from './files/reasons.js';
import type { Notices } from './notices.js';

/** Milliseconds between looks at the file. A file monitor would miss a move of one of its folders. */
const CHECK_INTERVAL = 2000;

/** Watches over whichever document an editor shows: that its file is still there, and that it has a draft. */
export class Safeguard {
  private readonly editor: Editor;
  private readonly notices: Notices;
  private keeper: DraftKeeper;
  /** The deletions of earlier documents' drafts. */
  private discarded: Promise<unknown> = Promise.resolve();
  private has_finished = false;

  constructor(editor: Editor, notices: Notices) {
    this.editor = editor;
    this.notices = notices;
    this.keeper = this.make_keeper();
    editor.state_signal.connect(() => {
      if (editor.document === this.keeper.document) return;
      this.discard();
      this.keeper = this.make_keeper();
    });
    this.check_file_later();
  }

  /** Deletes the draft, as the user has given the text up. */
  discard(): void {
    this.discarded = Promise.all([this.discarded, this.keeper.discard()]);
  }

  /** Resolves when the disk has all that it should, and nothing more. */
  async finish(): Promise<void> {
    this.has_finished = true;
    await Promise.all([this.discarded, this.keeper.finish()]);
  }

  private make_keeper(): DraftKeeper {
    const keeper = new DraftKeeper(this.editor.document);
    keeper.kept_signal.connect(sigc.track_obj(() => this.notices.withdraw('draft'), this.notices));
    keeper.failed_signal.connect((error) => {
      const values = { name: keeper.document.name, reason: reason_for(error) };
      const text = _('No draft of “{name}” can be kept, so a crash would lose its changes. {reason}', values);
      if (this.has_finished) printerr(text);
      else this.notices.post('draft', text);
    });
    return keeper;
  }

  /** Each look waits for the last, which may hang on a network drive. */
  private check_file_later(): void {
    const check = (): void => void this.keeper.document.check_file().then(() => this.check_file_later());
    if (!this.has_finished) G.timeout_signal.connect(sigc.track_obj(check, this.editor), CHECK_INTERVAL);
  }
}
