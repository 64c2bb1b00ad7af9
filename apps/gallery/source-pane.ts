import { Gtk } from 'xfc-gjs';
import { TOKENS, tokens_in } from './highlight.js';

/** A file's name and its text, to read and to copy. */
export class SourcePane extends Gtk.VBox {
  private readonly file_name = new Gtk.Label({ xalign: 0 });
  private readonly buffer = new Gtk.TextBuffer({ enable_undo: false });
  private readonly scroller = new Gtk.ScrolledWindow();
  private readonly token_tags = TOKENS.map(({ colour }) => new Gtk.TextTag({ foreground: colour }));
  private readonly found_tag = new Gtk.TextTag({ foreground: '#1f2329', background: '#f8e45c' });
  private words: string[] = [];

  constructor() {
    super();
    this.add_css_class('source');
    for (const tag of [...this.token_tags, this.found_tag]) this.buffer.tag_table.add(tag);

    const copy = new Gtk.Button({ icon_name: 'edit-copy-symbolic', tooltip_text: 'Copy the code' });
    copy.set_relief(Gtk.RELIEF_NONE);
    copy.signal_clicked().connect(() => this.get_clipboard().set(this.buffer.text));
    const bar = new Gtk.HBox();
    bar.add_css_class('file-bar');
    bar.pack_start(this.file_name);
    bar.pack_start(copy, false);

    this.scroller.add(
      new Gtk.TextView({
        buffer: this.buffer,
        editable: false,
        cursor_visible: false,
        accepts_tab: false,
        monospace: true,
        left_margin: 16,
        top_margin: 12,
        pixels_below_lines: 2,
      }),
    );
    this.pack_start(bar, false);
    this.pack_start(this.scroller);
  }

  show_source(file_name: string, source: string): void {
    this.file_name.set_text(file_name);
    this.buffer.text = source;
    for (const { kind, start, end } of tokens_in(source))
      this.apply(this.token_tags[kind]!, source, start, end);
    this.mark(this.words);
    this.scroller.vadjustment.value = this.scroller.hadjustment.value = 0;
  }

  /** Marks these words, which are in lower case, in this file and in the next ones. */
  mark(words: string[]): void {
    this.words = words;
    this.buffer.remove_tag(this.found_tag, ...this.buffer.get_bounds());
    const text = this.buffer.text.toLowerCase();
    for (const word of words)
      for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length))
        this.apply(this.found_tag, text, at, at + word.length);
  }

  private apply(tag: Gtk.TextTag, text: string, start: number, end: number): void {
    // GTK counts characters, and a string counts an emoji as two.
    const iter_at = (index: number): Gtk.TextIter =>
      this.buffer.get_iter_at_offset(text.slice(0, index).replace(/[\udc00-\udfff]/g, '').length);
    this.buffer.apply_tag(tag, iter_at(start), iter_at(end));
  }
}
