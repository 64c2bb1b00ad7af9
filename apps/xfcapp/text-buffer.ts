import { GObject, Gtk } from 'xfc-gjs';
import { with_plain_line_ends } from './files/text-format.js';

/** A buffer in which each line that the user adds ends in "\n", and whose undo steps can be kept apart. */
export abstract class TextBuffer extends Gtk.TextBuffer {
  private cached: string | undefined;
  /** What the user is doing now. Loading and undoing are no action: they must bring back any line end. */
  private action: { starts_step: boolean; has_changed: boolean; is_verbatim: boolean } | undefined;

  /** Whether Undo must be able to come back to the text as it is now. */
  protected abstract is_undo_stop(): boolean;

  /** The same as `text`, which GTK makes anew each time. */
  get contents(): string {
    return (this.cached ??= this.text);
  }

  slice(start: number, end: number): string {
    return this.get_text(this.get_iter_at_offset(start), this.get_iter_at_offset(end), true);
  }

  /** Puts exactly `text` in place of a range, as one step to undo. Returns where it ends. */
  replace(start: number, end: number, text: string): number {
    const place = this.get_iter_at_offset(start);
    this.begin_user_action();
    this.action!.is_verbatim = true;
    this.delete(place, this.get_iter_at_offset(end));
    this.insert(place, text, -1);
    const offset = place.get_offset();
    this.end_user_action();
    return offset;
  }

  override on_begin_user_action(): void {
    this.action = { starts_step: this.is_undo_stop(), has_changed: false, is_verbatim: false };
  }

  override on_insert_text(place: Gtk.TextIter, text: string): void {
    if (!this.action || this.action.is_verbatim || !text.includes('\r')) return;
    GObject.signal_stop_emission_by_name(this, 'insert-text');
    this.insert(place, with_plain_line_ends(text), -1);
  }

  override on_changed(): void {
    this.cached = undefined;
    if (this.action) this.action.has_changed = true;
  }

  // GTK merges an action of one change into the step before it, and has no call to prevent that. It never merges
  // an action of several, so this one gets two more that cancel out.
  override on_end_user_action(): void {
    if (this.action?.starts_step && this.action.has_changed) {
      const offset = this.get_iter_at_mark(this.get_insert()).get_offset();
      this.insert(this.get_iter_at_offset(offset), ' ', -1);
      this.delete(this.get_iter_at_offset(offset), this.get_iter_at_offset(offset + 1));
    }
    this.action = undefined;
  }
}
