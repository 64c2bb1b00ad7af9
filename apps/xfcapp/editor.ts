import { G, GObject, Gtk, sigc } from 'xfc-gjs';
import { Document } from './document.js';
import type { Range } from './matches.js';

/** The view of one document at a time. */
export class Editor extends Gtk.TextView {
  /** Emitted when the title, or what the Edit menu can do, may be out of date. */
  readonly state_signal = sigc.signal();
  /** Emitted when the cursor may be on another line or column. */
  readonly cursor_signal = sigc.signal();
  private connections: sigc.Connection[] = [];

  constructor() {
    super({ monospace: true, left_margin: 8, right_margin: 8, top_margin: 6, bottom_margin: 6 });
    this.signal_notify('editable').connect(this.state_signal);
    this.get_clipboard().signal_changed().connect(sigc.track_obj(this.state_signal, this));
    this.state_signal.connect(this.cursor_signal);
    this.set_document(new Document());
  }

  get document(): Document {
    return this.get_buffer() as Document;
  }

  set_document(document: Document): void {
    for (const connection of this.connections) connection.disconnect();
    this.set_buffer(document);
    this.queue_resize(); // or GTK measures the text while it draws, too late for the scrollbar
    this.connections = [
      document.signal_changed().connect(this.state_signal),
      document.file_signal.connect(this.state_signal),
      document.signal_notify('cursor-position').connect(this.cursor_signal),
      ...['can-undo', 'can-redo', 'has-selection'].map((name) =>
        document.signal_notify(name).connect(this.state_signal),
      ),
    ];
    // A view that has no size yet would scroll to nowhere.
    if (this.get_height() > 0) this.scroll_mark_onscreen(document.get_insert());
    this.state_signal.emit();
  }

  /** Without a selection, both ends are at the cursor. */
  get selection(): Range {
    const [, start, end] = this.document.get_selection_bounds();
    return { start: start.get_offset(), end: end.get_offset() };
  }

  /** The cursor goes to the start, where it stays if another widget takes the selection over. */
  select({ start, end }: Range): void {
    const { document } = this;
    document.select_range(document.get_iter_at_offset(start), document.get_iter_at_offset(end));
    this.scroll_to_mark(document.get_insert(), 0.1, false, 0, 0);
    // GTK loses its place for as long as it measures the lines of a long text, and is idle only after that.
    let is_measuring = true;
    G.idle_signal.connect(() => void (is_measuring = false));
    this.add_tick_callback(() => this.jump_to_cursor() || is_measuring);
  }

  can_paste(): boolean {
    const formats = this.get_clipboard().get_formats().union_deserialize_gtypes();
    return this.editable && formats.contain_gtype(GObject.TYPE_STRING);
  }

  /** False if the cursor is in view already. */
  private jump_to_cursor(): boolean {
    const cursor = this.get_iter_location(this.document.get_iter_at_mark(this.document.get_insert()));
    const { y, height } = this.get_visible_rect();
    if (cursor.y >= y && cursor.y <= y + height) return false;
    this.vadjustment!.set_value(cursor.y - height / 2);
    return true;
  }
}
