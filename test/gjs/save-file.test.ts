import { save_file } from 'xfc-gjs';
import { equal, test } from 'xfc-gjs/testing';
import { new_folder, run_in, text_of } from '../support/files.js';

test('a private file is for the user alone', async () => {
  const folder = new_folder();
  const file = folder.get_child('a');
  for (const text of ['é', '', 'b']) {
    await save_file(file, text, { private: true });
    equal([text_of(file), run_in(folder, 'stat', '-c', '%a', 'a')], [text, '600']);
  }
});
