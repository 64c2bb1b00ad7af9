import { Gtk } from 'xfc-gjs';
import { click, drag, equal, find, ok, press, show, test, throws, until } from 'xfc-gjs/testing';
import { move_to, press_on, release } from '../../src/testing/drag-steps.ts';
import { make_log } from '../support/helpers.js';
import { FLAT_VIEWS, focused, numbers, rows_of, shows, SIZE, sort, TREE_VIEWS } from '../support/lists.js';

const drag_text = (from, to, at) => drag({ text: from }, { text: to }, { at });

function letters(kind, text, options) {
  const [view, log] = [
    FLAT_VIEWS[kind]({ text: String }, { reorderable: true, multiple: true, ...options }),
    make_log(),
  ];
  view.signal_rearranged().connect((items, arrived) => log.push(`${items.join('')} ${arrived.join('')}`));
  view.set_items([...text]);
  return { view, log };
}

for (const kind of Object.keys(FLAT_VIEWS))
  test(`the rows of a ${kind} are reordered by dragging and by keys`, async () => {
    const { view, log } = letters(kind, 'abcde');
    const [before, after, back, on] =
      kind === 'grid' ? ['left', 'right', 'Left', 'Right'] : ['top', 'bottom', 'Up', 'Down'];
    await show(view, SIZE);
    await drag_text('a', 'c', after);
    await click({ text: 'e' }, { hold: 'ctrl' });
    await drag_text('e', 'b', before);
    await shows(view, ...'aebcd');
    await drag_text('a', 'b', before);
    await press(`alt+${back}`, `alt+${on}`, `alt+${on}`, `alt+${back}`);
    equal(log, ['bcade a', 'aebcd ae', 'baecd ae', 'bcaed ae', 'baecd ae']);
    equal([view.get_selected(), focused(view)], [['a', 'e'], 'a']);
  });

test('Alt+Down moves a tile by one line of its grid', async () => {
  const { view } = letters('grid', 'abcdefgh');
  view.view.set_max_columns(3);
  await show(view, { ...SIZE, default_width: 600 });
  await click({ text: 'b' });
  await press('alt+Down');
  await shows(view, ...'acdebfgh');
});

test('a sorted list refuses a reorder, and one with a filter moves past the hidden rows', async () => {
  const { view, log } = letters('table', 'abcd');
  await show(view, SIZE);
  sort(view, null, -1);
  await drag_text('a', 'd', 'top');
  await press('alt+Up');
  sort(view, null, 0);
  view.set_filter((letter) => letter !== 'b');
  await press('alt+Down');
  equal(log, ['bcad a']);
});

test('rows move between views that accept them, also into an empty one', async () => {
  const [from, to] = [
    letters('list', 'abx'),
    letters('table', '', { placeholder: 'Empty', reorderable: false }),
  ];
  to.view.accept_items_from(from.view, (letter) => letter !== 'x');
  await show(new Gtk.Paned({ start_child: from.view, end_child: to.view, position: 200 }), SIZE);
  await drag_text('a', 'Empty');
  await drag_text('b', 'a', 'top');
  await drag_text('x', 'a', 'top');
  await drag_text('a', 'x', 'top');
  equal(
    [from.log, to.log],
    [
      ['bx ', 'x '],
      ['a a', 'ba b'],
    ],
  );
  throws(() => to.view.accept_items_from(new Gtk.Label()), /needs a list/);
});

test('the data may change during a drag, and a drag at the edge scrolls', async () => {
  const list = new Gtk.ArrayListView({ text: String }, { reorderable: true });
  list.set_items(numbers(30));
  await show(list, SIZE);
  await press_on(await find({ text: '3' }));
  list.set_items([-1, ...numbers(30)]);
  await move_to(list, 'bottom');
  await until(async () => (await rows_of(list)).some(({ text, is_whole }) => text === '29' && is_whole));
  await move_to(await find({ text: '25' }), 'top');
  ok((await rows_of(list)).find(({ text }) => text === '25').row.has_css_class('xfc-drop-above'));
  await release();
  equal(list.get_items().slice(24, 27), [24, 3, 25]);

  await press_on(await find({ text: '3' }));
  await move_to(await find({ text: '22' }), 'top');
  list.remove_items([3]);
  list.append_items([99]);
  await release();
  equal(list.get_items(), [-1, ...numbers(30).filter((number) => number !== 3), 99]);
});

for (const [kind, make] of Object.entries(TREE_VIEWS))
  test(`the rows of a ${kind} move among, into and out of others, but not into themselves`, async () => {
    const data = { top: ['A', 'B', 'c'], A: ['a1', 'a2'], B: [] };
    const is_async = kind !== 'tree';
    const tree = make(
      { text: String },
      {
        reorderable: true,
        children: (name) => (is_async ? Promise.resolve(data[name]) : data[name]),
        ...(is_async && { has_children: (name) => name in data }),
      },
    );
    tree.signal_rearranged().connect((items, _arrived, parent) => {
      data[parent ?? 'top'] = items;
      if (!is_async) tree.set_items(data.top);
    });
    tree.set_items(data.top);
    await show(tree, SIZE);
    await drag_text('c', 'A');
    await shows(tree, 'A', 'a1', 'a2', 'c', 'B');
    await drag_text('A', 'a2', 'top');
    await drag_text('a2', 'B');
    await drag_text('c', 'A', 'bottom');
    equal(data, { top: ['A', 'B'], A: ['c', 'a1'], B: ['a2'] });

    await click({ text: 'B' });
    await press('alt+Right', 'alt+Up');
    equal(data, { top: ['A'], A: ['c', 'B', 'a1'], B: ['a2'] });
    await press('alt+Left', 'alt+Up');
    tree.set_items(data.top);
    await shows(tree, 'B', 'a2', 'A', 'c', 'a1');
    equal(focused(tree), 'B');
  });

test('a view with a key refuses an item that it has', async () => {
  const [from, to] = [letters('list', 'ab'), letters('list', 'B', { key: (letter) => letter.toLowerCase() })];
  to.view.accept_items_from(from.view);
  await show(new Gtk.Paned({ start_child: from.view, end_child: to.view, position: 200 }), SIZE);
  await drag_text('b', 'B', 'top');
  await drag_text('a', 'B', 'top');
  equal([from.log, to.log], [['b '], ['aB a']]);
});

test('the slots of the selection run after a move has been told', async () => {
  const [data, views] = [[['a', 'b'], ['c']], [0, 1].map(() => letters('list', '').view)];
  const redraw = () => views.forEach((view, index) => view.set_items(data[index]));
  views.forEach((view, index) => {
    view.signal_rearranged().connect((items) => (data[index] = items));
    view.signal_selection_changed().connect(redraw);
  });
  views[1].accept_items_from(views[0]);
  redraw();
  await show(new Gtk.Paned({ start_child: views[0], end_child: views[1], position: 200 }), SIZE);
  await drag_text('a', 'c', 'top');
  equal([data, views[1].get_selected()], [[['b'], ['a', 'c']], ['a']]);
});
