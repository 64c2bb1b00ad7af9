// Seeded runs of changes to the data, mixed with real clicks and keys. After each step, the screen must agree with a
// model of plain arrays that shares no code with the lists.
import fc from 'fast-check';
import { click, equal, ok, press, show, test } from 'xfc-gjs/testing';
import { focused, numbers, rows_of, scroll, SIZE, sort, TREE_VIEWS, VIEWS } from '../support/lists.js';

const STEPS = 110;

class Model {
  top = [];
  sign = 0;
  modulus = 0;
  selected = new Set();
  open = new Set();
  /** The names of the focused item, and of the one where a selection with Shift starts. */
  focus;
  start;

  passes = ({ value }) => !this.modulus || value % this.modulus === 0;
  has_match = (item) => this.passes(item) || item.children.some(this.has_match);
  all = (items = this.top) => items.flatMap((item) => [item, ...this.all(item.children)]);
  parent_of = (item) => this.all().find(({ children }) => children.includes(item));
  siblings_of = (item) => this.parent_of(item)?.children ?? this.top;
  names = () => this.shown().map(({ name }) => name);

  shown(items = this.top) {
    return items
      .filter(this.has_match)
      .sort((a, b) => this.sign * (a.value - b.value))
      .flatMap((item) => [
        item,
        ...(this.modulus || this.open.has(item.name) ? this.shown(item.children) : []),
      ]);
  }

  remove(items) {
    for (const list of [this.top, ...this.all().map(({ children }) => children)])
      list.splice(0, Infinity, ...list.filter((item) => !items.includes(item)));
  }
}

