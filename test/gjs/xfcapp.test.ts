// XfcApp's window, used with real clicks and keys.
import { Gdk, Gtk } from 'xfc-gjs';
import { MAX_LINE_LENGTH } from '../../apps/xfcapp/document.ts';
import { settings } from '../../apps/xfcapp/settings.ts';
import { Statusbar } from '../../apps/xfcapp/statusbar.ts';
import { XfcApp } from '../../apps/xfcapp/window.ts';
import { click, close, equal, find, hover, ok, press, show, test, type, until } from 'xfc-gjs/testing';
import { make_log, next_frame, probe, sleep, survivors } from '../support/helpers.js';
import { answer, choose_file, dialog_of, rect, texts } from '../support/screen.js';
import { bytes_of, file_with, new_folder, text_of, utf8 } from '../support/files.js';
import { click_items, outline, until_shown } from '../support/menus.js';

async function start(file) {
  const app = await show(new XfcApp());
  if (file) await app.open_file(file);
  return app;
}

const text = (app) => app.editor.document.text;
const ready = (app) => until(() => app.is_active && app.ui.get_action('/ToolBar/New').enabled);

async function start_edited(file = file_with('old')) {
  const app = await start(file);
  await type('x');
  return [app, file];
}

test('the menus', async () => {
  equal(await outline(new XfcApp().ui.get_widget('/MenuBar')), [
    { File: ['New', 'Open', '-', 'Save', 'Save As', '-', 'Quit'] },
    { Edit: ['Undo', 'Redo', '-', 'Cut', 'Copy', 'Paste', 'Clear', '-', 'Preferences'] },
    { Help: ['About'] },
  ]);
});

test('edit, save and reopen, under a name that is not markup', async () => {
  const file = new_folder().get_child('a&b <i>_c.txt');
  const app = await start();
  equal(app.title, 'Untitled');
  await type('Hello');
  equal(app.title, '*Untitled');
  await click_items(app.ui, '/ToolBar/Save');
  await choose_file(app, file);
  await until(() => app.title === 'a&b <i>_c.txt');
  equal(text_of(file), 'Hello');

  await ready(app);
  await type('!');
  await press('ctrl+n');
  ok((await answer(app, 'Save')).includes('Save the changes to “a&b <i>_c.txt”?'));
  await until(() => app.title === 'Untitled');
  await ready(app);
  await click_items(app.ui, '/MenuBar/File', '/MenuBar/File/Open');
  await choose_file(app, file);
  await until(() => text(app) === 'Hello!');
  equal(app.title, 'a&b <i>_c.txt');
});

test('the Edit actions act, and are insensitive when they cannot', async () => {
  Gdk.Display.get_default().get_clipboard().set_content(null);
  const app = await start();
  const sensitive = () =>
    ['Undo', 'Redo', 'Cut', 'Copy', 'Paste', 'Clear']
      .filter((name) => app.ui.get_action(`/ContextMenu/${name}`).enabled)
      .join(' ');
  const state = (...expected) => until(() => text(app) === expected[0] && sensitive() === expected[1]);

  await state('', '');
  await type('ab');
  await press('shift+Left');
  await state('ab', 'Undo Cut Copy Clear');
  await click_items(app.ui, '/ToolBar/Cut');
  await state('a', 'Undo Paste');
  await press('Home', 'Menu');
  await click_items(app.ui, '/ContextMenu/Paste');
  await state('ba', 'Undo Paste');
  await press('ctrl+a', 'ctrl+c');
  await click(app.editor, { button: 'right' });
  await click_items(app.ui, '/ContextMenu/Clear');
  await state('', 'Undo Paste');
  await click_items(app.ui, '/MenuBar/Edit', '/MenuBar/Edit/Undo');
  await until(() => text(app) === 'ba');
  await press('ctrl+y');
  await state('', 'Undo Paste');
  await press('ctrl+v');
  await state('ba', 'Undo Paste');
});

test('the statusbar shows a hint, and loading and saving', async () => {
  const app = await start();
  await click_items(app.ui, '/MenuBar/File');
  await until_shown(app.ui.get_widget('/MenuBar/File/Open'));
  await hover(app.ui.get_widget('/MenuBar/File/Open'));
  await until(() => texts(app.statusbar).includes('Open a file'));
  await press('Escape');

  const seen = new Set();
  const { progress_bar } = app.statusbar;
  progress_bar.signal_notify('fraction').connect(() => {
    if (progress_bar.visible && progress_bar.fraction > 0 && progress_bar.fraction < 1)
      seen.add(app.statusbar.get_text());
  });
  await app.open_file(file_with('line\r\n'.repeat(200_000)));
  await app.files.save();
  equal([[...seen], progress_bar.visible], [['Opening “a.txt”…', 'Saving “a.txt”…'], false]);
  equal(texts(app.statusbar), ['', '200001 lines', 'UTF-8   CRLF']);
});

test('the progress bar ticks between begin and end', async () => {
  const log = make_log();
  const bar = new Statusbar();
  await show(bar);
  bar.update_progress_signal.connect(() => bar.set_progress(log.push('tick') / 4));
  bar.begin_progress(5, true);
  await until(() => log.length > 5);
  equal([bar.progress_bar.visible, bar.progress_bar.fraction], [true, 1]);
  bar.end_progress();
  log.take();
  await sleep(30);
  equal([log, bar.progress_bar.visible], [[], false]);
});

test('closing, New and Open ask about unsaved changes, and Cancel keeps them', async () => {
  const [app, file] = await start_edited();
  for (const act of [() => close(app), () => press('ctrl+n'), () => press('ctrl+o')]) {
    await act();
    await answer(app, 'Cancel');
    await ready(app);
    equal([app.title, text(app)], ['*a.txt', 'xold']);
  }
  await close(app);
  await answer(app, 'Discard');
  await until(() => !app.visible);
  equal(text_of(file), 'old');
});

