'use deferred';

import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import { DIALOG_DESTROY_WITH_PARENT, DIALOG_NO_SEPARATOR } from '../../gtk/toolkit/constants.js';
import { Dialog } from '../../gtk/widgets/dialog.js';
import type { Caption } from '../../gtk/widgets/dialog-buttons.js';
import { require_addable, require_type } from '../../gtk/toolkit/misuse.js';
import { StockId } from '../../gtk/widgets/stock-id.js';
import { is_gone } from './parent.js';

/** A message, and the answers to it. No text is markup. */
export interface MessageOptions<Answer extends string = string> {
  /** The message itself, in one sentence. */
  text: string;
  /** An explanation below it. */
  detail?: string;
  /** Such as `Gtk.StockId.DIALOG_WARNING`. */
  icon?: StockId;
  /** A caption for each answer, in the order of the buttons. Without any, there is an OK button. */
  buttons?: Record<Answer, Caption>;
  /** The answer that Enter gives. Without one it is the last, unless that is destructive. */
  default?: NoInfer<Answer>;
  /** An answer that loses something. Its button is marked. */
  destructive?: NoInfer<Answer>;
  /** A widget to show below the text. It is taken out again, so that it can be read afterwards. */
  extra?: Gtk.Widget;
}

/**
 * Shows a modal message, and resolves to the key of the chosen button, or to null if the dialog is closed.
 *
 * @example
 * const buttons = { keep: Gtk.StockId.CANCEL, delete: Gtk.StockId.DELETE };
 * if ((await Dialogs.message(this, { text: 'Delete the note?', buttons })) === 'delete') this.delete_note();
 */
export async function message<Answer extends string = 'ok'>(
  parent: Gtk.Window | null,
  options: MessageOptions<Answer>,
): Promise<Answer | null> {
  if (is_gone(parent)) return null;
  require_type('The text of a message', options?.text, 'string');
  const buttons = Object.entries(options.buttons ?? { ok: StockId.OK }) as [Answer, Caption][];
  const answers = buttons.map(([answer]) => answer);
  const preferred = options.default ?? answers.filter((answer) => answer !== options.destructive).at(-1);
  for (const answer of [options.default, options.destructive])
    if (answer !== undefined && !answers.includes(answer))
      throw new RangeError(`"${answer}" is none of the message's buttons: ${answers.join(', ')}.`);

  const dialog = new Dialog('', parent, DIALOG_DESTROY_WITH_PARENT | DIALOG_NO_SEPARATOR);
  try {
    dialog.set_resizable(false);
    dialog.set_title(GLib.get_application_name() ?? '');
    dialog.update_property([Gtk.AccessibleProperty.DESCRIPTION], [options.text]);
    const column = lay_out(dialog, options);
    buttons.forEach(([answer, caption], index) => {
      const button = dialog.add_button(caption, index);
      if (answer === options.destructive) button.add_css_class('destructive-action');
      if (answer === preferred) button.grab_default();
    });
    const response = await dialog.run_async();
    if (options.extra?.get_parent() === column) column.remove(options.extra);
    return answers[response] ?? null;
  } finally {
    dialog.dispose();
  }
}

/** Fills the dialog, and returns the box that holds its texts. */
function lay_out(dialog: Dialog, { text, detail, icon, extra }: MessageOptions): Gtk.Box {
  const row = new Gtk.Box({ spacing: 16 });
  const column = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    spacing: 10,
    valign: Gtk.Align.CENTER,
  });
  row.set_border_width(18);
  if (icon) row.append(new Gtk.Image({ icon_name: icon.icon_name, pixel_size: 48, valign: Gtk.Align.START }));
  row.append(column);
  dialog.add(row);

  const paragraph = { wrap: true, wrap_mode: Pango.WrapMode.WORD_CHAR, max_width_chars: 50, xalign: 0 };
  column.append(new Gtk.Label({ label: text, css_classes: ['heading'], width_chars: 30, ...paragraph }));
  if (detail) column.append(new Gtk.Label({ label: detail, width_chars: 30, ...paragraph }));
  if (extra) {
    require_addable(column, extra);
    column.append(extra);
  }
  return column;
}
