import { _, Gtk } from 'xfc-gjs';
import type { Editor } from './editor.js';

/** The actions of the Edit menu that work on the text. Each is sensitive only while it can act. */
export function make_edit_actions(editor: Editor): Gtk.ActionGroup {
  const group = new Gtk.ActionGroup('Edit');
  const add = (
    name: string,
    item: Gtk.StockId,
    hint: string,
    command: string,
    can_act: () => boolean,
  ): void => {
    const action = group.add(name, null, item, undefined, hint);
    action.signal_activate().connect(() => editor.activate_action(command, null));
    editor.state_signal.connect(() => action.set_sensitive(can_act()));
  };
  const can_copy = (): boolean => editor.document.get_has_selection();
  const can_delete = (): boolean => editor.editable && can_copy();

  const { UNDO, REDO, CUT, COPY, PASTE, CLEAR } = Gtk.StockId;
  add(
    'Undo',
    UNDO,
    _('Undo the last change'),
    'text.undo',
    () => editor.editable && editor.document.can_undo,
  );
  add(
    'Redo',
    REDO,
    _('Redo the last undone change'),
    'text.redo',
    () => editor.editable && editor.document.can_redo,
  );
  add('Cut', CUT, _('Move the selection to the clipboard'), 'clipboard.cut', can_delete);
  add('Copy', COPY, _('Copy the selection to the clipboard'), 'clipboard.copy', can_copy);
  add('Paste', PASTE, _('Insert the text from the clipboard'), 'clipboard.paste', () => editor.can_paste());
  add('Clear', CLEAR, _('Delete the selection'), 'selection.delete', can_delete);
  group.get_action('Clear')?.set_label(_('C_lear')); // the stock mnemonic is Copy's too
  return group;
}
