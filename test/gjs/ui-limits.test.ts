// The size and nesting that load_ui() takes.
import { Gtk, load_ui } from 'xfc-gjs';
import { equal, test, throws } from 'xfc-gjs/testing';

const LABEL = '<object class="GtkLabel" id="label"><property name="label">a\r\nb</property></object>';
const nested = (boxes) =>
  `<interface>${'<object class="GtkBox"><child>'.repeat(boxes)}${LABEL}${'</child></object>'.repeat(boxes)}</interface>`;

test('a file of up to 1,000 levels is built', () => {
  const owner = new Gtk.Box();
  equal(load_ui(owner, nested(498)).label.get_text(), 'a\nb');
  owner.dispose();
});

test('a deeper one, or one over 16 MB, is refused', () => {
  const owner = new Gtk.Box();
  for (const boxes of [499, 100_000])
    throws(() => load_ui(owner, nested(boxes)), /nested more than 1000 levels/);
  throws(() => load_ui(owner, nested(1).padEnd(16 * 2 ** 20 + 1)), /larger than the limit of 16 MB/);
  owner.dispose();
});
