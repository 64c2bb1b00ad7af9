import NativeGtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango';
import { Gdk, Gio, GLib, GObject, Gtk as Toolkit } from 'xfc-gjs';
import { Adw } from 'xfc-gjs/adw';
import { equal, ok, test } from 'xfc-gjs/testing';

const Gtk = Toolkit;

test('a flat constant is the member of its enum, in each library', () => {
  equal(
    [Toolkit.POS_TOP, NativeGtk.POLICY_NEVER, Gdk.BUTTON1_MASK, Gdk.BUTTON_PRESS, Pango.WEIGHT_BOLD],
    [2, 2, Gdk.ModifierType.BUTTON1_MASK, Gdk.EventType.BUTTON_PRESS, Pango.Weight.BOLD],
  );
  equal(
    [Gio.IO_ERROR_NOT_FOUND, GLib.FILE_TEST_IS_DIR, GObject.BINDING_SYNC_CREATE, Adw.COLOR_SCHEME_FORCE_DARK],
    [Gio.IOErrorEnum.NOT_FOUND, GLib.FileTest.IS_DIR, 2, Adw.ColorScheme.FORCE_DARK],
  );
});

test('a name may be put together, or taken by destructuring', () => {
  const { WRAP_WORD_CHAR: wrap } = Pango;
  equal(wrap, Pango.WrapMode.WORD_CHAR);
  for (const [name, value] of Object.entries(Gtk.Align)) equal(Gtk[`ALIGN_${name}`], value);
});

test("the library's own names, and the framework's, stay as they are", () => {
  equal([Gdk.KEY_Return, Gdk.CURRENT_TIME, Gdk.BUTTON_PRIMARY], [0xff0d, 0, 1]);
  equal([Gtk.RESPONSE_OK, Gtk.DIALOG_MODAL, Gtk.FILL, Gtk.EXPAND], [-5, 1, 4, 1]);
});

test("the constants that GTK 4 dropped have GTK 2's values", () => {
  equal(
    [
      Gtk.SHADOW_ETCHED_IN,
      Gtk.BUTTONBOX_CENTER,
      Gtk.STATE_INSENSITIVE,
      Gtk.UPDATE_DELAYED,
      Gtk.WIN_POS_MOUSE,
    ],
    [3, 5, 4, 2, 2],
  );
  equal([Gtk.UI_MANAGER_MENUITEM, Gdk.BUTTON_PRESS_MASK, Gdk.ALL_EVENTS_MASK], [32, 256, 4194302]);
  equal(Gdk.MOD1_MASK, Gdk.ModifierType.ALT_MASK);
  for (const type of [Gdk.TWO_BUTTON_PRESS, Gdk.THREE_BUTTON_PRESS, Gdk.EXPOSE, Gdk.CONFIGURE])
    ok(!Object.values(Gdk.EventType).includes(type));
});

test("GTK takes each of XFC's icon sizes for the nearer of its own two", () => {
  const sizes = ['MENU', 'SMALL_TOOLBAR', 'BUTTON', 'LARGE_TOOLBAR', 'DND', 'DIALOG'].map((name) => {
    const [size, image] = [Gtk[`ICON_SIZE_${name}`], new Gtk.Image()];
    image.set_icon_size(size);
    equal(new Gtk.Image({ icon_size: size }).icon_size, image.icon_size);
    return image.icon_size;
  });
  const { NORMAL, LARGE } = Gtk.IconSize;
  equal(sizes, [NORMAL, NORMAL, NORMAL, NORMAL, LARGE, LARGE]);
});