test('a window stays if the save that its closing asked for is cancelled or fails', async () => {
  const app = await start();
  await type('x');
  await close(app);
  await answer(app, 'Save');
  await answer(app, 'Cancel');
  await ready(app);
  equal([app.visible, text(app)], [true, 'x']);

  const [other, file] = await start_edited();
  file.delete(null);
  file.get_parent().delete(null);
  await close(other);
  await answer(other, 'Save');
  equal((await answer(other, 'OK')).slice(0, 2), ['Could not save “a.txt”.', 'Its folder does not exist.']);
  await ready(other);
  equal([other.visible, other.title, text(other)], [true, '*a.txt', 'xold']);
});

test('a file that changed on disk is overwritten only with consent', async () => {
  const [app, file] = await start_edited();
  file_with('theirs', 'a.txt', file.get_parent());
  for (const [label, contents] of [
    ['Cancel', 'theirs'],
    ['Overwrite', 'xold'],
  ]) {
    await press('ctrl+s');
    ok((await answer(app, label)).includes('“a.txt” has changed on disk.'));
    await ready(app);
    equal(text_of(file), contents);
  }
  equal(app.title, 'a.txt');
});

test('a legacy file gets a choice of encodings, and UTF-8 when it outgrows its own', async () => {
  const file = file_with([0xc4, 0xe0]);
  const app = await start();
  const opening = app.open_file(file);
  const choice = await find({ label: 'Encoding', type: Gtk.DropDown });
  while (!choice.selected_item.string.includes('1251')) choice.selected++;
  ok((await answer(app, 'Open')).includes('It is not valid UTF-8 text.'));
  await opening;
  equal(text(app), 'Да');

  app.editor.document.insert_at_cursor('é', -1);
  const saving = app.files.save();
  ok((await answer(app, 'Save')).includes('The text has characters that WINDOWS-1251 lacks.'));
  equal([await saving, bytes_of(file)], [true, utf8('éДа')]);
});

test('a file opens at its start, wherever the last one was scrolled to', async () => {
  const app = await start(file_with('a\n'.repeat(100)));
  await until(() => app.editor.vadjustment.upper > 1500);
  app.editor.vadjustment.value = 500;
  await app.open_file(file_with('b\n'.repeat(100)));
  await until(() => app.editor.vadjustment.value <= app.editor.top_margin);
});

test('a refused file leaves the text as it was', async () => {
  const app = await start(file_with('old'));
  const opening = app.open_file(file_with([1, 0, 2], 'b_<b>&.png'));
  equal((await answer(app, 'OK')).slice(0, 2), [
    'Could not open “b_<b>&.png”.',
    'It is a binary file, not text.',
  ]);
  await opening;
  equal([app.title, text(app), app.editor.editable], ['a.txt', 'old', true]);
});

test('a file with a very long line opens only if the user insists', async () => {
  const app = await start(file_with(`${'a'.repeat(99)}\n`.repeat(2000)));
  const file = file_with(`a\n${'word '.repeat(MAX_LINE_LENGTH / 5)}!`, 'long');
  for (const [label, title] of [
    ['Cancel', 'a.txt'],
    ['Open', 'long'],
  ]) {
    const opening = app.open_file(file);
    ok((await answer(app, label)).includes('“long” has very long lines.'));
    await opening;
    equal(app.title, title);
  }
});

test('a save that is asked for during another follows it', async () => {
  const [app, file] = await start_edited();
  const save = app.ui.get_action('/ToolBar/Save');
  save.activate();
  await Promise.resolve();
  app.editor.document.insert_at_cursor('y', -1);
  save.activate();
  await until(() => text_of(file) === 'xyold' && app.title === 'a.txt');
});

test('preferences act at once, in every window', async () => {
  const [other, app] = [new XfcApp(), await start()];
  await press('ctrl+comma');
  await dialog_of(app);
  await press('alt+w', 'alt+b', 'alt+e');
  await answer(app, 'Close');
  for (const { editor, ui } of [app, other])
    equal([editor.wrap_mode, ui.get_widget('/ToolBar').get_style()], [Gtk.WrapMode.NONE, Gtk.TOOLBAR_BOTH]);
  app.statusbar.begin_progress();
  await next_frame(app);
  equal(rect(app.statusbar.progress_bar)[0], 0);
  for (const name of ['wrap', 'toolbar_style', 'progress_side']) settings.reset(name);
});

test('closed windows are freed, after their menus, dialogs and files were used', async () => {
  const use = async () => {
    const [app] = await start_edited();
    await click_items(app.ui, '/MenuBar/Help', '/MenuBar/Help/About');
    const about = await dialog_of(app);
    ok(texts(about).includes('XfcApp'));
    await press('Escape');
    await ready(app);
    await press('ctrl+comma');
    const preferences = await dialog_of(app);
    await answer(app, 'Close');
    await ready(app);
    await press('ctrl+shift+s');
    await answer(app, 'Cancel');
    await ready(app);
    await click(app.editor, { button: 'right' });
    await until_shown(app.ui.get_widget('/ContextMenu'));
    await press('Escape');
    const probes = [app, app.editor, app.editor.document, about, preferences].map(probe);
    await close(app);
    await answer(app, 'Save');
    await until(() => !app.visible);
    return probes;
  };
  const probes = [...(await use()), ...(await use())];
  await survivors(...probes);
  equal(
    probes.map((freed) => freed()),
    Array(10).fill(true),
  );
});
