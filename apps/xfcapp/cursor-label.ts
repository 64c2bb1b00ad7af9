import { _, Gtk } from 'xfc-gjs';
import type { Editor } from './editor.js';

/** Shows the line and the column of an editor's cursor. Both count from 1, and a tab is one column. */
export class CursorLabel extends Gtk.Label {
  constructor(editor: Editor) {
    super({ margin_start: 12, margin_end: 6 });
    editor.cursor_signal.connect(() => {
      const cursor = editor.document.get_iter_at_mark(editor.document.get_insert());
      const place = { line: cursor.get_line() + 1, column: cursor.get_line_offset() + 1 };
      this.set_text(_('Line {line}, column {column}', place));
    });
  }
}
