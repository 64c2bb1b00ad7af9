import { Gio, Gtk } from 'xfc-gjs';
import {
  assert_freed,
  assert_named,
  click,
  close,
  drag,
  equal,
  expect_logged,
  find,
  find_all,
  ok,
  press,
  show,
  test,
  throws,
  type,
  until,
} from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';
import { focused, numbers, rows_of, shows, SIZE, TREE_VIEWS, VIEWS } from '../support/lists.js';

const NAME = { text: ({ name }) => name, edit: (task, name) => (task.name = name) };
const DONE = { checked: ({ done }) => done, toggle: (task, done) => (task.done = done) };

const make_tasks = () => ['Bake', 'Cook', 'Dust'].map((name, id) => ({ id, name, note: '', done: false }));
const editor = () => find({ type: Gtk.Entry });
const editor_closed = () => until(() => find_all({ type: Gtk.Entry }).length === 0);

async function table_of_tasks() {
  const [tasks, log] = [make_tasks(), make_log()];
  const note = {
    title: 'Note',
    text: ({ note }) => note,
    edit: (task, note) => (task.note = note),
    width: 90,
  };
  const table = new Gtk.ArrayColumnView(
    { done: { title: 'Done', ...DONE }, name: { title: 'Name', ...NAME, expand: true }, note },
    { key: ({ id }) => id },
  );
  table.signal_activate().connect(({ name }) => log.push(name));
  table.set_items(tasks);
  table.sort_by('name');
  return { table, tasks, log, window: await show(table, SIZE) };
}

for (const [kind, make] of Object.entries(VIEWS)) {
  test(`in a ${kind}, Enter keeps an edit and Escape drops it`, async () => {
    const [view, log] = [make(NAME), make_log()];
    view.signal_activate().connect(({ name }) => log.push(name));
    view.set_items(make_tasks());
    await show(view, SIZE);
    const heights = (await rows_of(view)).map(({ y }) => y);
    await click({ text: 'Cook' }, { count: 2 });
    await editor();
    equal(
      (await rows_of(view)).map(({ y }) => y),
      heights,
    );
    await type('<b>&\n');
    await shows(view, 'Bake', '<b>&', 'Dust');
    await press('F2');
    await type('No');
    await press('Escape');
    await editor_closed();
    await press('Return');
    equal([log, focused(view)], [['<b>&'], '<b>&']);
  });

  test(`a ${kind} names its rows, and is freed with its window`, () =>
    assert_freed(async () => {
      const tasks = make_tasks();
      const children = kind in TREE_VIEWS && {
        children: (task) => (window.visible && task.id === 0 ? [{ name: 'Knead' }] : null),
      };
      const [content, window] = [{ ...NAME, ...DONE, icon: () => window.icon_name }, new Gtk.Window(SIZE)];
      const view = make(content, { reorderable: true, placeholder: 'None', ...children });
      view.signal_rearranged().connect(() => window.present());
      view.set_items(tasks);
      window.add(view);
      await show(window);
      view.expand_all?.();
      await find({ role: /^(list_item|row|grid_cell)$/, name: 'Cook' });
      await find({ role: 'checkbox', name: 'Dust' });
      assert_named(view);
      await drag({ text: 'Dust' }, { text: 'Cook' }, { at: kind === 'grid' ? 'left' : 'top' });
      view.start_editing(tasks[1]);
      await type('Fry');
      await close(window);
      equal(tasks[1].name, 'Fry');
      return [window, view, view.view];
    }));
}

test('a window is freed while its placeholder is shown', () =>
  assert_freed(async () => {
    const placeholder = new Gtk.Button('Close');
    const view = VIEWS.table({ text: () => window.title }, { placeholder });
    const window = await show(view);
    placeholder.signal_clicked().connect(() => window.close());
    await close(window);
    return [window, view, view.view, placeholder];
  }));

test('an edit goes on through changes, and ends in the object that has its key by then', async () => {
  const { table, tasks } = await table_of_tasks();
  table.start_editing(tasks[1]);
  await type('Ze');
  const fresh = [...tasks, ...numbers(300, 3).map((id) => ({ id, name: `A${id}`, note: '' }))].map(
    (task) => ({ ...task }),
  );
  table.set_items(fresh);
  await type('s');
  table.sort_by('name', 'descending');
  table.sort_by('name');
  await type('t\n');
  equal([tasks[1].name, fresh[1].name, table.get_shown().at(-1).name], ['Cook', 'Zest', 'Zest']);
  equal([(await rows_of(table)).at(-1).text, focused(table)], ['Zest', 'Zest']);
});

test('Tab goes on to the next text, and a click elsewhere keeps the edit and selects what was clicked', async () => {
  const { table, tasks } = await table_of_tasks();
  table.start_editing(tasks[0], 'note');
  await type('soon');
  await press('shift+Tab');
  await type('Zest');
  await click({ text: 'Cook' });
  await shows(table, 'Cook', 'Dust', 'Zest');
  equal([tasks[0].note, table.get_selected(), focused(table)], ['soon', [tasks[1]], 'Cook']);
});

test('an edit outlasts another window, and ends with its item', async () => {
  const { table, tasks, window } = await table_of_tasks();
  table.start_editing(tasks[1]);
  await type('Fr');
  await close(await show(new Gtk.Label('Other')));
  await show(window);
  await type('y');
  equal([(await editor()).text, tasks[1].name], ['Fry', 'Cook']);
  table.remove_items([tasks[1]]);
  await editor_closed();
  equal([tasks.map(({ name }) => name), focused(table)], [['Bake', 'Cook', 'Dust'], 'Dust']);
});

