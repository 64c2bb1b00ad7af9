import { answer_file_dialog, click, equal, find, ok, press, type, until } from 'xfc-gjs/testing';
import { file_with } from '../support/files.js';
import { button, sees, topic_test } from '../support/gallery.js';
import { answer, dialog_of } from '../support/screen.js';

topic_test('dialogs', 'OK waits for a name, and renames', async (_example, window) => {
  await click(button('Rename…'));
  await dialog_of(window);
  await press('ctrl+a', 'BackSpace');
  ok(!(await find(button('OK'))).is_sensitive());
  await type('Notes\n');
  await sees('Notes');
});

topic_test('standard-dialogs', 'it shows the answer of each', async (_example, window) => {
  await click(button('Message…'));
  equal((await answer(window, 'Discard')).slice(0, 2), ['Discard the draft?', 'This cannot be undone.']);
  await sees('You chose: discard');
  await click(button('File…'));
  await answer_file_dialog(file_with('', 'draft.txt'));
  await sees('You chose: draft.txt');
});

topic_test('selection-dialogs', 'the sample takes the colour and the font', async (_example, window) => {
  const sample = await sees('Sphinx of black quartz');
  await click(button('Colour…'));
  await dialog_of(window);
  await press('alt+n', 'ctrl+a');
  await type('red');
  await answer(window, 'OK');
  await until(() => sample.get_style_context().get_color().to_string() === 'rgb(255,0,0)');

  await click(button('Font…'));
  await click({ text: 'Bold', within: await dialog_of(window) });
  await answer(window, 'OK');
  await until(() => sample.get_pango_context().get_font_description().to_string().includes('Serif Bold'));
});
