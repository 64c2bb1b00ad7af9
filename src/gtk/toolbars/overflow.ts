// The arrow at the end of a toolbar that is too short, and its menu of the buttons that do not fit.
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import { framework_text } from '../../i18n/framework.js';
import { manages_visibility } from '../containers/children.js';
import { dispose } from '../lifetime/dispose.js';
import { accessible_name_of, set_accessible_name } from '../toolkit/accessible-name.js';
import { require_alive, require_type } from '../toolkit/misuse.js';
import { direct_children } from '../toolkit/widget-calls.js';
import { arrows, cores, items_in } from './look.js';
import { OverflowLayout } from './overflow-layout.js';

export function get_show_arrow(toolbar: Gtk.Box): boolean {
  return arrows.get(toolbar) !== undefined;
}

export function set_show_arrow(toolbar: Gtk.Box, show_arrow: boolean): void {
  require_type('show_arrow', show_arrow, 'boolean');
  require_alive(toolbar);
  if (show_arrow === get_show_arrow(toolbar)) return;
  const old = toolbar.get_layout_manager() as Gtk.BoxLayout;
  const properties = {
    orientation: old.get_orientation(),
    spacing: old.get_spacing(),
    homogeneous: old.get_homogeneous(),
  };
  if (show_arrow) arrows.set(toolbar, make_arrow(toolbar)).insert_before(toolbar, null);
  else dispose(arrows.take(toolbar)!);
  toolbar.set_layout_manager(show_arrow ? new OverflowLayout(properties) : new Gtk.BoxLayout(properties));
  for (const item of items_in(toolbar)) item.set_child_visible(true);
}

function make_arrow(toolbar: Gtk.Box): Gtk.MenuButton {
  const rows = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
  const popover = new Gtk.Popover({ child: rows });
  const arrow = new Gtk.MenuButton({
    popover,
    has_frame: false,
    focus_on_click: false,
    icon_name: 'view-more-symbolic',
  });
  set_accessible_name(arrow, framework_text('More'));
  manages_visibility.set(arrow, true);
  cores.set(arrow, arrow);
  popover.signal_show().connect(() => {
    for (const row of direct_children(rows)) dispose(row);
    for (const row of rows_for(toolbar, popover)) rows.append(row);
    rows.child_focus(Gtk.DirectionType.TAB_FORWARD);
  });
  return arrow;
}

/** A row for each button that is left out, and the lines between those. */
function rows_for(toolbar: Gtk.Box, popover: Gtk.Popover): Gtk.Widget[] {
  const rows: Gtk.Widget[] = [];
  let wants_line = false;
  for (const item of items_in(toolbar)) {
    if (!item.get_visible() || item.get_child_visible()) continue;
    const core = cores.get(item) ?? item;
    if (core instanceof Gtk.Separator) wants_line = rows.length > 0;
    if (!(core instanceof Gtk.Button)) continue;
    if (wants_line) rows.push(Gtk.Separator.new(Gtk.Orientation.HORIZONTAL));
    wants_line = false;
    rows.push(row_for(core, item, popover));
  }
  return rows;
}

function row_for(button: Gtk.Button, item: Gtk.Widget, popover: Gtk.Popover): Gtk.Button {
  const text = accessible_name_of(button) ?? button.get_label() ?? item.get_tooltip_text() ?? '';
  const label = new Gtk.Label({
    label: text,
    xalign: 0,
    use_underline: text === button.get_label() && button.get_use_underline(),
  });
  const properties = { child: label, has_frame: false, sensitive: button.is_sensitive() };
  const row =
    button instanceof Gtk.ToggleButton
      ? new Gtk.ToggleButton({ ...properties, active: button.get_active() })
      : new Gtk.Button(properties);
  row.signal_clicked().connect(() => {
    popover.popdown();
    if (button.is_sensitive()) GObject.signal_emit_by_name(button, 'clicked');
  });
  return row;
}
