// XfcApp's pasting, undo and cursor position, with real keys.
import { GObject, Gtk } from 'xfc-gjs';
import { click, equal, find, press, test, type, until } from 'xfc-gjs/testing';
import { file_with, text_of } from '../support/files.js';
import { offer, start, text } from '../support/xfcapp.js';

const PASTED = 'x\r\ny\rz\n';

const WAYS = {
  'the clipboard': () => (offer(PASTED), press('ctrl+v')),
  'the primary selection': ({ editor }) => {
    offer(PASTED, editor.get_primary_clipboard());
    return click(editor, { button: 'middle' });
  },
  'a drop': ({ editor }) => {
    const list = editor.observe_controllers();
    const controllers = Array.from({ length: list.get_n_items() }, (_, index) => list.get_item(index));
    const target = controllers.find((controller) => controller instanceof Gtk.DropTarget);
    const value = new GObject.Value();
    value.init(GObject.TYPE_STRING);
    value.set_string(PASTED);
    editor.buffer.move_mark_by_name('gtk_drag_target', editor.buffer.get_end_iter());
    target.emit('drop', value, 300, 200);
  },
};

for (const [way, paste] of Object.entries(WAYS))
  test(`lines from ${way} get the line end of the file`, async () => {
    for (const end of ['\n', '\r\n', '\r']) {
      const file = file_with(`a${end}`);
      const app = await start(file);
      await press('ctrl+End');
      await paste(app);
      await until(() => text(app).includes('z'));
      await type('!');
      await app.files.save();
      equal(text_of(file), ['a', 'x', 'y', 'z', '!'].join(end));
      app.dispose();
    }
  });

test('a file that mixes line ends keeps its own through a paste, a deletion and their undoing', async () => {
  const mixed = 'a\r\nb\nc\r';
  const app = await start(file_with(mixed));
  offer(PASTED);
  await press('ctrl+v');
  await until(() => text(app) === `x\ny\nz\n${mixed}`);
  await press('ctrl+a', 'Delete', 'ctrl+z');
  equal(text(app), `x\ny\nz\n${mixed}`);
  await press('ctrl+z');
  equal([text(app), app.title], [mixed, 'a.txt']);
});

/** The texts that a key leads through, until it changes nothing more. Each step must change something. */
async function steps(app, key, property) {
  const seen = [text(app)];
  while (app.editor.document[property]) {
    await press(key);
    seen.push(text(app));
  }
  equal(new Set(seen).size, seen.length, seen.join());
  return seen;
}

for (const [edit, before, after, saved] of [
  ['typing', ['a', 'b'], ['c', 'd'], 'abword'],
  ['Delete', ['Delete'], ['Delete', 'Delete'], 'ord'],
  ['BackSpace', ['End', 'BackSpace'], ['BackSpace', 'BackSpace'], 'wor'],
])
  test(`Undo and Redo stop at a save in the middle of ${edit}, and go on beyond it`, async () => {
    const app = await start(file_with('word'));
    await press(...before);
    await app.files.save();
    await press(...after);
    const last = text(app);
    const back = await steps(app, 'ctrl+z', 'can_undo');
    equal(back, [last, saved, 'word']);
    const forth = await steps(app, 'ctrl+y', 'can_redo');
    equal(forth, ['word', saved, last]);
  });

test('the first key after a save is a step of its own if the typing goes on elsewhere', async () => {
  const app = await start(file_with('word'));
  await app.files.save();
  await press('a', 'End', 'b', 'c');
  equal(await steps(app, 'ctrl+z', 'can_undo'), ['awordbc', 'aword', 'word']);
  equal(await steps(app, 'ctrl+y', 'can_redo'), ['word', 'aword', 'awordbc']);
});

test('Undo stops at a save again after it was there, and at one that the user typed through', async () => {
  const app = await start(file_with(''));
  await type('ab');
  const saving = app.files.save();
  await until(() => app.statusbar.progress_bar.visible || app.title === 'a.txt');
  app.editor.document.insert_interactive_at_cursor('c', -1, true);
  await saving;
  await press('ctrl+z');
  equal([text(app), app.title], ['ab', 'a.txt']);
  await press('d', 'ctrl+z');
  equal([text(app), app.title], ['ab', 'a.txt']);
});

test('the line and the column follow the cursor', async () => {
  const app = await start(file_with('one\r\n😀\tb\r\n'));
  await find({ text: 'Line 1, column 1' });
  await press('Down', 'End');
  await find({ text: 'Line 2, column 4' });
  await type('x');
  await find({ text: 'Line 2, column 5' });
  await press('Return');
  await find({ text: 'Line 3, column 1' });
  await press('ctrl+z');
  await find({ text: 'Line 2, column 5' });
  await app.files.save();
  await app.files.start_new();
  await find({ text: 'Line 1, column 1' });
});
