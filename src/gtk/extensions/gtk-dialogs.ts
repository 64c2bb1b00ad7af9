// Only beside: (Message|Chooser|Unix|Gtk)Dialog|gi://Gtk\b
import Gtk from 'gi://Gtk?version=4.0';
import { add_methods } from '../../object/reflection.js';
import { wrap_function } from '../../object/wrap-function.js';
import { mend_chooser_subclasses } from '../widgets/chooser-template.js';
import { pairs_of, stock_pair } from '../widgets/dialog-buttons.js';
import { run, run_async, set_extra_widget } from '../widgets/gtk-dialog-members.js';
import { require_type } from '../toolkit/misuse.js';
import type { StockId } from '../widgets/stock-id.js';

declare module '@girs/gtk-4.0/gtk-4.0' {
  namespace Gtk {
    interface Dialog {
      /**
       * Shows the dialog as a modal one and blocks until it has a response. It stays on screen after that.
       * After an `await` this throws: use `run_async()` there.
       */
      run(): number;
      /**
       * As `run()`, but without blocking.
       *
       * @example await new Gtk.MessageDialog({ text: 'Done', buttons: Gtk.ButtonsType.OK }).run_async();
       */
      run_async(): Promise<number>;
      /** @param stock_button a `Gtk.STOCK_BUTTON_…`, which gives the response of the same name */
      add_button(stock_button: number): Button;
      /** Adds a button with the label of a stock item. */
      add_button(stock_id: StockId, response_id: number): Button;
      /** `get_content_area()`. */
      client_area(): Box;
    }

    interface MessageDialog {
      /** Sets the message, which is not markup. If there are `values`, each takes the place of a `%s`, `%d`, `%x` or `%f`. */
      format_message(format: string, ...values: (string | number)[]): void;
    }

    interface FileChooserDialog {
      /** The path of the chosen file, or null if there is none or it has no path. */
      get_filename(): string | null;
      /** Shows `widget` below the files, in the place of any earlier one. */
      set_extra_widget(widget: Widget | null): void;
    }
  }
}

export function extend(): void {
  mend_chooser_subclasses();
  add_methods(Gtk.Dialog.prototype, { run, run_async, client_area: (dialog) => dialog.get_content_area() });
  wrap_function(
    Gtk.Dialog.prototype,
    'add_button',
    (original) =>
      function (this: Gtk.Dialog, first, response_id) {
        if (typeof first === 'string') return original.call(this, first, response_id);
        const [caption, id] =
          typeof first === 'number' ? stock_pair(first) : pairs_of([first, response_id])[0]!;
        return original.call(this, (caption as StockId).label, id);
      },
  );
  add_methods(Gtk.MessageDialog.prototype, {
    format_message(dialog, format: string, ...values: (string | number)[]) {
      require_type('The message', format, 'string');
      dialog.use_markup = false;
      dialog.text = values.length > 0 ? imports.format.vprintf(format, values) : format;
    },
  });
  add_methods(Gtk.FileChooserDialog.prototype, {
    get_filename: (dialog) => dialog.get_file()?.get_path() ?? null,
    set_extra_widget,
  });
}
