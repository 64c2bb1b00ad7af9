import { Gtk, sigc } from 'xfc-gjs';

export class Text extends Gtk.VBox {
  private readonly buffer = new Gtk.TextBuffer();
  private readonly count = new Gtk.Label();

  constructor() {
    super(false, 6);
    const { buffer } = this;
    buffer.signal_changed().connect(sigc.mem_fun(this, this.count_words));
    buffer.text = 'Select a few of these words, and mark them.';

    const marker = new Gtk.TextTag({ background: 'gold', foreground: 'black' });
    buffer.tag_table.add(marker);
    const mark = new Gtk.Button('_Mark', true);
    mark.signal_clicked().connect(() => {
      const [is_selected, start, end] = buffer.get_selection_bounds();
      if (is_selected) buffer.apply_tag(marker, start, end);
    });

    const view = new Gtk.TextView({ buffer, wrap_mode: Gtk.WRAP_WORD });
    view.set({ left_margin: 8, right_margin: 8, top_margin: 8 });
    const scroller = new Gtk.ScrolledWindow({ child: view, has_frame: true });
    scroller.set_size_request(-1, 140);

    const row = new Gtk.HBox();
    row.pack_start(mark, false);
    row.pack_end(this.count, false);
    this.pack_start(scroller);
    this.pack_start(row, false);
  }

  private count_words(): void {
    const words = this.buffer.text.match(/\S+/g) ?? [];
    this.count.set_text(`Words: ${words.length}`);
  }
}
