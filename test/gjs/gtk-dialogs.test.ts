// XFC's members on GTK's own dialogs.
import { GLib, Gtk } from 'xfc-gjs';
import {
  answer_file_dialog,
  assert_freed,
  click,
  equal,
  press,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import { later } from '../support/helpers.js';
import { children, dialog_of, texts } from '../support/screen.js';

const question = (parent) =>
  new Gtk.MessageDialog({ transient_for: parent, buttons: Gtk.ButtonsType.YES_NO });

const WAYS = {
  run: (dialog) => new Promise((resolve) => later(0, () => resolve(dialog.run()))),
  run_async: (dialog) => dialog.run_async(),
};

for (const [way, run] of Object.entries(WAYS))
  test(`${way}() of a message dialog is modal until a button, Escape, hide() or dispose() ends it`, async () => {
    const parent = await show(new Gtk.Window());
    await assert_freed(async () => {
      const dialog = question(parent);
      for (const [act, expected, stays] of [
        [() => click({ role: 'button', name: 'Yes' }), Gtk.RESPONSE_YES, true],
        [() => press('Escape'), Gtk.RESPONSE_DELETE_EVENT, true],
        [() => dialog.hide(), Gtk.RESPONSE_NONE, false],
        [() => dialog.dispose(), Gtk.RESPONSE_NONE, false],
      ]) {
        const response = run(dialog);
        await until(() => dialog.modal);
        await dialog_of(parent);
        throws(() => dialog.run_async(), /running already/);
        await act();
        equal([await response, dialog.modal, dialog.visible], [expected, false, stays]);
      }
      throws(() => dialog.run_async(), /disposed/);
      return dialog;
    });
  });

test('a slot that disposes the dialog does not lose the response, and run() throws after an await', async () => {
  const dialog = question(await show(new Gtk.Window()));
  throws(() => dialog.run(), /run_async/);
  dialog.signal_response().connect(() => dialog.dispose());
  const response = dialog.run_async();
  await click({ role: 'button', name: 'No' });
  equal(await response, Gtk.RESPONSE_NO);
});

test('a message is text, and is a format only if it has values', async () => {
  const dialog = new Gtk.MessageDialog({ use_markup: true, transient_for: await show(new Gtk.Window()) });
  dialog.format_message('100% <b> %s');
  equal(dialog.text, '100% <b> %s');
  dialog.format_message('%s has %d lines, %.1f%%', '<a & %d>', 3, 0.25 + 1.5);
  await show(dialog);
  equal(texts(dialog.get_message_area()), ['<a & %d> has 3 lines, 1.8%']);
  const last = new Gtk.Label('last');
  dialog.client_area().pack_end(last, false);
  equal(children(dialog.get_content_area()).at(-1), last);
});

test('a file chooser takes stock buttons and an extra widget, and gives a path', async () => {
  const path = `${GLib.dir_make_tmp(null)}/notes.txt`;
  const dialog = new Gtk.FileChooserDialog({
    transient_for: await show(new Gtk.Window()),
    action: Gtk.FileChooserAction.SAVE,
  });
  const buttons = [
    dialog.add_button(Gtk.STOCK_BUTTON_CANCEL),
    dialog.add_button(Gtk.StockId.SAVE, Gtk.RESPONSE_OK),
    dialog.add_button('_Other', 7),
  ];
  equal(
    buttons.map((button) => button.label),
    ['_Cancel', '_Save', '_Other'],
  );
  equal(
    buttons.map((button) => dialog.get_response_for_widget(button)),
    [Gtk.RESPONSE_CANCEL, Gtk.RESPONSE_OK, 7],
  );
  throws(() => dialog.add_button(7), /no stock button/);
  throws(() => dialog.add_button(Gtk.StockId.SAVE), /response id/);

  const [old, check] = [new Gtk.Label('old'), new Gtk.CheckButton('Compress')];
  for (const widget of [old, null, old, check, check]) dialog.set_extra_widget(widget);
  equal([old.get_parent(), dialog.get_filename()], [null, null]);
  const response = dialog.run_async();
  await click(check);
  await answer_file_dialog(path);
  equal([await response, dialog.get_filename(), check.active], [Gtk.RESPONSE_OK, path, true]);
  dialog.dispose();
  GLib.rmdir(GLib.path_get_dirname(path));
});

test('a subclass of a chooser dialog is freed with no critical', async () => {
  class Files extends Gtk.FileChooserDialog {}
  class Fonts extends Gtk.FontChooserDialog {}
  class MoreFiles extends Files {}
  const transient_for = await show(new Gtk.Window());
  for (const Chooser of [Files, Files, MoreFiles, Fonts])
    await assert_freed(() => {
      const dialog = new Chooser({ transient_for });
      dialog.add_button(Gtk.STOCK_BUTTON_HELP);
      dialog.dispose();
      return dialog;
    });
});
