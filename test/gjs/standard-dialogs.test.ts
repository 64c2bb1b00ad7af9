import { Dialogs, Gtk } from 'xfc-gjs';
import { close, equal, expect_logged, ok, press, rejects, show, test, until } from 'xfc-gjs/testing';
import { make_log, sleep, survivors } from '../support/helpers.js';
import { answer, choose_file, dialog_of, texts } from '../support/screen.js';
import { file_with, new_folder } from '../support/files.js';

const buttons = { keep: Gtk.StockId.CANCEL, drop: '_Drop' };

test('a message gives the key of its button, and its texts are not markup', async () => {
  const window = await show(new Gtk.Window());
  const asking = Dialogs.message(window, { text: '<b>a_b & c', detail: '<i>', buttons });
  equal(await answer(window, 'Drop'), ['<b>a_b & c', '<i>', 'Cancel', 'Drop']);
  equal([await asking, Gtk.Window.list_toplevels()], ['drop', [window]]);
});

test('Enter gives the default, never a destructive answer unasked, and Escape gives null', async () => {
  const window = await show(new Gtk.Window());
  const cases = [
    [{}, 'Return', 'ok'],
    [{ buttons }, 'Return', 'drop'],
    [{ buttons, destructive: 'drop' }, 'Return', 'keep'],
    [{ buttons, default: 'keep' }, 'Return', 'keep'],
    [{ buttons }, 'Escape', null],
  ];
  for (const [options, key, expected] of cases) {
    const asking = Dialogs.message(window, { text: 'a', ...options });
    await dialog_of(window);
    await press(key);
    equal(await asking, expected);
  }
  await rejects(
    Dialogs.message(window, { text: 'a', buttons, default: 'ok' }),
    /none of the message's buttons/,
  );
  await rejects(Dialogs.open(window, { folder: '/' }), /must be a Gio.File/);
  await rejects(Dialogs.message({ text: 'a' }), /its parent window, or null/);
});

test('about resolves when it is closed', async () => {
  const window = await show(new Gtk.Window());
  const showing = Dialogs.about(window, { program_name: 'A & <B>', version: '1.2' });
  const dialog = await dialog_of(window);
  ok(texts(dialog).includes('A & <B>'));
  await close(dialog);
  await showing;
});

test('open and save give a file, also after a collection, or null', async () => {
  const window = await show(new Gtk.Window());
  const [old, fresh] = [file_with('a'), new_folder().get_child('new.txt')];
  const options = { title: 'Pick', folder: old.get_parent(), filters: { Text: ['*.txt', 'text/plain'] } };
  for (const [ask, file] of [
    [Dialogs.open, old],
    [Dialogs.save, fresh],
  ]) {
    const asking = ask(window, options);
    await survivors();
    equal((await choose_file(window, file)).title, 'Pick');
    equal((await asking).get_path(), file.get_path());

    const cancelled = ask(window);
    await answer(window, 'Cancel');
    equal(await cancelled, null);
  }
});

test('a dialog ends with its parent, and none opens for a parent that has gone', async () => {
  for (const ask of [Dialogs.open, Dialogs.save, Dialogs.message, Dialogs.about]) {
    const window = await show(new Gtk.Window());
    const options = ask === Dialogs.message ? { text: 'a' } : {};
    const asking = ask(window, options);
    await dialog_of(window);
    window.dispose();
    equal([(await asking) ?? null, (await ask(window, options)) ?? null], [null, null]);
    await until(() => !Gtk.Window.list_toplevels().some((other) => other.visible));
  }
});

test('a close request waits for the check, which is asked once', async () => {
  const log = make_log();
  const window = await show(new Gtk.Window());
  window.signal_destroy().connect(log.slot('destroy'));
  let decide;
  window.set_close_check(() => (log.push('check'), new Promise((resolve) => (decide = resolve))));

  await close(window);
  await until(() => decide);
  window.close();
  const closing = window.close_async();
  decide(false);
  equal([await closing, window.visible, log.take()], [false, true, ['check']]);

  window.close();
  decide(true);
  await until(() => !window.visible);
  equal([log, await window.close_async()], [['check', 'destroy'], true]);
});

test('a check may answer at once; one that fails, or a slot, keeps the window', async () => {
  const window = await show(new Gtk.Window());
  window.set_close_check(() => JSON.parse('{'));
  expect_logged(/SyntaxError/);
  window.close();
  await sleep(0);
  window.set_close_check(null);
  const veto = window.signal_delete_event().connect(() => true);
  equal(await window.close_async(), false);
  veto.disconnect();
  window.set_close_check(() => true);
  window.close();
  await until(() => !window.visible);

  const unseen = new Gtk.Window();
  equal([await unseen.close_async(), Gtk.Window.list_toplevels().includes(unseen)], [true, false]);
});
