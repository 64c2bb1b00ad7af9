import { GObject, Gtk } from 'xfc-gjs';
import { with_plain_line_ends } from './files/text-format.js';

/** A buffer in which each line that the user adds ends in "\n", and whose undo steps can be kept apart. */
export abstract class TextBuffer extends Gtk.TextBuffer {
  private cached: string | undefined;
  /** What the user is doing now. Loading and undoing are no action: they must bring back any line end. */
  private action:
    { starts_step: boolean; has_changed: boolean; is_verbatim: boolean; count: number } | undefined;
  /** Where the first key after a stop left the buffer, and whether Undo has found more typing that began there. */
  private first_key: { count: number; cursor: number; has_sequel: boolean } | undefined;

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
    const count = this.get_char_count();
    this.action = { starts_step: this.is_undo_stop(), has_changed: false, is_verbatim: false, count };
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
      const [count, cursor] = [this.get_char_count(), this.cursor_position];
      this.insert(this.get_iter_at_offset(cursor), ' ', -1);
      this.delete(this.get_iter_at_offset(cursor), this.get_iter_at_offset(cursor + 1));
      const is_key = Math.abs(count - this.action.count) === 1;
      this.first_key = is_key ? { count, cursor, has_sequel: false } : undefined;
    }
    this.action = undefined;
  }

  // That also parts the first key from the rest of its word, so Undo and Redo take the two as one.
  override vfunc_undo(): void {
    super.vfunc_undo();
    if (!this.is_at_first_key()) return;
    this.first_key!.has_sequel = true;
    super.vfunc_undo();
  }

  override vfunc_redo(): void {
    super.vfunc_redo();
    if (this.is_at_first_key() && this.first_key!.has_sequel) super.vfunc_redo();
  }

  private is_at_first_key(): boolean {
    const { count, cursor } = this.first_key ?? {};
    return count === this.get_char_count() && cursor === this.cursor_position && !this.is_undo_stop();
  }
}
