import type Gtk from 'gi://Gtk?version=4.0';
import { run_soon } from '../../object/run-soon.js';
import type { Connection } from '../../sigc/connection.js';
import { has_ended } from '../../sigc/lifetime.js';
import { signal } from '../../sigc/signal.js';
import { track_obj } from '../../sigc/slot.js';
import { Cells, type PlacedCell } from './cells.js';
import type { CellMaker } from './content.js';
import { Cursor } from './cursor.js';
import { add_cell_keys, alter_item, leave_cell } from './editing.js';
import { positions_in } from './id-lists.js';
import type { ListOptions } from './options.js';
import { on_own_scrolling } from './own-scrolling.js';
import { heir_of } from './place.js';
import { RowModel, type KeptRow } from './row-model.js';
import { describe_rows, name_from } from './row-names.js';
import type { Order, Rows } from './rows.js';
import { is_tangled } from './splices.js';
import { Viewpoint } from './viewpoint.js';

/** GTK's view inside a list, a table or a grid. */
export type NativeView = Gtk.ListView | Gtk.ColumnView | Gtk.GridView;

/** Keeps GTK's view in step with the rows, so that all that GTK ties to a row stays with its item. */
export class ListCore<T> {
  readonly activated = signal<(id: number) => void>();
  /** The selection may have changed. */
  readonly selection_touched = signal();
  /** GTK has been told of a change. */
  readonly refreshed = signal();
  readonly rearranged = signal<(items: T[], arrived: T[], parent: T | null) => void>();

  readonly scrolled: Gtk.ScrolledWindow;
  readonly view: NativeView;
  readonly rows: Rows<T>;
  readonly cells: Cells<T>;
  readonly cursor: Cursor<T>;
  readonly viewpoint: Viewpoint<T>;
  readonly multiple: boolean;
  /** Is done once, when the list has next been laid out. */
  after_layout: (() => unknown) | undefined;

  readonly #model: RowModel;
  /** The rows as GTK knows them, while it cannot be told of a change. */
  #told: readonly number[] | null = null;
  /** Above 0 while GTK is at work on the rows, and would not survive a change. */
  #depth = 0;
  #is_changing = false;
  #silences = 0;
  #is_wholesale = false;
  #wanted_cursor: number | undefined;
  #starts_range = false;

