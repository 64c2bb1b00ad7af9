// libadwaita's About and Preferences, which are windows before 1.5 and dialogs since.
import { Gtk } from 'xfc-gjs';
import { Adw, show_about, show_preferences } from 'xfc-gjs/adw';
import {
  assert_freed,
  close,
  equal,
  find,
  find_all,
  press,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';

const { AboutDialog: About = Adw.AboutWindow, PreferencesDialog: Preferences = Adw.PreferencesWindow } = Adw;

function page_with(title) {
  const [page, group] = [new Adw.PreferencesPage({ title }), new Adw.PreferencesGroup()];
  group.add(new Adw.ActionRow({ title }));
  page.add(group);
  return page;
}

for (const Parent of [Adw.Window, Gtk.Window]) {
  const parent = () => show(new Parent({ default_width: 800, default_height: 600 }));

  test(`About over a ${Parent.name} shows texts as text, and resolves when it is closed`, async () => {
    const facts = {
      application_name: 'A & <B>',
      comments: 'C & <D>',
      copyright: '© E <e@example.org>',
      license: 'F < G',
    };
    const closed = show_about(await parent(), facts);
    const dialog = await find({ type: About });
    await find({ text: 'A & <B>' });
    equal(dialog.comments, 'C &amp; &lt;D&gt;');
    await press('Escape');
    await closed;
    equal(find_all({ type: About }), []);
  });

  test(`Preferences over a ${Parent.name} opens once, and is freed`, async () => {
    const window = await parent();
    for (let round = 0; round < 2; round++)
      await assert_freed(async () => {
        const closed = show_preferences(window, page_with('First'), page_with('Second'));
        equal(show_preferences(window, page_with('Again')) === closed, true);
        const dialog = await find({ type: Preferences });
        await press('Escape');
        await closed;
        return dialog;
      });
  });

  test(`a key that is pressed as soon as a dialog is shown over a ${Parent.name} gets to it`, async () => {
    const window = await parent();
    for (let round = 0; round < 10; round++) {
      let is_closed = false;
      show_preferences(window, page_with('First')).then(() => (is_closed = true));
      await find({ type: Preferences });
      await press('Escape');
      await until(() => is_closed);
    }
  });

  test(`both end with their ${Parent.name}`, async () => {
    const window = await parent();
    const ends = [show_preferences(window, page_with('First')), show_about(window)];
    await find({ type: About });
    window.dispose();
    await Promise.all([...ends, show_about(window)]);
    await until(() => Gtk.Window.list_toplevels().every((each) => !each.visible));
  });
}

test('a wrong argument is refused', async () => {
  const window = await show(new Adw.Window());
  throws(() => show_about(null), /needs the window/);
  throws(() => show_preferences(window, new Gtk.Box()), /takes Adw.PreferencesPages/);
  await close(window);
});
