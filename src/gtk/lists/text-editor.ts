// Editing the text of a cell. The entry exists only meanwhile, so an editable list is as light as another.
'use deferred';

import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import { run_soon } from '../../object/run-soon.js';
import { has_ended } from '../../sigc/lifetime.js';
import { track_obj } from '../../sigc/slot.js';
import { unfinished_edits } from '../lifetime/records.js';
import { set_accessible_name } from '../toolkit/accessible-name.js';
import { with_owner_held } from '../toolkit/internal-parts.js';
import type { CellHost } from './content.js';
import { use_list_styles } from './styles.js';

export interface Editor {
  begin: () => void;
  /** Ends the editing, and keeps nothing. */
  drop: () => void;
}

/** Ends an edit. With `step`, the user goes on in its row: in the same cell if that is 0, or else in one beside it. */
type Finish = (keep: boolean, step?: number) => void;

/** Lets the user edit `label`, which is a child of `box`. */
export function make_editor<T>(
  box: Gtk.Box,
  label: Gtk.Label,
  title: string | undefined,
  host: CellHost<T>,
  row: () => number,
  edit: (item: T, text: string) => unknown,
): Editor {
  let open: { entry: Gtk.Entry; finish: Finish } | null = null;

  function begin(): void {
    if (open) return void open.entry.grab_focus();
    const [id, original] = [row(), label.get_text()];
    const entry = make_entry(original, label.xalign, title || original);
    const finish: Finish = (keep, step) => {
      if (open?.entry !== entry) return;
      open = null;
      // GTK may be amid an event or a change of the focus, which it does not expect the entry to leave.
      run_soon(() => {
        entry.dispose();
        label.set_visible(!open);
      });
      const text = entry.get_text();
      if (keep && text !== original) host.alter(id, (item) => edit(item, text));
      if (!has_ended(entry)) host.leave(id, box, step);
    };
    open = { entry, finish };
    box.insert_child_after(entry, label);
    label.set_visible(false);
    entry.grab_focus();
    watch_window(entry, finish);
  }

  const click = new Gtk.GestureClick();
  click.signal_pressed().connect((presses) => {
    if (presses !== 2 || open) return;
    click.set_state(Gtk.EventSequenceState.CLAIMED);
    begin();
  });
  label.add_controller(click);
  return { begin, drop: () => open?.finish(false) };
}

function make_entry(text: string, xalign: number, name: string): Gtk.Entry {
  use_list_styles();
  const entry = new Gtk.Entry({ text, xalign, hexpand: true, width_chars: 1, max_width_chars: 1 });
  entry.set({ truncate_multiline: true, css_classes: ['xfc-cell-editor'] });
  set_accessible_name(entry, name);
  return entry;
}

/** Keeps the text before the user does anything else in the window, so that Save and its kin see it. */
function watch_window(entry: Gtk.Entry, finish: Finish): void {
  const window = entry.get_root()!;
  const keep = (): void => finish(true);
  const is_inside = (part: Gtk.Widget | null): boolean =>
    part === entry || !!with_owner_held(part)?.is_ancestor(entry);
  const propagation_phase = Gtk.PropagationPhase.CAPTURE;
  const [keys, clicks] = [
    new Gtk.EventControllerKey({ propagation_phase }),
    new Gtk.GestureClick({ propagation_phase, button: 0 }),
  ];

  keys.signal_key_pressed().connect((key, _code, state) => {
    const focus = with_owner_held(window.get_focus());
    if (!(focus instanceof Gtk.Text && is_inside(focus))) return false;
    // Before any accelerator, or Delete would remove the row in the place of a letter.
    return keys.forward(focus) || take_key(key, state, finish);
  });
  clicks.signal_pressed().connect((_presses, x, y) => {
    const is_in_window = clicks.get_current_event()?.get_surface() === window.get_surface();
    if (is_in_window && !is_inside(window.pick(x, y, Gtk.PickFlags.DEFAULT))) keep();
  });
  for (const controller of [keys, clicks]) window.add_controller(controller);
  // Not "leave" of a focus controller: that also comes when another window is activated.
  window
    .signal_notify('focus-widget')
    .connect(track_obj(() => void (is_inside(window.get_focus()) || keep()), entry));
  unfinished_edits.set(window, keep);

  entry.signal_activate().connect(() => finish(true, 0));
  entry.signal_destroy().connect(() => {
    keep();
    if (unfinished_edits.get(window) === keep) unfinished_edits.take(window);
    for (const controller of [keys, clicks])
      if (controller.get_widget()) window.remove_controller(controller);
  });
}

/** Deals with a key that the entry has no use for. Tells whether it is used up. */
function take_key(key: number, state: Gdk.ModifierType, finish: Finish): boolean {
  const name = Gdk.keyval_name(key) ?? '';
  const { CONTROL_MASK, ALT_MASK, SHIFT_MASK } = Gdk.ModifierType;
  if (name === 'Escape') finish(false, 0);
  else if (name.endsWith('Tab')) finish(true, state & SHIFT_MASK ? -1 : 1);
  else {
    const is_shortcut =
      /^F\d/.test(name) || (state & (CONTROL_MASK | ALT_MASK) && !/_[LR]$|^ISO_/.test(name));
    if (is_shortcut) finish(true);
    return false;
  }
  return true;
}
