import { Gtk } from 'xfc-gjs';
import {
  click,
  close,
  equal,
  expect_logged,
  find,
  find_all,
  ok,
  press,
  show,
  test,
  throws,
  until,
} from 'xfc-gjs/testing';
import { make_log } from '../support/helpers.js';
import { focused, numbers, rows_of, scroll, shows, SIZE, sort, TREE_VIEWS } from '../support/lists.js';
import { rect } from '../support/screen.js';

const node = (name, ...children) => ({ name, children });
const plants = () => [
  node('fruit', node('citrus', node('lemon'), node('lime')), node('apple')),
  node('herbs', node('mint')),
  node('rice'),
];
const CONTENT = { text: ({ name }) => name, sort_key: ({ name }) => name.charCodeAt(0) };
const key = ({ name }) => name;

async function tree_of_plants(kind = 'tree', options = {}) {
  const tree = TREE_VIEWS[kind](CONTENT, { key, children: ({ children }) => children, ...options });
  tree.set_items(plants());
  await show(tree, SIZE);
  return tree;
}

for (const kind of Object.keys(TREE_VIEWS)) {
  test(`the rows of a ${kind} open and close by their arrows and by keys`, async () => {
    const [tree, log] = [await tree_of_plants(kind), make_log()];
    tree.signal_row_toggled().connect(({ name }, is_open) => log.push(`${name} ${is_open}`));
    const arrows = () => find_all({ role: 'button', name: 'Expand' });
    await until(() => arrows().length === 2);
    await click(arrows()[0]);
    await shows(tree, 'fruit', 'citrus', 'apple', 'herbs', 'rice');
    const x_of = async (text) => rect(await find({ text }), tree)[0];
    equal([await x_of('citrus'), await x_of('rice')], [await x_of('apple'), await x_of('fruit')]);
    ok((await x_of('apple')) > (await x_of('rice')));

    await press('Right', 'Right', 'Right', 'Down');
    equal([focused(tree), tree.get_selected().map(key)], ['lime', ['lime']]);
    equal([tree.parent_of(node('lime')).name, tree.parent_of(node('rice'))], ['citrus', null]);
    await press('Left', 'Left');
    await shows(tree, 'fruit', 'citrus', 'apple', 'herbs', 'rice');
    tree.collapse(node('fruit'));
    equal([focused(tree), log], ['fruit', ['fruit true', 'citrus true', 'citrus false', 'fruit false']]);
  });

  test(`the open rows of a ${kind} survive a sort and a reload, and a filter keeps the ancestors of a match`, async () => {
    const tree = await tree_of_plants(kind);
    await tree.expand(node('herbs'));
    await click({ text: 'mint' });
    sort(tree, CONTENT.sort_key, -1);
    await shows(tree, 'rice', 'herbs', 'mint', 'fruit');
    const fresh = plants();
    fresh[1].children.push(node('sage'));
    tree.set_items(fresh);
    await shows(tree, 'rice', 'herbs', 'sage', 'mint', 'fruit');
    ok(tree.get_selected()[0] === fresh[1].children[0]);

    tree.set_filter(({ name }) => name === 'lime');
    await shows(tree, 'fruit', 'citrus', 'lime');
    tree.collapse(node('citrus'));
    await shows(tree, 'fruit', 'citrus');
    tree.set_filter(null);
    await shows(tree, 'rice', 'herbs', 'sage', 'mint', 'fruit');
  });
}

test('update_items() asks for the children again, and the program can reach any row', async () => {
  const tree = await tree_of_plants();
  const [, , rice] = tree.get_items();
  rice.children.push(node('basmati'));
  tree.update_items([rice]);
  await until(() => find_all({ name: 'Expand' }).length === 3);
  tree.set_filter(() => true);
  tree.set_filter(null);
  tree.set_items(tree.get_items());
  tree.set_selected([node('lemon')]);
  equal([tree.get_selected().map(key), tree.is_expanded(node('citrus'))], [['lemon'], true]);
  tree.expand_all();
  equal(tree.get_shown().length, 9);
  tree.collapse_all();
  await shows(tree, 'fruit', 'herbs', 'rice');
  throws(() => tree.move_items([node('fruit')], node('lime')), /into itself/);
  throws(() => new Gtk.ArrayTreeView(CONTENT, {}), /gives the children/);
});

function slow_tree(options) {
  const asked = [];
  const children = (item, cancellable) =>
    new Promise((resolve, reject) => asked.push({ name: item.name, cancellable, reject, resolve }));
  const answer = (...names) => asked.shift().resolve(names.map((name) => node(name)));
  return { asked, answer, options: { children, has_children: ({ name }) => name !== 'rice', ...options } };
}

