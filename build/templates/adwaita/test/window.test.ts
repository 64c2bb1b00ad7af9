import { Adw } from 'xfc-gjs/adw';
import {
  assert_freed,
  assert_named,
  choose,
  click,
  close,
  find,
  launch,
  press,
  test,
  until,
} from 'xfc-gjs/testing';
import '../src/main.js';

test('the button and its key both greet', async () => {
  await launch();
  await click({ role: 'button', name: 'Greet' });
  await find({ text: 'Hello! That makes 1 greeting.' });
  await press('ctrl+g');
  await find({ text: /2 greetings/ });
});

test('the preferences make it dark', async () => {
  await launch();
  await choose('Main Menu', 'Preferences');
  await click({ text: 'Dark Style' });
  await until(() => Adw.StyleManager.get_default().dark);
});

test('each control has a name, and a closed window is freed', () =>
  assert_freed(async () => {
    const window = (await launch()).active_window!;
    assert_named(window);
    await close(window);
    return window;
  }));
