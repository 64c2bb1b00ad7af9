// A window may end in any slot, also in one that the pointer runs, or while a button is held.
import { Gtk } from 'xfc-gjs';
import { assert_freed, click, equal, show, test, until } from 'xfc-gjs/testing';
import { send_input } from '../../src/testing/x11.ts';
import { event_box, point_at } from '../support/events.js';
import { sleep } from '../support/helpers.js';
import { point_away } from '../support/screen.js';

const SIZE = { default_width: 300, default_height: 120 };

async function assert_others_respond() {
  let clicks = 0;
  const button = new Gtk.Button('Alive');
  button.signal_clicked().connect(() => void clicks++);
  await show(button);
  await click(button);
  equal(clicks, 1);
}

for (const way of ['dispose', 'destroy', 'close'])
  test(`other windows respond after ${way}() in a slot of the pointer's motion`, async () => {
    await assert_freed(async () => {
      const box = event_box(new Gtk.Label('Move here'));
      const window = await show(box, SIZE);
      await point_at(box, 10, 10);
      let ends = 0;
      window.signal_destroy().connect(() => void ends++);
      box.signal_motion_notify_event().connect(() => (window[way](), false));
      await send_input('mousemove_relative', 9, 9);
      await until(() => !Gtk.Window.list_toplevels().includes(window));
      equal(ends, 1);
      return [window, box];
    });
    await assert_others_respond();
  });

test('a window that a slot of the motion disposes leaves the screen at once', async () => {
  const label = new Gtk.Label('Move here');
  const window = await show(label, SIZE);
  await point_away();
  let was_shown;
  label.signal_enter_notify_event().connect(() => (window.dispose(), (was_shown = window.visible), false));
  await point_at(label, 10, 10);
  await until(() => was_shown === false);
  await assert_others_respond();
});

/** Runs `work` in a slot of the pointer's motion over `label`. */
async function in_motion(label, work) {
  await point_at(label, 3, 3);
  let has_run = false;
  const connection = label.signal_motion_notify_event().connect(() => {
    connection.disconnect();
    work();
    return (has_run = true);
  });
  await send_input('mousemove_relative', 2, 2);
  await until(() => has_run);
}

test('there, a window still hides on close or refuses it, and a dialog still answers', async () => {
  const label = new Gtk.Label('Move here');
  const window = await show(label, SIZE);
  const refusal = window.signal_close_request().connect(() => true);
  await in_motion(label, () => window.close());
  equal(window.visible, true);
  refusal.disconnect();
  window.hide_on_close = true;
  await in_motion(label, () => window.close());
  equal([window.visible, window.get_child()], [false, label]);

  const [dialog, text] = [new Gtk.Dialog(), new Gtk.Label('Move here')];
  dialog.client_area().pack_start(text);
  const response = (await show(dialog)).run_async();
  await in_motion(text, () => dialog.close());
  equal(await response, Gtk.RESPONSE_DELETE_EVENT);
  await assert_others_respond();
});

test('other windows respond after a popover is disposed in a slot of its own motion', async () => {
  const label = new Gtk.Label('Move here');
  const popover = new Gtk.Popover({ child: label });
  const button = new Gtk.MenuButton({ popover, label: 'Open' });
  await show(button, SIZE);
  await click(button);
  await until(() => label.get_width() > 0);
  await in_motion(label, () => popover.dispose());
  await assert_others_respond();
});

test('other windows respond after a slider that is dragged has closed its window', async () => {
  const scale = new Gtk.HScale(0, 100);
  const window = await show(scale, SIZE);
  const [start, end] = scale.get_slider_range();
  const { y, height } = scale.get_range_rect();
  await point_at(scale, (start + end) / 2, y + height / 2);
  await send_input('mousedown', 1);
  scale.signal_value_changed().connect(() => window.close());
  await send_input('mousemove_relative', 40, 0);
  await until(() => !window.visible);
  await send_input('mouseup', 1);
  await assert_others_respond();
});

for (const what of ['it', 'its window'])
  test(`a spin button stops counting when ${what} is disposed while "+" is held`, async () => {
    let changes = 0;
    const count = () => void changes++;
    await assert_freed(async () => {
      const spin = new Gtk.SpinButton(0, 1000, 1);
      const window = await show(event_box(spin));
      await point_at(spin.get_last_child(), 3, 3);
      await send_input('mousedown', 1);
      await until(() => spin.value > 2);
      (what === 'it' ? spin : window).dispose();
      spin.get_adjustment().connect('value-changed', count);
      await sleep(200);
      return spin;
    });
    await sleep(200);
    await send_input('mouseup', 1);
    equal(changes, 0);
  });

test('a spin button may dispose its window at a step that repeats', () =>
  assert_freed(async () => {
    const spin = new Gtk.SpinButton(0, 1000, 1);
    const window = await show(event_box(spin));
    spin.signal_value_changed().connect(() => spin.value > 2 && window.dispose());
    await point_at(spin.get_last_child(), 3, 3);
    await send_input('mousedown', 1);
    await until(() => !window.visible);
    await sleep(200);
    await send_input('mouseup', 1);
    equal(spin.value, 3);
    return [window, spin];
  }));
