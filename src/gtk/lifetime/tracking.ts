// Keeps the records that dispose() needs and that GTK cannot be asked for.
import Gtk from 'gi://Gtk?version=4.0';
import { on_construction } from '../../object/derivable.js';
import { observe } from '../../object/observe.js';
import { run_soon } from '../../object/run-soon.js';
import { use_main_loop } from '../../sigc/clock.js';
import { end, on_first_connection } from '../../sigc/lifetime.js';
import { note_attached, note_inserted } from '../containers/children.js';
import { note_expander } from '../toolkit/expander.js';
import { require_alive } from '../toolkit/misuse.js';
import { require_toolkit } from '../toolkit/start.js';
import { births, handed_widgets, note_made, user_widgets } from '../toolkit/user-widgets.js';
import { is_widget, is_window } from '../toolkit/widget-calls.js';
import { watch_builder } from './built-widgets.js';
import { before_run_dispose } from './dispose-vfunc.js';
import { adopt_by_host } from './hosts.js';
import { action_groups, adopt, adopted_parts, at_disposal, made_by_program, WRAPPERS } from './records.js';
import { watch, watch_root_of } from './windows.js';

/** These are no widgets, but make some or need the display. */
const NEED_TOOLKIT =
  'AdwTabPage GtkAlertDialog GtkBuilder GtkColorDialog GtkEntryCompletion GtkFileDialog GtkFontDialog GtkNativeDialog ' +
  'GtkPrintDialog GtkPrintOperation GtkStyleContext GtkSvg GtkTooltip GtkTreeViewColumn';

export function track_lifetimes(): void {
  use_main_loop(run_soon);
  track_construction();
  track_parts();

  on_first_connection((owner) => {
    if (user_widgets.is_new(owner)) return;
    if (!is_widget(owner)) return adopt_by_host(owner);
    if (!births.has(owner)) handed_widgets.add(owner);
    watch_root_of(owner);
  });
  observe(Gtk.Window.prototype, 'present', { before: require_alive, after: watch });
}

function track_construction(): void {
  // Each "new" of a widget ends in GJS's _init(), whoever imported its class and however.
  observe(Gtk.Widget.prototype, '_init', {
    before: require_toolkit,
    after(self, _args, result: unknown) {
      // If a slot met the widget while it was made, it has that wrapper and not this one.
      const widget = is_widget(result) ? result : self;
      note_made(widget);
      if (is_window(widget)) watch(widget);
    },
  });
  // A static constructor does not pass through _init().
  on_construction('GtkWidget', { before: require_toolkit, after: note_made });
  for (const name of NEED_TOOLKIT.split(' ')) on_construction(name, { before: require_toolkit });
  on_construction('GtkBuilder', { after: watch_builder });
  on_construction('GtkWindow', { after: watch });
  on_construction('GtkExpander', { after: note_expander });
  for (const wrapper of WRAPPERS)
    on_construction(wrapper, { after: (row) => made_by_program.set(row, true) });
}

function track_parts(): void {
  const widget = Gtk.Widget.prototype;
  observe(Gtk.Expander.prototype, 'set_child', { after: note_expander });
  observe(widget, 'set_parent', { after: (child, [parent]) => note_attached(child, parent) });
  for (const insert of ['insert_before', 'insert_after'] as const)
    observe(widget, insert, { after: (child, [parent]) => note_inserted(child, parent) });
  observe(widget, 'unparent', { before: (child) => note_attached(child, null) });
  observe(widget, 'run_dispose', { before: before_run_dispose });

  observe(widget, 'add_controller', {
    after(owner, [controller]) {
      adopt(owner, controller);
      at_disposal(owner, controller, (widget) => (end(controller), widget.remove_controller(controller)));
    },
  });
  observe(widget, 'remove_controller', {
    after(owner, [controller]) {
      adopted_parts.get(owner)?.delete(controller);
      at_disposal(owner, controller, null);
    },
  });
  observe(widget, 'add_tick_callback', {
    after: (owner, _args, id) => at_disposal(owner, id, (widget) => widget.remove_tick_callback(id)),
  });
  observe(widget, 'remove_tick_callback', { after: (owner, [id]) => at_disposal(owner, id, null) });
  observe(widget, 'insert_action_group', {
    after(owner, [name, group]) {
      if (group) (action_groups.get(owner) ?? action_groups.set(owner, new Map())).set(name, group);
      else action_groups.get(owner)?.delete(name);
    },
  });
}