  constructor(scrolled: Gtk.ScrolledWindow, view: NativeView, rows: Rows<T>, options: ListOptions<T>) {
    [this.scrolled, this.view, this.rows, this.multiple] = [scrolled, view, rows, !!options.multiple];
    const shown = (): readonly number[] => this.#told ?? rows.shown;
    const name = (id: number, cells = this.cells.of_row(id)): string =>
      rows.slots.has(id) ? (options.accessible_name?.(rows.item(id)) ?? name_from(cells)) : '';
    const describe = (ids: Set<number>): void => describe_rows(this.cells, ids, name);

    this.#model = new RowModel({
      shown,
      selected: rows.selected,
      multiple: this.multiple,
      on_selection: () => this.#shielded(this.selection_touched),
    });
    this.cells = new Cells<T>(view, {
      shown,
      name,
      rows,
      activate: this.activated,
      alter: (id, work) => this.#shielded(() => alter_item(this, id, work)),
      leave: (id, from, step) => leave_cell(this, id, from, step),
      on_rest: describe,
    });
    this.cursor = new Cursor(view, this.cells, this.#model);
    this.viewpoint = new Viewpoint(scrolled, this.cells, shown);
    this.viewpoint.follows_end = !!options.follow_end;

    (view as Gtk.ListView).signal_activate().connect((position) => {
      const id = shown()[position];
      if (id !== undefined && rows.slots.has(id)) this.activated.emit(id);
    });
    on_own_scrolling(scrolled, () => this.cells.is_acting || this.viewpoint.overrule());
    this.#follow_window(describe);
  }

  /** Whether GTK has yet to be told of a change. */
  get is_waiting(): boolean {
    return this.#told !== null;
  }

  /** Lets `work` change the rows, and tells GTK: at once, or if that is busy with them, before the next event. */
  change<V>(work: () => V, { is_wholesale = false, may_select = true } = {}): V {
    if (this.#is_changing)
      throw new Error(
        'A list cannot be changed from its own filter, order, "key" or "children". Do that later.',
      );
    const must_wait = this.is_waiting || this.#depth > 0 || this.cells.is_busy || this.cursor.is_moving;
    const [before, cells] = [this.rows.shown, this.cells.by_row()];
    if (must_wait && !this.#told) {
      const told = (this.#told = before.slice());
      run_soon(() => this.#refresh(told, this.cells.by_row()));
    }
    const awaited = [this.cursor.id, this.#wanted_cursor, this.viewpoint.wanted].filter(
      (id) => typeof id === 'number',
    );
    this.rows.in_use = new Set([...cells.keys(), ...awaited]);
    this.#is_wholesale ||= is_wholesale;
    this.#is_changing = true;
    try {
      return work();
    } finally {
      this.#is_changing = false;
      if (!must_wait) this.#refresh(before, cells);
      if (may_select && this.#silences === 0) this.selection_touched.emit();
    }
  }

  /** Makes several changes, and tells of the selection only after the last. */
  as_one(work: () => void): void {
    this.#silences++;
    try {
      work();
    } finally {
      if (--this.#silences === 0) this.selection_touched.emit();
    }
  }

  /** Makes the factory of the view, or of its next column. */
  make_factory(maker: CellMaker<T>): Gtk.ListItemFactory {
    const takes_keys = ({ is_editable, has_check }: CellMaker<T>): boolean => is_editable || has_check;
    if (takes_keys(maker) && !this.cells.makers.some(takes_keys)) add_cell_keys(this);
    return this.cells.make_factory(maker);
  }

  sort(order: Order<T> | null): void {
    this.change(() => this.rows.sort(order), { is_wholesale: true, may_select: false });
  }

  /** The row of an item, with its ancestors opened. */
  reveal(item: T): number {
    const { rows } = this;
    return this.change(() => rows.disclose(rows.require([item]))[0]!);
  }

  /** Selects rows, and has the keyboard go on from there. */
  select(find: () => number[]): void {
    this.change(() => {
      const found = find().filter((id) => this.rows.slots.has(id));
      const ids = this.multiple ? found : found.slice(0, 1); // of equal items
      this.rows.select(ids);
      if (!this.rows.selected.has(this.cursor.id ?? -1) && !this.cursor.is_editing)
        [this.#wanted_cursor, this.#starts_range] = [ids[0], true];
    });
  }

  /** Gives the focus to a row, without scrolling. Tells whether it could. */
  focus(id: number): boolean {
    const position = (this.#told ?? this.rows.shown).indexOf(id);
    if (position < 0) return false;
    this.change(() => undefined, { may_select: false }); // which notes the place
    return this.#put_cursor(id, position, true);
  }

  lay_out(allocate: () => void): void {
    if (this.viewpoint.is_settled && !this.after_layout) return this.#shielded(allocate);
    let passes = 0;
    this.#shielded(() => this.viewpoint.restore(() => (passes++, allocate()), this.cursor.id !== undefined));
    if (passes > 1) this.cursor.stay();
    if (this.after_layout) run_soon(track_obj(this.after_layout, this.scrolled));
    this.after_layout = undefined;
  }

  #follow_window(describe: (ids: Set<number>) => void): void {
    const { scrolled, view } = this;
    let following: Connection | undefined;
    const follow_focus = (): void => {
      const { cursor, viewpoint } = this;
      const from = cursor.follow();
      if (from) describe(new Set([cursor.id!])); // which a screen reader is about to read
      // A window or a page that opens gives the focus to a row too, which is not the user's doing.
      if (from === 'inside') viewpoint.follow(cursor.id!);
    };
    // Only in a window, which will be disposed. A view that is freed with its model asks it from within a collection.
    scrolled.signal_notify('root').connect(() => {
      const root = scrolled.get_root();
      following?.disconnect();
      following = root?.signal_notify('focus-widget').connect(track_obj(follow_focus, scrolled));
      if (!root) this.viewpoint.keep_value();
      view.set_model(root && this.#model.model);
      this.#wanted_cursor ??= this.cursor.id;
      if (root && this.#wanted_cursor !== undefined) this.change(() => undefined, { may_select: false });
    });
    scrolled.signal_destroy().connect(() => {
      view.set_model(null);
      this.cells.prune(true);
    });
  }

  #refresh(before: readonly number[], cells: Map<number, PlacedCell<T>[]>): void {
    if (has_ended(this.scrolled)) return void (this.#told = null);
    const { rows, cursor, viewpoint } = this;
    const shown = rows.shown;
    const [is_wholesale, stale] = [this.#is_wholesale, new Set(rows.stale)];
    [this.#told, this.#is_wholesale] = [null, false];
    rows.stale.clear();

    const positions = positions_in(shown, cells.keys());
    const kept = [...cells].flatMap(([id, [placed]]): KeptRow[] =>
      positions.has(id) ? [{ id, at: placed!.position, to: positions.get(id)!, token: placed!.token! }] : [],
    );
    const is_shown = (id: number): boolean => positions.has(id) || (!cells.has(id) && shown.includes(id));
    const heir = (id: number): number | undefined =>
      heir_of(id, cells.get(id)?.[0]?.position, before, rows, kept);
    const is_editing = cursor.is_editing;
    const is_active = is_editing || rows.selected.has(cursor.id ?? -1);

    viewpoint.look(cells);
    const at = is_active ? cursor.id : undefined;
    const steady = viewpoint.plan({ kept, shown, is_shown, heir, cursor: at, is_editing, is_wholesale });
    const is_cursor_lost = cursor.id !== undefined && !is_shown(cursor.id);
    const had_focus = is_cursor_lost || this.#wanted_cursor !== undefined ? cursor.focus !== null : false;
    if (is_cursor_lost) {
      if (had_focus) this.#wanted_cursor ??= heir(cursor.id!);
      cursor.id = undefined;
    }

    this.#shielded(() => {
      // Not to be left with a cell that is about to show another item.
      if (is_cursor_lost && had_focus) cursor.let_go();
      const now = this.#told ?? shown;
      this.#announce(kept, cells, now.length, steady);
      this.#model.show_selection();
      this.cells.refresh(stale);
      this.#place_cursor(now, had_focus);
      this.refreshed.emit();
    });
    if (this.#told) return;
    rows.successors.clear();
    rows.slots.recycle();
  }

  #announce(all: KeptRow[], cells: Map<number, PlacedCell<T>[]>, count: number, steady?: number): void {
    const { cursor, rows, viewpoint } = this;
    const model = this.#model;
    const has_widgets = ({ id }: KeptRow): boolean => this.cells.is_current(cells.get(id)![0]!);
    const pivot = all.find(({ id }) => id === steady);
    const goal = viewpoint.goes_to_top ? 0 : (pivot?.to ?? 0);
    // A row that goes far out of sight may leave its widgets to another, unless GTK ties something to them.
    const is_tied = (id: number): boolean =>
      id === cursor.id || id === model.last_toggled || rows.selected.has(id);
    let kept = all.filter(
      ({ id, at, to }) => at === to || !pivot || Math.abs(to - goal) <= 2 * all.length || is_tied(id),
    );

    this.cells.is_frozen = true;
    if (pivot && kept.includes(pivot) && (kept.length < all.length || is_tangled(kept, model.count, count))) {
      this.cells.anchor(pivot.at);
      kept = kept.filter(has_widgets);
    }
    if (is_tangled(kept, model.count, count)) model.reorder(kept, count);
    model.spread(kept, count, goal, has_widgets);
    if (viewpoint.goes_to_top && all.length > 0 && all[0]!.to !== 0) this.cells.anchor(0);
    this.cells.is_frozen = false;
  }

  #place_cursor(shown: readonly number[], take_focus: boolean): void {
    const id = this.#wanted_cursor;
    if (id === undefined) return;
    const position = shown.indexOf(id);
    if (position >= 0 && this.#starts_range) this.cursor.start_range(position);
    if (position < 0 || this.#put_cursor(id, position, take_focus))
      [this.#wanted_cursor, this.#starts_range] = [undefined, false];
  }

  #put_cursor(id: number, position: number, take_focus: boolean): boolean {
    return this.#shielded(() => this.cursor.put(id, position, take_focus));
  }

  #shielded<V>(work: () => V): V {
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }
}