test('a new item far down can be edited at once', async () => {
  const [list, item] = [new Gtk.ArrayListView(NAME), { name: 'New' }];
  list.set_items(numbers(2000).map((name) => ({ name: `${name}` })));
  await show(list, SIZE);
  list.append_items([item]);
  list.start_editing(item);
  await editor();
  await type('Last\n');
  equal([item.name, (await rows_of(list)).at(-1).text], ['Last', 'Last']);
  throws(() => new Gtk.ArrayListView({ text: String }).start_editing(1), /"edit"/);
});

test('a check box changes its item, sorts, and leaves Enter to its row', async () => {
  const { table, tasks, log } = await table_of_tasks();
  table.sort_by('done');
  await click({ role: 'checkbox', name: 'Done, Bake' });
  await shows(table, 'Cook', 'Dust', 'Bake');
  (await find({ role: 'checkbox', name: 'Done, Dust' })).grab_focus();
  await press('space', 'Return');
  equal([tasks.map(({ done }) => done), log], [[true, false, true], ['Dust']]);
  await click({ text: 'Cook' });
  await press('space');
  ok(tasks[1].done);
  throws(() => new Gtk.ArrayListView({ checked: Boolean }), /needs both/);
});

test('a check box goes back if the program refuses, at once or later', async () => {
  const refusals = [() => undefined, () => Promise.reject(new Error('Offline'))];
  const list = new Gtk.ArrayListView({
    text: String,
    checked: () => false,
    toggle: (index) => refusals[index](),
  });
  list.set_items([0, 1]);
  await show(list, SIZE);
  expect_logged(/Offline/);
  for (const check of find_all({ type: Gtk.CheckButton })) {
    await click(check);
    await until(() => !check.active);
  }
});

test('an icon is a name, a Gio.Icon or none', async () => {
  const icons = ['folder', Gio.ThemedIcon.new('computer'), null];
  const grid = new Gtk.ArrayGridView({ text: String, icon: (index) => icons[index] });
  grid.set_items([0, 1, 2]);
  await show(grid, SIZE);
  const [first, second, third] = find_all({ type: Gtk.Image, within: grid });
  equal([first.icon_name, third.storage_type], ['folder', Gtk.ImageType.EMPTY]);
  ok(second.gicon === icons[1]);
});

test('a row is named by the labels in a cell of your own, or by a function, and a name alone still finds its label', async () => {
  const cell = () => {
    const [widget, label] = [new Gtk.HBox(), new Gtk.Label()];
    for (const child of [new Gtk.Label('No.'), label]) widget.add(child);
    return { widget, show: (number) => label.set_text(`${number}`) };
  };
  const lists = [{}, { accessible_name: (number) => `${number}` }].map(
    (options) => new Gtk.ArrayListView({ cell }, options),
  );
  lists.forEach((list, index) => list.set_items([index]));
  await show(new Gtk.Paned({ start_child: lists[0], end_child: lists[1], position: 200 }), SIZE);
  await find({ role: 'list_item', name: 'No., 0' });
  await find({ role: 'list_item', name: '1' });
  ok((await find({ name: '1' })) instanceof Gtk.Label);
});

test('an entry gets its keys and its menu before the actions do, and an action sees its text', async () => {
  const [list, log, group, ui] = [
    new Gtk.ArrayListView(NAME),
    make_log(),
    new Gtk.ActionGroup('Test'),
    new Gtk.UIManager(),
  ];
  const [task, box] = [{ name: '' }, new Gtk.VBox()];
  const look = () => void log.push(task.name);
  group
    .add('Remove', 'Remove', null, new Gtk.AccelKey('Delete'))
    .signal_activate()
    .connect(log.slot('removed'));
  group.add('Save', 'Save', null, new Gtk.AccelKey('<Control>s')).signal_activate().connect(look);
  ui.insert_action_group(group);
  ui.add_ui_from_string(`<ui><toolbar name="Bar"><toolitem action="Save"/><toolitem action="Remove"/></toolbar>
    <popup name="Menu"><menuitem action="Remove"/></popup></ui>`);
  ui.attach_context_menu('/Menu', list);
  box.pack_start(ui.get_widget('/Bar'), false);
  box.pack_start(list);
  list.set_items([task]);
  const window = await show(box, SIZE);
  window.set_close_check(() => (look(), false));

  list.start_editing(task);
  await type('xa');
  await press('Home', 'Delete', 'ctrl+s', 'F2');
  await type('b');
  await click(await editor(), { button: 'right' });
  await find({ role: 'menu_item', name: 'Paste' });
  await press('Escape');
  await click({ role: 'button', name: 'Save' });
  await press('F2');
  await type('c');
  await close(window);
  equal(log, ['a', 'b', 'c']);
});

for (const moment of ['activate', 'select', 'edit', 'toggle', 'rearranged'])
  test(`a slot may dispose the window at "${moment}"`, () =>
    assert_freed(async () => {
      const end_at = (now) => () => void (now === moment && window.dispose());
      const content = { text: String, edit: end_at('edit'), checked: () => false, toggle: end_at('toggle') };
      const list = new Gtk.ArrayListView(content, { reorderable: true });
      list.set_items(['a', 'b']);
      list.signal_activate().connect(end_at('activate'));
      list.signal_selection_changed().connect(end_at('select'));
      list.signal_rearranged().connect(end_at('rearranged'));
      const window = await show(list, SIZE);
      await click({ text: 'b' });
      if (moment === 'activate') await press('Return');
      if (moment === 'edit') await press('F2', 'x', 'Return');
      if (moment === 'toggle') await click({ role: 'checkbox', name: 'a' });
      if (moment === 'rearranged') await drag({ text: 'b' }, { text: 'a' }, { at: 'top' });
      await until(() => !window.visible);
      return [window, list];
    }));
