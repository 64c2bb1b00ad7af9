// The first cell of a tree's row. Gtk.TreeExpander is of no use here: it needs a Gtk.TreeListModel.
import Gtk from 'gi://Gtk?version=4.0';
import { framework_text } from '../../i18n/framework.js';
import { set_accessible_name } from '../toolkit/accessible-name.js';
import type { ListCell } from './content.js';
import type { RowState, TreeRows } from './tree-rows.js';

/** In pixels, for each ancestor. */
const INDENT = 20;
const MOST_INDENT = 0x7fff;

const ICONS: Record<RowState, string | null> = {
  leaf: null,
  closed: 'pan-end-symbolic',
  open: 'pan-down-symbolic',
  loading: 'process-working-symbolic',
};

/** `inner`, indented, after the arrow that opens and closes its row. */
export function make_arrow_cell<T>(
  inner: ListCell<T>,
  rows: TreeRows<T>,
  toggle: (id: number) => void,
  on_change: (id: number) => void,
): ListCell<T> {
  const [box, arrow] = [
    Gtk.Box.new(Gtk.Orientation.HORIZONTAL, 0),
    new Gtk.Image({ accessible_role: Gtk.AccessibleRole.BUTTON }),
  ];
  let [id, depth, state]: [number, number, RowState] = [-1, 0, 'leaf'];
  arrow.set_size_request(INDENT, -1);
  arrow.set_visible(false);
  box.set_margin_start(INDENT);
  inner.widget.set_hexpand(true);
  box.append(arrow);
  box.append(inner.widget);

  const click = new Gtk.GestureClick();
  click.signal_pressed().connect(() => {
    click.set_state(Gtk.EventSequenceState.CLAIMED);
    toggle(id);
  });
  arrow.add_controller(click);

  return {
    ...inner,
    widget: box,
    follow(new_id) {
      const [new_depth, new_state] = [rows.ancestors(new_id).length, rows.state(new_id)];
      id = new_id;
      if (new_depth === depth && new_state === state) return;
      [depth, state] = [new_depth, new_state];
      box.set_margin_start(Math.min(MOST_INDENT, INDENT * (depth + Number(state === 'leaf'))));
      arrow.set_from_icon_name(ICONS[state]);
      arrow.set_visible(state !== 'leaf');
      on_change(id);
    },
    describe(row) {
      row.update_property([Gtk.AccessibleProperty.LEVEL], [depth + 1] as never);
      if (state === 'leaf') row.reset_state(Gtk.AccessibleState.EXPANDED);
      else row.update_state([Gtk.AccessibleState.EXPANDED], [Number(state !== 'closed')] as never);
      // GTK's own name for its arrows, whichever way they point, and so translated wherever GTK is.
      if (state !== 'leaf') set_accessible_name(arrow, framework_text('Expand'));
      inner.describe?.(row);
    },
  };
}