test('async children are asked for when a row is opened, and stay while a reload waits', async () => {
  const { asked, answer, options } = slow_tree();
  const tree = await tree_of_plants('tree', options);
  equal(asked, []);
  const opening = tree.expand(node('herbs'));
  await shows(tree, 'fruit', 'herbs', 'rice');
  answer('mint', 'sage');
  await opening;
  await click({ text: 'sage' });
  tree.set_items(plants());
  tree.set_items(plants());
  await shows(tree, 'fruit', 'herbs', 'mint', 'sage', 'rice');
  answer('weed', 'sage');
  await shows(tree, 'fruit', 'herbs', 'weed', 'sage', 'rice');
  answer('dill', 'sage');
  await shows(tree, 'fruit', 'herbs', 'dill', 'sage', 'rice');
  equal([focused(tree), tree.get_selected().map(key)], ['sage', ['sage']]);
  tree.set_filter(({ name }) => name === 'dill');
  await shows(tree, 'herbs', 'dill');
  equal(asked, []);
});

test('a failure of the children is reported and closes the row, and a late answer does no harm', async () => {
  const { asked, answer, options } = slow_tree();
  const tree = await tree_of_plants('tree', options);
  expect_logged(/No access/);
  const opening = tree.expand(node('herbs'));
  asked.shift().reject(new Error('No access'));
  await opening;
  ok(!tree.is_expanded(node('herbs')));

  const late = ['herbs', 'fruit'].map((name) => tree.expand(node(name)));
  tree.remove_items([node('herbs')]);
  tree.append_items([node('nuts')]);
  answer('mint');
  await late[0];
  await shows(tree, 'fruit', 'rice', 'nuts');
  await close(tree.get_root());
  ok(asked[0].cancellable.is_cancelled());
  answer('apple');
  await late[1];
});

test('children that throw, or are no array, are reported and spare the other rows', async () => {
  const bad = { fruit: () => 'apple', herbs: () => JSON.parse('{') };
  expect_logged(/must give an array/);
  expect_logged(/JSON/);
  await shows(
    await tree_of_plants('tree', { children: ({ name }) => bad[name]?.() }),
    'fruit',
    'herbs',
    'rice',
  );
});

test('an item that is its own descendant does not hang a filter or expand_all()', async () => {
  const [tree, loop] = [await tree_of_plants(), node('loop')];
  loop.children.push(loop);
  tree.set_items([loop]);
  tree.set_filter(() => true);
  tree.set_filter(null);
  tree.expand_all();
  ok(tree.get_shown().length < 5);
});

test('a row with many children opens in its place, in a tree of 100,000', async () => {
  let asked = 0;
  const children = (number) => (asked++, number < 100 ? numbers(1000, 1000 * (number + 1)) : null);
  const tree = new Gtk.ArrayTreeView({ text: String }, { children, has_children: (number) => number < 100 });
  tree.set_items(numbers(100));
  await show(tree, SIZE);
  await scroll(tree, 0.5);
  const [{ text, y }] = await rows_of(tree);
  await tree.expand(Number(text));
  const [first, second] = await rows_of(tree);
  equal([first.text, first.y, second.text, asked], [text, y, `${1000 * (Number(text) + 1)}`, 1]);
  tree.expand_all();
  equal([tree.get_shown().length, (await rows_of(tree))[0].text], [100_100, text]);
});

test('the arrow keys follow the direction of the text', async () => {
  const tree = await tree_of_plants();
  tree.view.set_direction(Gtk.TextDirection.RTL);
  await click({ text: 'herbs' });
  await press('Left');
  await shows(tree, 'fruit', 'herbs', 'mint', 'rice');
});

test('expand_all() opens the known rows of an async tree', async () => {
  const tree = await tree_of_plants('tree', {
    children: async ({ children }) => children,
    has_children: ({ children }) => children.length > 0,
  });
  tree.expand_all();
  await shows(tree, 'fruit', 'citrus', 'apple', 'herbs', 'mint', 'rice');
  equal([tree.is_expanded(node('fruit')), tree.is_expanded(node('rice'))], [true, false]);
});

test('an item that a reload puts under another parent stays open, selected and focused', async () => {
  const tree = await tree_of_plants();
  tree.expand_all();
  await click({ text: 'lime' });
  const fresh = plants();
  fresh[1].children.push(fresh[0].children.shift());
  tree.set_items(fresh);
  await shows(tree, 'fruit', 'apple', 'herbs', 'mint', 'citrus', 'lemon', 'lime', 'rice');
  equal([focused(tree), tree.get_selected().map(key)], ['lime', ['lime']]);
});

test('the old children of a closed row are not found after a reload', async () => {
  const [tree, fresh] = [
    await tree_of_plants('tree', { has_children: ({ children }) => children.length > 0 }),
    plants(),
  ];
  tree.expand_all();
  tree.collapse_all();
  fresh[1].children = [fresh[0].children.pop()];
  tree.set_items(fresh);
  equal(tree.parent_of(node('apple')).name, 'herbs');
  throws(() => tree.expand(node('mint')), /not in the list/);
});

test('the answers of many async rows make few changes', async () => {
  let tests = 0;
  const children = async (number) => [number + 1000];
  const tree = new Gtk.ArrayTreeView({ text: String }, { children, has_children: (number) => number < 1000 });
  tree.set_items(numbers(500));
  tree.set_filter(() => ++tests);
  tree.expand_all();
  await until(() => tree.get_shown().length === 1000);
  ok(tests < 5000, `${tests} calls of the filter`);
});
