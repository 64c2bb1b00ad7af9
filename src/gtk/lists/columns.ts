import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { needs_workaround } from '../../object/workarounds.js';
import type { Connection } from '../../sigc/connection.js';
import { has_ended } from '../../sigc/lifetime.js';
import { end_signal, signal } from '../../sigc/signal.js';
import { track_obj } from '../../sigc/slot.js';
import { cell_maker, type CellMaker, type Content } from './content.js';
import { start_editing } from './editing.js';
import type { ListCore } from './list-core.js';
import type { Order } from './rows.js';

/** One column of a table or a tree. */
export type Column<T> = Content<T> & {
  title: string;
  /** What a click on the title sorts by, compared with `<`. Without it, that is the text, as a dictionary has it. */
  sort_key?: (item: T) => number | string | boolean | Date | undefined;
  /** Whether it takes a share of the spare width. */
  expand?: boolean;
  /** In pixels. Without it, the column is as wide as the cells on screen. */
  width?: number;
};

/** Which way a column is sorted. */
export type SortDirection = 'ascending' | 'descending';

export interface ColumnPlan<T> {
  name: string;
  column: Column<T>;
  maker: CellMaker<T>;
}

/** The column whose sorter was last asked. */
interface Probe {
  name: string | undefined;
}

/** Checks the columns, before any widget is made. */
export function plan_columns<T>(columns: Record<string, Column<T>>): ColumnPlan<T>[] {
  return Object.entries(columns).map(([name, column]) => ({
    name,
    column,
    maker: cell_maker(column, { title: column?.title }),
  }));
}

/** The columns of a view, and the sort that a click on a title asks for. */
export class Columns<T, Name extends string> {
  readonly sort_changed = signal<(name: Name | null, direction: SortDirection) => void>();
  sort: [name: Name | null, direction: SortDirection] = [null, 'ascending'];

  readonly #core: ListCore<T>;
  readonly #view: Gtk.ColumnView;
  readonly #columns = new Map<string, { column: Gtk.ColumnViewColumn; order: Order<T> | undefined }>();
  readonly #probe: Probe = { name: undefined };
  #following: Connection | undefined;

  constructor(core: ListCore<T>, view: Gtk.ColumnView, plans: ColumnPlan<T>[]) {
    [this.#core, this.#view] = [core, view];
    for (const plan of plans) this.#add(plan);

    // Only in a window, which will be disposed. The sorter also changes as it is freed, when no slot may run.
    const { scrolled } = core;
    const follow = track_obj(() => this.#follow_titles(), scrolled);
    scrolled.signal_notify('root').connect(() => {
      this.#following?.disconnect();
      this.#following = scrolled.get_root() ? view.get_sorter()!.signal_changed().connect(follow) : undefined;
    });
    scrolled.signal_destroy().connect(() => {
      this.#following?.disconnect();
      end_signal(this.sort_changed);
    });
  }

  get(name: Name): Gtk.ColumnViewColumn {
    const found = this.#columns.get(name);
    if (!found)
      throw new RangeError(
        `There is no column "${name}". There are ${[...this.#columns.keys()].join(', ')}.`,
      );
    return found.column;
  }

  sort_by(name: Name | null, direction: SortDirection): void {
    const column = name === null ? null : this.get(name);
    if (column && !column.get_sorter())
      throw new RangeError(`The column "${name}" needs a sort_key to be sorted by.`);
    if (has_ended(this.#core.scrolled)) return;
    this.#view.sort_by_column(column, Gtk.SortType[direction === 'ascending' ? 'ASCENDING' : 'DESCENDING']);
    if (!this.#following) this.#follow_titles();
  }

  start_editing(item: T, name: Name | undefined): void {
    if (name !== undefined) this.get(name);
    start_editing(this.#core, item, name === undefined ? name : [...this.#columns.keys()].indexOf(name));
  }

  #add({ name, column: description, maker }: ColumnPlan<T>): void {
    const { title, expand = false, width = -1 } = description;
    const factory = this.#core.make_factory(maker);
    const column = new Gtk.ColumnViewColumn({ title, factory, expand, fixed_width: width, resizable: true });
    const order = order_of(description);
    if (order) column.set_sorter(Gtk.CustomSorter.new(note_asked.bind(null, this.#probe, name)));
    // GTK keeps room for a hidden column.
    const make_room = (): void =>
      column.set(column.visible ? { expand, fixed_width: width } : { expand: false, fixed_width: 0 });
    if (needs_workaround('hidden-column'))
      column.signal_notify('visible').connect(track_obj(make_room, this.#core.scrolled));
    this.#columns.set(name, { column, order });
    this.#view.append_column(column);
  }

  // GTK 4.8 does not tell which title was clicked. One comparison shows which sorter it asks, and whether it turns the answer.
  #follow_titles(): void {
    this.#probe.name = undefined;
    const sign = Number(this.#view.get_sorter()!.compare(new GObject.Object(), new GObject.Object()));
    const name = (this.#probe.name ?? null) as Name | null;
    const order = name === null ? undefined : this.#columns.get(name)?.order;
    const [old, direction] = [this.sort, sign < 0 ? 'descending' : 'ascending'] as const;
    this.sort = [name, direction];
    this.#core.sort(!order ? null : sign > 0 ? order : { ...order, compare: (a, b) => order.compare(b, a) });
    if (old[0] !== name || old[1] !== direction) this.sort_changed.emit(name, direction);
  }
}

function note_asked(probe: Probe, name: string): number {
  probe.name = name;
  return 1;
}

// NaN and undefined compare with nothing, which would upset the whole sort. They go last.
function compare_keys(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(b <= b) - Number(a <= a);
}

function order_of<T>(column: Column<T>): Order<T> | undefined {
  if (column.sort_key) return { key: column.sort_key, compare: compare_keys };
  if ('cell' in column) return undefined;
  if (!column.text) return { key: column.checked, compare: compare_keys };
  let collator: Intl.Collator | undefined;
  return {
    key: column.text,
    compare: (a, b) => (collator ??= new Intl.Collator([], { numeric: true })).compare(a, b),
  };
}
