// Dragging rows within a view and between views, and the keys that do the same.
'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { watch_promise } from '../../object/errors.js';
import { run_soon } from '../../object/run-soon.js';
import { has_ended } from '../../sigc/lifetime.js';
import { track_obj } from '../../sigc/slot.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import { drop_spot, rows_on_screen, type Spot } from './drop-spot.js';
import { on_row_key } from './keys.js';
import type { ListCore } from './list-core.js';
import { can_move, destination_of, move_rows, rows_to_move } from './rearranging.js';
import { use_list_styles } from './styles.js';

type Core = ListCore<unknown>;
type Test = (item: never) => boolean;

/** Within this many pixels of the top or the bottom, a drag scrolls the view. */
const EDGE = 20;
/** In pixels for each microsecond. */
const SCROLL_SPEED = 0.0004;

const sources = new WeakSet<object>();
/** For each view, the views whose rows it takes. */
const accepted = new WeakMap<object, WeakMap<object, Test>>();

/** Rows never leave the program, so GTK's drag carries only a blank. */
let dragged: { source: Core; ids: number[]; are_there: () => boolean } | null = null;

export function allow_reordering<T>(core: ListCore<T>): void {
  accept_rows(core, core);
  on_row_key(core, Gdk.ModifierType.ALT_MASK, (key, id) => {
    const step = step_of(core as Core, key);
    if (step === undefined) return false;
    if (!core.rows.selected.has(id)) core.select(() => [id]);
    const ids = rows_to_move(core.rows);
    const place = ids.length > 0 ? destination_of(core.rows, ids, step) : undefined;
    if (place && can_move(core.rows, ids, place)) watch_promise(move_rows(core, ids, core, place));
    else core.view.error_bell();
    return true;
  });
}

function step_of(core: Core, key: string): number | 'in' | 'out' | undefined {
  if (core.rows.is_tree && (key === 'Left' || key === 'Right')) return key === 'Left' ? 'out' : 'in';
  if (!(core.view instanceof Gtk.GridView)) return { Up: -1, Down: 1 }[key];
  const tops = rows_on_screen(core).map(({ bounds }) => bounds.get_y());
  const across = tops.filter((y) => y === tops[0]).length;
  return { Up: -across, Down: across, Left: -1, Right: 1 }[key];
}

export function accept_rows<T, S extends T>(
  target: ListCore<T>,
  source: ListCore<S>,
  test: (item: S) => boolean = () => true,
): void {
  if (!sources.has(source)) add_drag_source(source as Core);
  sources.add(source);
  if (!accepted.has(target)) add_drop_target(target as Core);
  accepted.set(target, (accepted.get(target) ?? new WeakMap<object, Test>()).set(source, test));
}

function add_drag_source(core: Core): void {
  const { view, rows } = core;
  const drag = new Gtk.DragSource({ actions: Gdk.DragAction.MOVE });
  drag.signal_prepare().connect((x, y) => {
    const part = with_owner_held(view.pick(x, y, Gtk.PickFlags.DEFAULT));
    const id = part ? core.cells.row_of(part) : undefined;
    const [placed] = id === undefined ? [] : core.cells.of_row(id);
    if (id === undefined || !placed) return null;
    if (!rows.selected.has(id)) core.select(() => [id]);

    const ids = rows_to_move(rows);
    dragged = { source: core, ids, are_there: rows.watch(ids) };
    const row = core.cells.row_widget(placed);
    const [, { origin }] = row.compute_bounds(view);
    drag.set_icon(Gtk.WidgetPaintable.new(row).get_current_image(), x - origin.x, y - origin.y);
    return Gdk.ContentProvider.new_for_value(new GObject.Object());
  });
  const forget = (): void => void (dragged?.source === core && (dragged = null));
  drag.signal_drag_end().connect(forget);
  core.scrolled.signal_destroy().connect(forget);
  view.add_controller(drag);
}

function add_drop_target(core: Core): void {
  const { scrolled } = core;
  const drop = Gtk.DropTarget.new(GObject.TYPE_OBJECT, Gdk.DragAction.MOVE);
  let [marked, pointer]: [Spot | undefined, [x: number, y: number] | undefined] = [undefined, undefined];
  let ticking = 0;

  function spot_at(x: number, y: number): Spot | undefined {
    if (!dragged?.are_there() || has_ended(dragged.source.scrolled)) return undefined;
    const spot = drop_spot(core, x, y);
    return dragged.source !== core || can_move(core.rows, dragged.ids, spot) ? spot : undefined;
  }

  function mark(spot: Spot | undefined): void {
    marked?.mark?.row.remove_css_class(marked.mark.style);
    spot?.mark?.row.add_css_class(spot.mark.style);
    marked = spot;
  }

  function hover(x: number, y: number): Gdk.DragAction {
    use_list_styles();
    pointer = [x, y];
    ticking ||= scrolled.add_tick_callback(make_scroller());
    mark(spot_at(x, y));
    return marked ? Gdk.DragAction.MOVE : (0 as Gdk.DragAction);
  }

  function make_scroller(): Gtk.TickCallback {
    let last: number | undefined;
    return (_widget, clock) => {
      const [now, adjustment, [x, y] = [0, 0]] = [
        clock.get_frame_time(),
        scrolled.get_vadjustment(),
        pointer,
      ];
      const direction = y < core.viewpoint.top + EDGE ? -1 : y > scrolled.get_height() - EDGE ? 1 : 0;
      mark(spot_at(x, y)); // The rows may have moved under the pointer.
      adjustment.value += direction * Math.round(SCROLL_SPEED * Math.min(now - (last ?? now), 50_000));
      last = now;
      return GLib.SOURCE_CONTINUE;
    };
  }

  function leave(): void {
    if (ticking) scrolled.remove_tick_callback(ticking);
    ticking = 0;
    mark(undefined);
  }

  drop.signal_accept().connect(() => {
    if (!dragged?.are_there()) return false;
    const { source, ids } = dragged;
    const [test, items] = [accepted.get(core)?.get(source), source.rows.items(ids)];
    if (!test || !items.every((item) => test(item as never))) return false;
    return source === core || !core.rows.slots.is_keyed || core.rows.ids(items).length === 0;
  });
  drop.signal_enter().connect(hover);
  drop.signal_motion().connect(hover);
  drop.signal_leave().connect(leave);
  drop.signal_drop().connect((_blank, x, y) => {
    const spot = spot_at(x, y);
    leave();
    if (!spot) return false;
    // GTK goes on using the target afterwards, and a slot may close its window.
    const { source, ids, are_there } = dragged!;
    run_soon(track_obj(() => are_there() && watch_promise(move_rows(source, ids, core, spot)), scrolled));
    return true;
  });
  scrolled.add_controller(drop);
}
