import { G, Gtk, sigc } from 'xfc-gjs';
import { TOPICS, type Topic } from './topics.js';

const topic_of = (row: Gtk.ListBoxRow): Topic => TOPICS[row.get_index()]!;

/** The topics under the names of their groups. The search reads their sources too, so it finds who uses a method. */
export class Sidebar extends Gtk.VBox {
  readonly chosen_signal = sigc.signal<(topic: Topic) => void>();
  readonly searched_signal = sigc.signal<(words: string[]) => void>();

  private readonly search = new Gtk.SearchEntry({
    placeholder_text: 'Search',
    tooltip_text: 'Search the topics and their code',
  });
  private readonly list = new Gtk.ListBox({ css_classes: ['navigation-sidebar'] });
  private readonly scrolled = new Gtk.Adjustment();
  private words: string[] = [];
  private chosen: Topic | undefined;

  constructor() {
    super();
    this.add_css_class('topics');
    for (const { title } of TOPICS) this.list.append(new Gtk.Label({ label: title, xalign: 0 }));
    this.list.set_placeholder(new Gtk.Label({ label: 'No topic has that', css_classes: ['dim-label'] }));
    this.list.set_filter_func((row) => this.matches(topic_of(row)));
    this.list.set_header_func(put_heading);
    this.list.signal_row_selected().connect((row) => row && this.tell_choice(topic_of(row)));
    this.search.signal_changed().connect(sigc.mem_fun(this, this.filter));
    this.search.signal_activate().connect(sigc.mem_fun(this, this.choose_best));
    this.search.signal_stop_search().connect(() => this.search.set_text(''));

    this.pack_start(this.search, false);
    const child = new Gtk.Viewport({ child: this.list, scroll_to_focus: true });
    const vadjustment = this.scrolled;
    this.pack_start(new Gtk.ScrolledWindow({ child, vadjustment, hscrollbar_policy: Gtk.POLICY_NEVER }));
    // The rows get their places only after the adjustment has its size.
    const reveal = sigc.mem_fun(this, this.reveal_chosen);
    vadjustment.signal_changed().connect(sigc.track_obj(() => void G.idle_signal.connect(reveal), this));
  }

  choose(topic: Topic): void {
    const row = this.list.get_row_at_index(TOPICS.indexOf(topic))!;
    this.list.select_row(row);
    row.grab_focus();
  }

  focus_search(): void {
    this.search.grab_focus();
  }

  private reveal_chosen(): void {
    const row = this.list.get_selected_row();
    if (!row?.get_mapped()) return;
    const [, { origin, size }] = row.compute_bounds(this.list);
    this.scrolled.clamp_page(origin.y - size.height, origin.y + 2 * size.height); // with its neighbours
  }

  private tell_choice(topic: Topic): void {
    if (topic === this.chosen) return;
    this.chosen = topic;
    this.chosen_signal.emit(topic);
  }

  private filter(): void {
    this.words = this.search.text.toLowerCase().match(/\S+/g) ?? [];
    this.list.invalidate_filter();
    this.searched_signal.emit(this.words);
  }

  private choose_best(): void {
    const best =
      TOPICS.find(({ title }) => this.has_words(title)) ?? TOPICS.find((topic) => this.matches(topic));
    if (best) this.choose(best);
  }

  private matches({ group, title, summary, source }: Topic): boolean {
    return this.has_words([group, title, summary, source].join('\n'));
  }

  private has_words(text: string): boolean {
    return this.words.every((word) => text.toLowerCase().includes(word));
  }
}

function put_heading(row: Gtk.ListBoxRow, before: Gtk.ListBoxRow | null): void {
  const { group } = topic_of(row);
  if (before && topic_of(before).group === group) row.set_header(null);
  else if (!row.get_header())
    row.set_header(new Gtk.Label({ label: group, xalign: 0, css_classes: ['group'] }));
}
