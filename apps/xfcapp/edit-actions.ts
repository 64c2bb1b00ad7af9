import { _, Gtk } from 'xfc-gjs';
import type { Editor } from './editor.js';

/** The actions of the Edit menu. They work on the text, or on an entry while the user is in one. */
export class EditActions {
  readonly group = new Gtk.ActionGroup('Edit');
  private readonly editor: Editor;
  /** Not the window's focus, which is in the menu while that is open. */
  private entry: Gtk.Entry | null = null;
  /** Whether the text has changed since that entry did, so that Undo and Redo mean the text. */
  private is_text_newer = false;

  constructor(editor: Editor) {
    this.editor = editor;
    this.follow_focus(editor, null);

    const can_undo = (): boolean => editor.editable && editor.document.can_undo;
    const can_redo = (): boolean => editor.editable && editor.document.can_redo;
    const can_copy = (): boolean => editor.document.get_has_selection();
    const can_delete = (): boolean => editor.editable && can_copy();
    const can_paste = (): boolean => editor.can_paste();

    const { UNDO, REDO, CUT, COPY, PASTE, CLEAR } = Gtk.StockId;
    this.add('Undo', UNDO, _('Undo the last change'), 'text.undo', can_undo);
    this.add('Redo', REDO, _('Redo the last undone change'), 'text.redo', can_redo);
    this.add('Cut', CUT, _('Move the selection to the clipboard'), 'clipboard.cut', can_delete);
    this.add('Copy', COPY, _('Copy the selection to the clipboard'), 'clipboard.copy', can_copy);
    this.add('Paste', PASTE, _('Insert the text from the clipboard'), 'clipboard.paste', can_paste);
    this.add('Clear', CLEAR, _('Delete the selection'), 'selection.delete', can_delete);
    this.group.get_action('Clear')?.set_label(_('C_lear')); // the stock mnemonic is Copy's too
  }

  /** Their accelerators get a key before `entry` does, so they must work on it too. */
  serve(entry: Gtk.Entry): void {
    this.follow_focus(entry, entry);
    entry.signal_changed().connect(() => void (this.is_text_newer = false));
  }

  /** The user has changed the text without leaving the entry. */
  note_replacement(): void {
    this.is_text_newer = true;
  }

  private add(name: string, item: Gtk.StockId, hint: string, command: string, can_act: () => boolean): void {
    const action = this.group.add(name, null, item, undefined, hint);
    action.signal_activate().connect(() => this.target_of(command).activate_action(command, null));
    this.editor.state_signal.connect(() => action.set_sensitive(this.entry !== null || can_act()));
  }

  private target_of(command: string): Gtk.Widget {
    const means_text = this.is_text_newer && /undo|redo/.test(command);
    return (means_text ? null : this.entry?.get_delegate()) ?? this.editor;
  }

  private follow_focus(widget: Gtk.Widget, entry: Gtk.Entry | null): void {
    const focus = new Gtk.EventControllerFocus();
    focus.signal_enter().connect(() => {
      if (this.entry === entry) return;
      this.entry = entry;
      this.editor.state_signal.emit();
    });
    widget.add_controller(focus);
  }
}
