import { Gdk, GLib, Gtk } from 'xfc-gjs';
import { equal, ok, show, test, throws } from 'xfc-gjs/testing';
import { minimum } from '../support/screen.js';

const encode = (text) => new TextEncoder().encode(text);
const rows = Array(40).fill(`"${'x'.repeat(100)}"`);
const red = new Uint8Array(100 * 40 * 3).map((_, index) => (index % 3 ? 0 : 255));

/** The same red picture of 100×40. */
const PICTURES = {
  xpm: encode(`/* XPM */\nstatic char *p[] = {\n"100 40 1 1",\n"x c #FF0000",\n${rows.join(',\n')}};\n`),
  svg: encode(
    '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="40"><path d="M0 0h100v40H0z" fill="red"/></svg>',
  ),
  png: Gdk.MemoryTexture.new(100, 40, Gdk.MemoryFormat.R8G8B8, new GLib.Bytes(red), 300)
    .save_to_png_bytes()
    .toArray(),
};

function saved(name, bytes) {
  const path = `${GLib.get_home_dir()}/${name}`;
  GLib.file_set_contents(path, bytes);
  return path;
}

/** The area that `image` paints. */
function painted(image) {
  const snapshot = new Gtk.Snapshot();
  image.get_parent().snapshot_child(image, snapshot);
  const { origin, size } = snapshot.to_node().get_bounds();
  return [origin.x, origin.y, size.width, size.height];
}

for (const [format, bytes] of Object.entries(PICTURES))
  test(`a 100×40 ${format} is shown at 100×40, from a path or from bytes`, async () => {
    for (const source of [bytes, saved(`a picture.${format}`, bytes)]) {
      const image = new Gtk.Image(source);
      equal(minimum(image), [100, 40]);
      await show(image, { default_width: 300, default_height: 200, decorated: false });
      equal(painted(image), [100, 80, 100, 40]);
    }
  });

test("GTK's setters keep the size too, and icons stay icons", () => {
  const image = new Gtk.Image({ file: saved('b.png', PICTURES.png) });
  equal(minimum(image), [100, 40]);
  image.set_from_icon_name('edit-copy');
  equal(minimum(image), [16, 16]);
  image.set_from_file(saved('b.svg', PICTURES.svg));
  equal(minimum(image), [100, 40]);
  image.pixel_size = 24;
  equal(minimum(image), [24, 24]);
  equal(minimum(new Gtk.Image({ icon_name: 'edit-copy', icon_size: Gtk.IconSize.LARGE })), [32, 32]);
});

test('a missing or broken picture throws', () => {
  throws(() => new Gtk.Image('/no/such.png'), /"\/no\/such.png".*No such file.*import the file/);
  throws(
    () => new Gtk.Image(saved('text.png', encode('no picture'))),
    /Cannot load the image.*Check the file/,
  );
  throws(() => new Gtk.Image(new Uint8Array()), /it is empty/);
  throws(() => new Gtk.Image(7), /needs a path/);
});

test("a label's text is not markup, and separators lie as they are named", () => {
  equal(new Gtk.Label('<b>a_b</b> &').get_text(), '<b>a_b</b> &');
  equal(new Gtk.Label('_name', true).get_mnemonic_keyval(), Gdk.KEY_n);
  ok(new Gtk.HSeparator().has_css_class('horizontal') && new Gtk.VSeparator().has_css_class('vertical'));
});
