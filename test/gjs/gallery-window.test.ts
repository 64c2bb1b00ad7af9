import { Gio, Gtk } from 'xfc-gjs';
import {
  assert_freed,
  click,
  close,
  equal,
  find,
  find_all,
  ok,
  press,
  show,
  test,
  type,
  until,
} from 'xfc-gjs/testing';
import { tokens_in } from '../../apps/gallery/highlight.ts';
import { SourcePane } from '../../apps/gallery/source-pane.ts';
import { TOPICS } from '../../apps/gallery/topics.ts';
import { Gallery } from '../../apps/gallery/window.ts';
import { text_of } from '../support/files.js';
import { button, sees, topic_named } from '../support/gallery.js';
import { rect, texts } from '../support/screen.js';

function files_in(path, pattern) {
  const folder = Gio.File.new_for_path(path);
  const names = [...folder.enumerate_children('standard::name', 0, null)].map((info) => info.get_name());
  return names.filter((name) => pattern.test(name)).map((name) => folder.get_child(name));
}

const source_view = async () => find({ type: Gtk.TextView, within: await find({ type: SourcePane }) });

/** The pieces of the buffer's text that have a tag with a background. */
function marked_in({ buffer }) {
  const is_marked = (at) =>
    buffer
      .get_iter_at_offset(at)
      .get_tags()
      .some((tag) => tag.background_set);
  const letters = [...buffer.text].map((letter, at) => (is_marked(at) ? letter : ' '));
  return letters.join('').match(/\S+/g) ?? [];
}

test('each file of a topic is in the list, and has a test', () => {
  const files = files_in('apps/gallery/topics', /\.ts$/).map((file) => file.get_basename().slice(0, -3));
  const tested = files_in('test/gjs', /^gallery-/).flatMap(
    (file) => text_of(file).match(/(?<=^topic_test\(\s*')[\w-]+/gm) ?? [],
  );
  equal(TOPICS.map(({ name }) => name).sort(), files.sort());
  equal(tested.sort(), files);
});

test(
  'Down goes through all topics, each beside its own file, and disposes the one before',
  () =>
    assert_freed(async () => {
      const window = await show(new Gallery(TOPICS[0]));
      const { buffer } = await source_view();
      const disposed = [];
      for (const { name, Example } of TOPICS) {
        const file = text_of(Gio.File.new_for_path(`apps/gallery/topics/${name}.ts`));
        equal(buffer.text, file);
        equal(
          file.match(/^import .*/gm).filter((line) => !line.endsWith("'xfc-gjs';")),
          [],
        );
        ok(file.includes(`export class ${Example.name} `));
        (await find({ type: Example })).signal_destroy().connect(() => disposed.push(name));
        if (name !== TOPICS.at(-1).name) await press('Down');
      }
      equal(disposed, TOPICS.map(({ name }) => name).slice(0, -1));
      await close(window);
      return window;
    }),
  { timeout: 120_000 },
);

test('the search reads titles and code, marks its words, and Enter opens the best match', async () => {
  await show(new Gallery(TOPICS[0]));
  const list = await find({ type: Gtk.ListBox });
  await press('ctrl+f');
  await type('REORDER_child');
  equal(texts(list).sort(), ['Boxes', 'Layout']);
  await press('Return');
  await sees('boxes.ts');
  equal(marked_in(await source_view()), ['reorder_child']);

  await press('ctrl+f', 'ctrl+a');
  await type('lists\n');
  await sees('lists.ts');
  await press('ctrl+f', 'ctrl+a');
  await type('([ zz');
  equal(texts(list), ['No topic has that']);
  await press('Return', 'Escape');
  await sees('lists.ts');
  equal(find_all({ type: Gtk.ListBoxRow, within: list }).length, TOPICS.length);
  equal(marked_in(await source_view()), []);
});

test('the source can be selected and copied, and not changed', async () => {
  const { source } = topic_named('buttons');
  const window = await show(new Gallery(topic_named('buttons')));
  const view = await source_view();
  await click(button('Copy the code'));
  equal(await window.get_clipboard().read_text_async(null), source);
  await click(view);
  await press('x', 'ctrl+Home', 'ctrl+a', 'BackSpace');
  equal(view.buffer.get_text(...view.buffer.get_selection_bounds().slice(1), true), source);
});

test('the list opens with its topic in sight', async () => {
  const window = await show(new Gallery(TOPICS.at(-1)));
  const row = (await find({ type: Gtk.ListBox })).get_selected_row();
  await until(() => rect(row, window)[1] + row.get_height() <= window.get_height());
});

test('code is coloured by its tokens, also after an emoji', async () => {
  const source = "const a = new Gtk.Label('if 😀'); // 'x'\nb.type(POS_TOP, 1)";
  equal(
    tokens_in(source).map(({ kind, start, end }) => `${kind} ${source.slice(start, end)}`),
    ['2 const', '2 new', '4 Gtk', '4 Label', "1 'if 😀'", "0 // 'x'", '5 type', '3 POS_TOP', '3 1'],
  );
  const pane = new SourcePane();
  await show(pane);
  pane.show_source('a.ts', source);
  const { buffer } = await source_view();
  const comment = buffer.get_iter_at_offset([...source].indexOf('/'));
  ok(comment.starts_tag(comment.get_tags()[0]));
});
