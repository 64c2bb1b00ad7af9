// Changes to long lists of ids. A small change is made in place, and a large one gives a new list.
import { FEW } from './slots.js';

type Compare = (a: number, b: number) => number;

/** `list` with `ids` in their places. Both are in order. */
export function merged(list: number[], ids: readonly number[], compare: Compare): number[] {
  if (list.length === 0) return ids.slice();
  let next = 0;
  const places = ids.map((id) => (next = place_of(id, list, next, compare)));
  if (places[0] === list.length || ids.length <= FEW) {
    ids.forEach((id, index) => list.splice(places[index]! + index, 0, id));
    return list;
  }
  const result: number[] = [];
  next = 0;
  ids.forEach((id, index) => {
    while (next < places[index]!) result.push(list[next++]!);
    result.push(id);
  });
  return result.concat(list.slice(next));
}

function place_of(id: number, list: number[], low: number, compare: Compare): number {
  for (let high = list.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (compare(list[middle]!, id) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function without(list: number[], ids: readonly number[]): number[] {
  if (ids.length > FEW) {
    const unwanted = new Set(ids);
    return list.filter((id) => !unwanted.has(id));
  }
  for (const id of ids) {
    const position = list.indexOf(id);
    if (position >= 0) list.splice(position, 1);
  }
  return list;
}

/** The positions of those of `ids` that are in `list`. It is quickest for ids that follow each other there. */
export function positions_in(list: readonly number[], ids: Iterable<number>): Map<number, number> {
  const [positions, left] = [new Map<number, number>(), new Set<number>()];
  let [last, searches] = [-1, 0];
  for (const id of ids) {
    const position = list[last + 1] === id ? last + 1 : ++searches <= FEW ? list.indexOf(id) : undefined;
    if (position === undefined) left.add(id);
    else if (position >= 0) positions.set(id, (last = position));
  }
  if (left.size === 0) return positions;
  const is_left = new Uint8Array([...left].reduce((a, b) => Math.max(a, b)) + 1);
  for (const id of left) is_left[id] = 1;
  for (let position = 0; position < list.length; position++) {
    const id = list[position]!;
    if (id < is_left.length && is_left[id]) positions.set(id, position);
  }
  return positions;
}

/** Stands for a key that no id has. */
export const NONE = -1;

/**
 * Gives the one of `old` that has each of `keys`, and those that are left over. Equal keys are paired in their order.
 * Between what is the same at the start and at the end, only the keys of the ids that are of note are looked for.
 *
 * @param old_keys by id
 */
export function matched(
  old: readonly number[],
  old_keys: readonly unknown[],
  keys: readonly unknown[],
  is_of_note: (id: number) => boolean,
): [ids: number[], gone: number[]] {
  const [most, growth] = [Math.min(old.length, keys.length), keys.length - old.length];
  let [start, end] = [0, old.length];
  while (start < most && old_keys[old[start]!] === keys[start]) start++;
  while (old.length - end < most - start && old_keys[old[end - 1]!] === keys[end - 1 + growth]) end--;

  const middle = old.slice(start, end).reverse();
  const waiting = new Map(middle.filter(is_of_note).map((id) => [old_keys[id], [] as number[]]));
  const gone = middle.filter((id) => !waiting.get(old_keys[id])?.push(id));
  const ids = Array.from(keys.slice(start, end + growth), (key) => waiting.get(key)?.pop() ?? NONE);
  return [old.slice(0, start).concat(ids, old.slice(end)), gone.concat([...waiting.values()].flat())];
}
