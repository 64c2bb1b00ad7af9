import Gtk from 'gi://Gtk?version=4.0';

/** Without case and accents. Upper case first, which makes "ß" and "ss" the same. */
const fold = (text: string): string =>
  text
    .toUpperCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '');

/** The rows that a popup shows. GTK's filters would call back into JS, or not tell where a row came from. */
export class Matches {
  /** For the popup's list. What is selected there is only highlighted. */
  readonly model: Gtk.SingleSelection;
  /** The position in the drop-down's own model of each row. */
  positions: number[] = [];

  readonly #mask: Gtk.MultiSelection;
  readonly #allow_none: boolean;
  #texts: readonly string[] = [];
  #folded: string[] | undefined;

  constructor(all: Gtk.StringList, allow_none: boolean) {
    this.#mask = Gtk.MultiSelection.new(all);
    this.#allow_none = allow_none;
    this.model = Gtk.SingleSelection.new(Gtk.SelectionFilterModel.new(this.#mask));
  }

  /** Shows nothing until the next search. */
  clear(): void {
    this.#show([]);
  }

  set_texts(texts: readonly string[]): void {
    this.clear();
    this.#texts = texts;
    this.#folded = undefined;
  }

  search(query: string): void {
    const wanted = fold(query.trim());
    const texts = wanted ? (this.#folded ??= this.#texts.map(fold)) : this.#texts;
    const positions = this.#allow_none && !wanted ? [0] : [];
    texts.forEach((text, index) => text.includes(wanted) && positions.push(index + 1));
    this.#show(positions);
  }

  /** The row that `query` most likely means: the first that is all of it, or else starts with it, or else any. */
  best_row(query: string): number {
    const wanted = fold(query.trim());
    const texts = this.positions.map((position) => this.#folded?.[position - 1] ?? '');
    const rows = [texts.indexOf(wanted), texts.findIndex((text) => text.startsWith(wanted))];
    return rows.find((row) => row >= 0) ?? 0;
  }

  #show(positions: number[]): void {
    const old = this.positions;
    if (positions.length === old.length && positions.every((position, row) => position === old[row])) return;
    this.positions = positions;
    const shown = Gtk.Bitset.new_empty();
    for (let start = 0, end = 1; start < positions.length; end++) {
      if (positions[end] === positions[end - 1]! + 1) continue;
      shown.add_range(positions[start]!, end - start);
      start = end;
    }
    this.#mask.set_selection(shown, Gtk.Bitset.new_range(0, this.#mask.get_n_items()));
  }
}