async function run(kind, seed) {
  const dice = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 30_000 });
  const random = (count) => dice.pop() % count;
  const any = (list) => list[random(list.length)];
  const [model, is_tree, activated] = [new Model(), kind in TREE_VIEWS, []];
  const value_of = ({ value }) => value;
  const view = VIEWS[kind](
    { text: ({ name }) => name, sort_key: value_of },
    { multiple: true, key: ({ name }) => name, ...(is_tree && { children: ({ children }) => children }) },
  );
  let made = 0;
  const make = (count, depth = 0) =>
    numbers(count).map(() => ({
      name: `item ${made++}`,
      value: random(60),
      children: is_tree && depth < 2 && random(4) === 0 ? make(1 + random(4), depth + 1) : [],
    }));
  const copy = (items) => items.map((item) => ({ ...item, children: copy(item.children) }));
  let [rows, told] = [[], []];
  view.signal_activate().connect((item) => activated.push(item));
  view.signal_selection_changed().connect((items) => (told = items));
  view.set_items((model.top = make(any([12, 600]))));
  await show(view, SIZE);

  const named = (name) => model.all().find((item) => item.name === name);
  /** Mostly items that matter: those on screen, and the focused one. */
  const pick = () =>
    (random(4) ? named(random(3) ? any(rows)?.text : model.focus) : null) ?? any(model.all());
  const select = (name, hold) => {
    const names = model.names();
    const [from, to] = [names.indexOf(model.start), names.indexOf(name)].sort((a, b) => a - b);
    if (hold === 'shift') model.selected = new Set(names.slice(from, to + 1));
    else if (!hold) model.selected = new Set([name]);
    else if (!model.selected.delete(name)) model.selected.add(name);
    if (hold !== 'shift') model.start = name;
    model.focus = name;
  };

  const INPUT = {
    async click() {
      const row = any(rows.filter(({ is_whole }) => is_whole));
      const hold = any([undefined, 'ctrl', model.start && 'shift']);
      if (!row || rows.length === 1) return; // A click on the only row speaks for the hidden ones too.
      await click({ text: row.text }, { hold });
      select(row.text, hold);
    },
    async arrow() {
      const [step, hold] = [any([-1, 1]), any([undefined, model.start && 'shift'])];
      const next = model.names()[model.names().indexOf(model.focus) + step];
      // From a row that is not selected, GTK 4.8 moves on and GTK 4.18 selects that row.
      if (!model.selected.has(model.focus) || !next) return;
      const key = kind === 'grid' ? ['Left', , 'Right'] : ['Up', , 'Down']; // eslint-disable-line no-sparse-arrays
      await press((hold ? 'shift+' : '') + key[step + 1]);
      select(next, hold);
      ok((await rows_of(view)).some(({ text }) => text === next));
    },
    async enter() {
      if (!model.focus) return;
      await press('Return');
      equal(activated.length, 1);
      ok(activated.pop() === named(model.focus), 'Enter activates the focused item');
    },
    scroll: () => scroll(view, random(11) / 10),
    async scroll_to() {
      const item = any(model.shown());
      if (item) view.scroll_to(item);
      ok(!item || (await rows_of(view)).some(({ text, is_whole }) => text === item.name && is_whole));
    },
  };

  /** Each gives the items that it has moved. */
  const CHANGES = {
    insert() {
      const [items, before] = [make(any([1, 1, 3, 40])), random(3) ? pick() : undefined];
      const siblings = before ? model.siblings_of(before) : model.top;
      siblings.splice(before ? siblings.indexOf(before) : Infinity, 0, ...items);
      if (before) view.insert_items(items, before);
      else view.append_items(items);
    },
    remove() {
      const [shown, first] = [model.shown(), pick()];
      const items = random(5)
        ? [first, pick()]
        : shown.slice(Math.max(0, shown.indexOf(first) - 20)).slice(0, 150);
      if (!first) return;
      model.remove(items);
      view.remove_items(items);
    },
    update() {
      const items = [pick(), pick()].slice(random(2)).filter(Boolean);
      for (const item of items) item.value = random(60);
      view.update_items(items);
      return model.all(items);
    },
    move() {
      const [item, before] = [pick(), pick()];
      if (!item || model.all([item]).includes(before)) return;
      view.move_items([item], before);
      model.remove([item]);
      model.siblings_of(before).splice(model.siblings_of(before).indexOf(before), 0, item);
      return model.all([item]);
    },
    reload: () =>
      view.set_items((model.top = [...make(random(3)), ...copy(model.top).filter(() => random(20))])),
    sort: () => sort(view, value_of, (model.sign = random(3) - 1)),
    filter() {
      model.modulus = any([0, 0, 2, 7]);
      view.set_filter(model.modulus ? model.passes : null);
    },
    toggle() {
      const item = any(rows.map(({ text }) => named(text)).filter((item) => item?.children.length));
      if (!item || model.modulus || !model.shown().includes(item)) return;
      if (model.open.delete(item.name)) return view.collapse(item);
      model.open.add(item.name);
      void view.expand(item);
    },
  };

  async function check(step, moved) {
    const [old, names] = [rows, model.names()];
    rows = await rows_of(view);
    const seen = rows.map(({ text }) => text);
    const same = (a, b) => a.length === b.length && a.every((item, index) => item === b[index]);
    ok(same(view.get_shown(), model.shown()), 'get_shown() gives the objects of the model');
    equal(seen, names.slice(names.indexOf(seen[0])).slice(0, seen.length));
    ok(seen.length >= Math.min(names.length, 8), `only ${seen.length} rows are on screen`);

    const selected = model.shown().filter(({ name }) => model.selected.has(name));
    equal(told.map(({ name }) => name).sort(), selected.map(({ name }) => name).sort());
    ok(same(view.get_selected(), selected), 'get_selected() gives the objects of the model');
    for (const { text, is_selected } of rows) equal([text, is_selected], [text, model.selected.has(text)]);
    if (model.focus) equal(focused(view), model.focus);
    else if (model.had_focus) ok((model.focus = focused(view)), 'the focus stays in the list');

    // Away from the ends, where there may be too few rows for it, the first row is where it was.
    const { value, upper, page_size } = view.get_vadjustment();
    const [first] = old;
    const is_held = /^(insert|remove|update|move|reload|toggle)$/.test(step) && !model.was_at_top && first;
    const stays = (row) => names.includes(row?.text) && !moved.some(({ name }) => name === row.text);
    // In a grid, the others of its line may have to wrap.
    const is_in_place = ({ text, y }) => y === first.y && old.some((row) => row.text === text && row.y === y);
    const follows = names.indexOf(old[1]?.text) === names.indexOf(first?.text) + 1;
    if (is_held && stays(first) && stays(old[1]) && follows && value > 0 && value < upper - page_size)
      ok(rows.some(is_in_place), `${first.text} has left its place`);
    model.was_at_top = value === 0;
  }

  const history = [];
  try {
    await check('start', []);
    for (let count = 0; count < STEPS; count++) {
      const [is_input, steps, moved] = [random(2) === 0, [], []];
      if (is_input) steps.push(any([...Object.keys(INPUT), 'click', 'arrow']));
      else
        do steps.push(any(Object.keys(CHANGES)));
        while (random(4) === 0);
      history.push(steps.join('+'));
      for (const step of steps) {
        if (is_input) await INPUT[step]();
        else moved.push(...(CHANGES[step]() ?? []));
        // Where its item has gone, the keyboard goes on from a row of the list's choice.
        const names = model.names();
        model.had_focus = names.length > 0 && (model.had_focus || !!model.focus);
        for (const mark of ['focus', 'start']) if (!names.includes(model[mark])) model[mark] = undefined;
      }
      await check(steps.join('+'), moved);
    }
  } catch (cause) {
    throw new Error(`After step ${history.length}: ${history.slice(-8).join(', ')}`, { cause });
  }
}

/** Declares a test for each view and each of `rounds`. */
export function test_lists_against_model(rounds) {
  Object.keys(VIEWS).forEach((kind, index) => {
    for (const seed of rounds.map((round) => 10 * round + index))
      test(
        `a ${kind} shows, selects, focuses and activates the right items, seed ${seed}`,
        () => run(kind, seed),
        { timeout: 120_000 },
      );
  });
}
