import { Gdk, Gtk } from 'xfc-gjs';
import {
  assert_freed,
  assert_named,
  click,
  equal,
  find,
  ok,
  press,
  show,
  test,
  throws,
  type,
  until,
} from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';

const parts = (color) => [color.get_red(), color.get_green(), color.get_blue()];

test('a colour selection keeps what it is given exactly, and tells of each change once', () => {
  const [selection, log] = [new Gtk.ColorSelection(), make_log()];
  selection.signal_color_changed().connect(() => log.push(parts(selection.get_current_color())));
  const color = new Gdk.Color(1, 2000, 65535);
  selection.set_current_color(color);
  selection.set_current_color(color);
  color.set(3, 3, 3);
  selection.get_current_color().set(4, 4, 4);
  equal(parts(selection.get_current_color()), [1, 2000, 65535]);
  selection.set_current_color(color);
  equal(
    [log, parts(selection.get_previous_color())],
    [
      [
        [1, 2000, 65535],
        [3, 3, 3],
      ],
      [1, 2000, 65535],
    ],
  );
  selection.set_previous_color(color);
  selection.show_all();
  equal([parts(selection.get_previous_color()), selection.get_has_palette()], [[3, 3, 3], false]);
  throws(() => selection.set_current_color(new Gdk.RGBA()), /needs a Gdk.Color/);
  throws(() => new Gtk.ColorSelectionDialog(7), /title must be a string/);
});

test('the user picks a colour from the palette, on a scale and by its name', () =>
  assert_freed(async () => {
    const dialog = new Gtk.ColorSelectionDialog('Ink');
    const selection = dialog.colorsel();
    const current = () => parts(selection.get_current_color());
    selection.set_has_palette(true);
    const response = dialog.run_async();
    await click({ role: 'button', name: '#FF0000' });
    assert_named(dialog);
    const name = await find({ type: Gtk.Entry });
    equal([current(), name.text], [[65535, 0, 0], '#FF0000']);
    await press('alt+v', 'Home');
    equal([current(), name.text], [[0, 0, 0], '#000000']);
    await press('End');
    equal(current(), [65535, 0, 0], 'the hue has outlasted black');
    await press('alt+n', 'ctrl+a');
    await type('blue');
    equal([current(), name.text], [[0, 0, 65535], 'blue']);
    await click(dialog.ok_button());
    equal([await response, dialog.title], [Gtk.RESPONSE_OK, 'Ink']);
    dialog.dispose();
    equal(current(), [0, 0, 65535]);
    return [dialog, selection];
  }));

test('a font is set by its name, if its family is installed', () => {
  const dialog = new Gtk.FontSelectionDialog();
  equal(dialog.get_font_name(), 'Sans 10');
  equal([dialog.set_font_name('serif bold 12.5'), dialog.get_font_name()], [true, 'Serif Bold 12.5']);
  equal([dialog.set_font_name('Monospace'), dialog.get_font_name()], [true, 'Monospace 12.5']);
  equal([dialog.set_font_name('No Such Family 9'), dialog.get_font_name()], [false, 'Monospace 12.5']);
  dialog.set_preview_text('<b>');
  equal(dialog.get_preview_text(), '<b>');
});

test('the user picks a family, a style and a size', () =>
  assert_freed(async () => {
    const dialog = await show(new Gtk.FontSelectionDialog('Font'));
    const response = dialog.run_async();
    assert_named(dialog);
    await click({ text: 'Bold' });
    equal(dialog.get_font_name(), 'Sans Bold 10');
    await press('alt+z', 'Up');
    equal([dialog.get_font_name(), (await find({ type: Gtk.SpinButton })).text], ['Sans Bold 11', '11']);
    await click({ text: 'Sans' });
    await press('Up');
    await until(() => !dialog.get_font_name().startsWith('Sans '));
    const name = dialog.get_font_name();
    ok(name.endsWith(' 11'), name);
    await click(dialog.cancel_button());
    equal(await response, Gtk.RESPONSE_CANCEL);
    dialog.dispose();
    equal(dialog.get_font_name(), name);
    return dialog;
  }));
