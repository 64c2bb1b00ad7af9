// The members that xfc-gjs puts on GTK's own prototypes. member-types.d.ts declares them.
import Gtk from 'gi://Gtk?version=4.0';
import { on_construction } from '../object/derivable.js';
import { define_on_demand, define_signal } from '../object/proxies.js';
import { add_methods } from '../object/reflection.js';
import { keep_mnemonic_silent } from './toolkit/accessible-name.js';
import { get_border_width, set_border_width } from './containers/border.js';
import { get_relief, set_alignment, set_image, set_relief, set_stock_id } from './widgets/button-members.js';
import { make_pointer_signals } from './widgets/button-signals.js';
import { close_async, set_close_check } from './lifetime/close-check.js';
import { add, show_all } from './containers/children.js';
import { grab_default, set_flags } from './widgets/default-widget.js';
import { delete_event } from './events/delete-event.js';
import { destroy_signal } from './lifetime/records.js';
import { dispose } from './lifetime/dispose.js';
import { get_cancellable, start_task } from './lifetime/tasks.js';
import { track_lifetimes } from './lifetime/tracking.js';
import { set_unsaved_work } from './lifetime/unsaved-work.js';
import { toggle_clicked_signal } from './widgets/toggle-clicked.js';

export function install_members(): void {
  add_members();
  track_lifetimes();
}

function add_members(): void {
  const widget = Gtk.Widget.prototype;
  add_methods(widget, {
    add,
    dispose,
    get_border_width,
    get_cancellable,
    grab_default,
    set_border_width,
    set_flags,
    show_all,
    start_task,
  });
  add_methods(Gtk.Window.prototype, { close_async, destroy: dispose, set_close_check, set_unsaved_work });
  define_signal(widget, 'destroy', destroy_signal);
  define_signal(Gtk.Window.prototype, 'delete_event', delete_event);

  const methods = { get_relief, set_alignment, set_image, set_relief, set_stock_id };
  const signals = ['signal_pressed', 'signal_released', 'signal_enter', 'signal_leave'];
  define_on_demand([...Object.keys(methods), ...signals], () => {
    for (const button of [Gtk.Button.prototype, Gtk.CheckButton.prototype]) {
      add_methods(button, methods);
      for (const [name, signal] of Object.entries(make_pointer_signals()))
        define_signal(button, name, signal);
    }
  });
  for (const toggle of [Gtk.ToggleButton.prototype, Gtk.CheckButton.prototype])
    define_signal(toggle, 'clicked', toggle_clicked_signal);
  for (const button of ['GtkButton', 'GtkCheckButton'])
    on_construction(button, {
      after: (button: Gtk.Button) => button.get_use_underline() && keep_mnemonic_silent(button),
    });
}
