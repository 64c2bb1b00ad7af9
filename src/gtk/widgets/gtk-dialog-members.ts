// XFC's members for GTK's own, deprecated dialogs, such as MessageDialog.
import type Gtk from 'gi://Gtk?version=4.0';
import { Attachment } from '../../object/attachment.js';
import { run_soon } from '../../object/run-soon.js';
import { RESPONSE_DELETE_EVENT, RESPONSE_NONE } from '../toolkit/constants.js';
import { set_inset } from '../toolkit/insets.js';
import { require_addable, require_alive } from '../toolkit/misuse.js';
import { block_for_response, require_idle, type Answer } from './dialog-run.js';

const running = new Attachment<boolean>();

export function run(dialog: Gtk.Dialog): number {
  return block_for_response(
    () => require_ready(dialog),
    (answer) => start(dialog, answer),
  );
}

export function run_async(dialog: Gtk.Dialog): Promise<number> {
  require_ready(dialog);
  return new Promise((resolve) => start(dialog, resolve));
}

function require_ready(dialog: Gtk.Dialog): void {
  require_alive(dialog);
  require_idle(running.get(dialog));
}

function start(dialog: Gtk.Dialog, answer: Answer): Answer {
  const was_modal = dialog.get_modal();
  let is_open = true;
  const finish: Answer = (response_id) => {
    if (!is_open) return;
    is_open = running.set(dialog, false);
    for (const id of handlers) dialog.disconnect(id);
    ending.disconnect();
    dialog.set_modal(was_modal);
    answer(response_id);
  };
  const give_up = (): void => run_soon(() => finish(RESPONSE_NONE));
  const ending = dialog.signal_destroy().connect(give_up);
  // These have no owner, so that a response still arrives after an earlier slot has hidden or disposed the dialog.
  const handlers = [
    dialog.connect('response', (_dialog, response_id) => finish(response_id)),
    dialog.connect('hide', give_up),
    dialog.connect('close-request', () => (dialog.response(RESPONSE_DELETE_EVENT), true)),
  ];
  running.set(dialog, true);
  dialog.set_modal(true);
  dialog.present();
  return finish;
}

const EXTRA_PADDING = 6;

const extras = new Attachment<Gtk.Widget | null>();

export function set_extra_widget(dialog: Gtk.Dialog, widget: Gtk.Widget | null): void {
  const [area, old] = [dialog.get_content_area(), extras.get(dialog)];
  const is_there = old?.get_parent() === area;
  if (is_there && widget === old) return;
  if (widget !== null) require_addable(dialog, widget);
  if (is_there) {
    area.remove(old);
    set_inset(old, 'padding', 0, 0);
  }
  extras.set(dialog, widget);
  if (!widget) return;
  set_inset(widget, 'padding', EXTRA_PADDING, EXTRA_PADDING);
  area.append(widget);
}
