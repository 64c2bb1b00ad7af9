// The logic that needs no GTK, against plain arrays, over far more steps than real input could take.
import fc from 'fast-check';
import { equal, ok, test } from 'xfc-gjs/testing';
import { Rows } from '../../src/gtk/lists/rows.ts';
import { TOP } from '../../src/gtk/lists/slots.ts';
import { gap_splices, is_tangled, untangle } from '../../src/gtk/lists/splices.ts';

test('any steps give the rows that sorting and filtering the array would', () => {
  const kinds = fc.constantFrom('replace', 'insert', 'move', 'remove', 'update', 'sort', 'filter', 'select');
  const steps = fc.array(fc.tuple(kinds, fc.array(fc.nat(30), { maxLength: 20, size: 'max' }), fc.nat(30)), {
    size: 'medium',
  });
  const odd = ({ n }) => n % 2 === 1;
  const property = fc.property(steps, (steps) => {
    const rows = new Rows(({ id }) => id);
    let [items, selected, sorted, filtered, made] = [[], [], false, false, 0];
    for (const [step, values, at] of steps) {
      const fresh = values.map((n) => ({ id: made++, n }));
      const some = [...new Set(values)].flatMap((index) => items[index] ?? []);
      const rest = items.filter((item) => !some.includes(item));
      if (step === 'sort') sorted = at > 9;
      if (step === 'filter') filtered = at > 9;
      const before = (list) => (list[at] ? rows.ids([list[at]])[0] : null);
      const put = (list, added) => [...list.slice(0, at), ...added, ...list.slice(at)];
      ({
        replace: () =>
          rows.replace((items = put(rest, [...some, ...fresh.slice(10)]).map((item) => ({ ...item })))),
        insert: () => (rows.insert(fresh, TOP, before(items)), (items = put(items, fresh))),
        move: () => (rows.move(rows.require(some), TOP, before(rest)), (items = put(rest, some))),
        remove: () => (rows.remove(rows.ids(some)), (items = rest)),
        update: () => rows.update(some.map((item, n) => Object.assign(item, { n }))),
        sort: () => rows.sort(sorted ? { key: ({ n }) => n, compare: (a, b) => a - b } : null),
        filter: () => rows.filter(filtered ? odd : null),
        select: () => (rows.select(rows.ids(some)), (selected = some.map(({ id }) => id))),
      })[step]();
      rows.slots.recycle();
      const shown = items.filter((item) => !filtered || odd(item)).sort((a, b) => sorted * (a.n - b.n));
      equal([rows.items(rows.children(TOP)), rows.items(rows.shown)], [items, shown]);
      equal(
        rows.items(rows.selection()),
        shown.filter(({ id }) => selected.includes(id)),
      );
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a list that is trimmed as it grows keeps no more slots than it needs', () => {
  const rows = new Rows();
  for (let line = 0; line < 1000; line++) {
    rows.append([line]);
    rows.remove(rows.ids([line - 10]));
    rows.slots.recycle();
  }
  equal([rows.shown.length, rows.slots.items.length], [10, 11]);
});

test('the splices bring each row with widgets to its place, and remove none', () => {
  const places = fc.uniqueArray(fc.nat(199), { minLength: 6, maxLength: 6 });
  const property = fc.property(
    places,
    places,
    fc.nat(6),
    fc.nat(199),
    fc.nat(50),
    (from, to, count, pivot, more) => {
      const moves = from
        .slice(0, count)
        .sort((a, b) => a - b)
        .map((at, index) => ({ at, to: to[index] }));
      const length = is_tangled(moves, 220, 200 + more) ? untangle(moves, 200 + more) : 220;
      const list = Array.from({ length }, (_, position) => moves.find(({ at }) => at === position));
      for (let splice; (splice = gap_splices(moves, list.length, 200 + more, pivot)[0]);) {
        ok(!list.splice(splice.position, splice.removed, ...Array(splice.added)).some(Boolean));
        for (const move of moves) move.at = list.indexOf(move);
      }
      equal([list.length, moves.map(({ at }) => at)], [200 + more, moves.map(({ to }) => to)]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
