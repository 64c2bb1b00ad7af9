import { Gtk } from 'xfc-gjs';
import { choose, click, equal, find, hover, ok, press, until } from 'xfc-gjs/testing';
import { button, sees, topic_test } from '../support/gallery.js';

topic_test('menus', 'items, accelerators, a check item and radio items change the label', async () => {
  await choose('Say', 'Goodbye');
  const label = await sees('Goodbye');
  await press('ctrl+h');
  equal(label.label, 'Hello');
  await choose('View', 'Dim');
  await choose('View', 'Left');
  ok(label.opacity < 1);
  equal(label.xalign, 0);
  return [label];
});

topic_test('popup-menus', 'a right click offers the fruit', async ({ menu }) => {
  await click({ type: Gtk.Label, text: /^Click here/ }, { button: 'right' });
  await choose('Pear');
  return [menu, await sees('You chose: Pear')];
});

topic_test('actions', 'the menu, the toolbar and the keys drive the same actions', async () => {
  const less = await find(button('Less'));
  ok(!less.is_sensitive());
  await click(button('More'));
  await choose('Count', 'By Tens');
  await press('ctrl+m');
  await sees('11');
  ok(less.is_sensitive());
  await choose('Count');
  await hover({ role: 'menu_item', name: 'Less' });
  const statusbar = await find({ type: Gtk.Statusbar });
  await until(() => statusbar.get_text() === 'Count down');
  await choose('Less');
  return [await sees('1')];
});

topic_test('toolbars', 'its buttons turn the pages, and lose their captions', async () => {
  await click(button('Forward'));
  await click(button('Bold'));
  ok((await sees('Page 2')).has_css_class('heading'));
  const caption = await sees('Forward');
  await click({ role: 'checkbox', name: 'Captions' });
  ok(!caption.get_mapped());
  return [await sees('Page 2')];
});
