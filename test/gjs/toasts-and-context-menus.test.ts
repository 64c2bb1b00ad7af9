import { add_actions, context_menu, Gtk } from 'xfc-gjs';
import { Adw, show_toast } from 'xfc-gjs/adw';
import {
  assert_freed,
  choose,
  click,
  close,
  equal,
  find,
  find_all,
  press,
  show,
  test,
  throws,
  type,
  until,
} from 'xfc-gjs/testing';

test('a toast shows its text as it is, and tells whether its button was pressed', () =>
  assert_freed(async () => {
    const overlay = new Adw.ToastOverlay({ child: new Gtk.Label('Notes') });
    const window = await show(new Gtk.Window({ child: overlay, default_width: 500, default_height: 200 }));
    const undone = show_toast(overlay, '<b>a</b> & b', { button: '_Undo', timeout: 0 });
    await find({ text: '<b>a</b> & b' });
    await click({ role: 'button', name: 'Undo' });
    equal(await undone, true);

    const left = show_toast(overlay, 'Left', { button: '_Undo', timeout: 0 });
    await find({ text: 'Left' });
    await close(window);
    equal([await left, await show_toast(overlay, 'Too late')], [false, false]);
    throws(() => show_toast(window, 'Text'), /needs an Adw.ToastOverlay/);
    return window;
  }));

test("a context menu has the widget's actions and the window's, and acts on the clicked row", () =>
  assert_freed(async () => {
    const list = new Gtk.ArrayListView({ text: String });
    const window = new Gtk.Window({ child: list, default_height: 300 });
    list.set_items(['Milk', 'Bread']);
    const { remove } = add_actions(list, {
      remove: { label: '_Remove', activate: () => list.remove_items(list.get_selected()) },
    });
    const { name } = add_actions(window, {
      name: { label: '_Name', activate: () => window.set_title('Named') },
    });
    context_menu(list, [remove], [name]);
    await show(window);
    await click({ text: 'Bread' }, { button: 'right' });
    await choose('Remove');
    equal(list.get_items(), ['Milk']);
    await click({ text: 'Milk' });
    await press('Menu');
    await choose('Name');
    equal(window.title, 'Named');
    throws(() => context_menu([remove]), /takes a widget first/);
    await close(window);
    return window;
  }));

test('a badge follows its item, and stays beside a text that is being edited', async () => {
  const inbox = { name: 'Inbox', count: 3 };
  const list = new Gtk.ArrayListView({
    text: ({ name }) => name,
    badge: ({ count }) => (count ? `<${count}>` : null),
    edit: (folder, name) => (folder.name = name),
  });
  list.set_items([inbox]);
  await show(list);
  const badge = await find({ text: '<3>' });
  list.start_editing(inbox);
  equal((await find({ type: Gtk.Entry })).get_next_sibling(), badge);
  await type('Mail\n');
  inbox.count = 0;
  list.update_items([inbox]);
  await until(() => find_all({ text: '<3>' }).length === 0);
  equal(inbox.name, 'Mail');
});
